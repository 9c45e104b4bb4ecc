import type { CSSProperties, KeyboardEvent, ReactElement, PointerEvent as ReactPointerEvent } from 'react';
import type { Ink, Point } from '../../../figure/figure.ts';
import { holds, type Pixel, type View } from '../../../figure/view/view.ts';
import type { Edited } from '../../../formats/text/edit.ts';
import { ARROW_KEYS } from '../../../scene/use-camera-gestures.ts';
import type { Gesture } from '../../state/history.ts';
import { currentDocument } from '../../state/history.ts';
import { useDerived } from '../../state/solution.ts';
import { editText } from '../../state/work.ts';

interface Props {
  readonly label: string;
  readonly at: Point;
  readonly ink: Ink;
  readonly view: View;
  /** The text after a move of `by` from where the gesture began. */
  readonly edit: (from: Edited, by: Pixel) => string;
}

/** The text on show, unless it has an error or is still being read. */
export function editable(): Edited | null {
  const { source } = useDerived.getState();
  return source?.text === currentDocument().text ? source : null;
}

/** Rewrites the text without letting the view rescale. */
export const rewrite = ({ frame }: View, text: string, gesture?: Gesture): void =>
  editText(text, gesture, { scene: { frame } });

/** A knob over the picture for the mouse, a finger or the arrow keys. */
export function Handle({ label, at, ink, view, edit }: Props): ReactElement | null {
  const [left, top] = view.project(at);
  if (!holds(view.bounds, [left, top])) return null;

  // On the window, because the knob may be redrawn elsewhere, or not at all, before the pointer lets go.
  const grab = ({ clientX, clientY, pointerId }: ReactPointerEvent): void => {
    const from = editable();
    if (!from) return;
    const drag = new AbortController();
    const move = (event: PointerEvent): void => {
      if (event.pointerId === pointerId)
        rewrite(view, edit(from, [event.clientX - clientX, event.clientY - clientY]), drag);
    };
    window.addEventListener('pointermove', move, drag);
    for (const end of ['pointerup', 'pointercancel']) window.addEventListener(end, () => drag.abort(), drag);
  };

  const nudge = (event: KeyboardEvent): void => {
    const by = ARROW_KEYS.get(event.key);
    if (!by) return;
    event.preventDefault();
    const from = editable();
    if (from) rewrite(view, edit(from, by), 'typing');
  };

  return (
    <button
      type="button"
      className="handle"
      aria-label={`${label}, with the arrow keys`}
      title={label}
      style={{ left, top, '--swatch': `var(--${ink})` } as CSSProperties}
      onPointerDown={grab}
      onKeyDown={nudge}
    />
  );
}
