import { ChevronsLeft, ChevronsRight } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, type ReactElement, useEffect, useState } from 'react';
import { IconButton } from '../parts/controls/IconButton.tsx';
import { type Column, setWidth, useWidths } from '../state/widths.ts';
import './divider.css';

const KEY_STEP_PX = 24;
// In percent of the window. Beyond it the way back is offered.
const WIDE = 45;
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

  const asked = useWidths((widths) => widths[column] ?? 0);
  const isWidest = asked > percent + 1;
  const isLeft = column === 'input';
  const resize = (pixels: number): void => setWidth(column, percentOf(pixels));
  const fit = (): void => {
    const missing = Math.max(
      0,
      ...[...side.querySelectorAll('.scroller')].map((box) => box.scrollWidth - box.clientWidth),
    );
    resize(side.offsetWidth + missing + KEY_STEP_PX);
  };
  const reset = (): void => setWidth(column, undefined);
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  const onPointerMove = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId)) resize(isLeft ? clientX : innerWidth - clientX);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') reset();
    else if (event.key in ARROWS) resize(side.offsetWidth + ARROWS[event.key] * (isLeft ? 1 : -1) * KEY_STEP_PX);
    else return;
    // The player listens for arrows too.
    event.preventDefault();
  };
  return (
    <>
      <hr
        className={isLeft ? 'divider left' : 'divider right'}
        tabIndex={0}
        aria-label={`Width of the ${label.toLowerCase()} column`}
        aria-orientation="vertical"
        aria-valuenow={percent}
        title="Drag to resize. Double-click for the usual width."
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onDoubleClick={reset}
        onKeyDown={onKeyDown}
      />
      {/* The style sheet shows it while the tableau is clipped. */}
      {!isLeft && !isWidest && (
        <IconButton icon={ChevronsLeft} label="Widen the column for the tableau" className="edge widen" onClick={fit} />
      )}
      {!isLeft && asked > WIDE && (
        <IconButton icon={ChevronsRight} label="Back to the usual width" className="edge back" onClick={reset} />
      )}
    </>
  );
}
