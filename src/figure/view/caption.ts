import { wrapped } from '../../math/wrap.ts';
import type { Label, Mark } from '../figure.ts';
import { TIME_INKS, timeInk } from '../inks.ts';
import { letteringOf } from './lettering.ts';

/** What a picture of one walk needs to say about itself. */
export interface Caption {
  readonly text?: string;
  /** The walk has this many pivots, and is coloured by time. */
  readonly pivots?: number;
}

const LINE = 19;
const RAMP_LENGTH = 128;
const GAP = 9;

const words = (text: string, x: number, line: number): Label => ({
  kind: 'label',
  at: [x, LINE * (line + 0.5), 0],
  text,
  style: 'key',
  ink: 'muted',
});

const widthOf = (text: string): number => letteringOf(words(text, 0, 0), 1).width;

function rampMarks(pivots: number, width: number): Mark[] {
  const [first, last] = ['pivot 0', pivots.toLocaleString('en')];
  const start = (width - RAMP_LENGTH + widthOf(first) - widthOf(last)) / 2;
  const bands = Array.from({ length: TIME_INKS }, (_, k): Mark => {
    // Each runs on under the next, so that no seam shows.
    const [left, right] = [k, Math.min(k + 2, TIME_INKS)].map((end) => start + (end * RAMP_LENGTH) / TIME_INKS);
    const [top, bottom] = [LINE / 2 - 4, LINE / 2 + 4];
    return {
      kind: 'polygon',
      points: [
        [left, top, 0],
        [right, top, 0],
        [right, bottom, 0],
        [left, bottom, 0],
      ],
      ink: timeInk((k + 0.5) / TIME_INKS),
    };
  });
  return [words(first, start - GAP - widthOf(first), 0), ...bands, words(last, start + RAMP_LENGTH + GAP, 0)];
}

/** The ramp, and the text centred under it. Lengths are in pixels before magnification. */
export function captionLayout(
  { text, pivots }: Caption,
  width: number,
): { width: number; height: number; marks: Mark[] } {
  const ramp = pivots ? rampMarks(pivots, width) : [];
  const top = pivots ? 1 : 0;
  const lines = text ? wrapped(text, width - 2 * GAP, widthOf) : [];
  const marks = [...ramp, ...lines.map((line, k) => words(line, (width - widthOf(line)) / 2, top + k))];
  return { width, height: LINE * (top + lines.length), marks };
}
