import { type KeyboardEvent, type PointerEvent, type ReactElement, useEffect, useState } from 'react';
import { type Column, setWidth } from '../state/widths.ts';

const KEY_STEP_PX = 24;
const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface Props {
  readonly column: Column;
  readonly label: string;
  /** The column's element. The style sheet keeps it within limits, so its width is measured, not assumed. */
  readonly side: HTMLElement;
}

const percentOf = (pixels: number): number => Math.min(100, Math.max(0, (100 * pixels) / innerWidth));

/** The edge between a side column and the picture, which a pointer or the arrow keys move. */
export function Divider({ column, label, side }: Props): ReactElement {
  const [percent, setPercent] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(() => setPercent(Math.round(percentOf(side.offsetWidth))));
    observer.observe(side);
    return () => observer.disconnect();
  }, [side]);

  const isLeft = column === 'input';
  const resize = (pixels: number): void => setWidth(column, percentOf(pixels));
  const fitOrReset = (): void => {
    const clipped = [...side.querySelectorAll('.scroller, .cm-scroller')].map(
      (box) => box.scrollWidth - box.clientWidth,
    );
    const [before, missing] = [side.offsetWidth, Math.max(0, ...clipped)];
    if (missing > 0) resize(before + missing + KEY_STEP_PX);
    // A column that has nothing more to show, or no more room to take, goes back to its usual width.
    requestAnimationFrame(() => side.offsetWidth === before && setWidth(column, undefined));
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  const onPointerMove = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId)) resize(isLeft ? clientX : innerWidth - clientX);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') fitOrReset();
    else if (event.key in ARROWS) resize(side.offsetWidth + ARROWS[event.key] * (isLeft ? 1 : -1) * KEY_STEP_PX);
    else return;
    // The player listens for arrows too.
    event.preventDefault();
  };
  return (
    <hr
      className={isLeft ? 'divider left' : 'divider right'}
      tabIndex={0}
      aria-label={`Width of the ${label.toLowerCase()} column`}
      aria-orientation="vertical"
      aria-valuenow={percent}
      title="Drag to resize. Double-click to fit, or to go back."
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onDoubleClick={fitOrReset}
      onKeyDown={onKeyDown}
    />
  );
}
