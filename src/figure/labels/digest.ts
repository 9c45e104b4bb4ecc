import type { Label, Layer, Line, Point } from '../figure.ts';
import { sample } from '../geometry/sample.ts';

/** What labels and axes heed of a layer. It is small however large that is, and the same from every side. */
export interface Digest {
  readonly labels: readonly Label[];
  readonly lines: readonly Line[];
  /** Every line that runs parallel to an axis, and doesn't fade away. */
  readonly straight: readonly Line[];
  readonly dots: readonly Point[];
  /** Of its polygons. */
  readonly corners: readonly Point[];
}

// Beyond these the picture is too dense for any label to keep clear, so a sample will do.
const MOST = { lines: 200, dots: 500, corners: 600 };

const known = new WeakMap<Layer, Digest>();

const isStraight = ({ points, fade = [] }: Line): boolean =>
  points.length === 2 &&
  fade.every((factor) => factor > 0.5) &&
  points[0].filter((entry, axis) => entry !== points[1][axis]).length === 1;

export function digestOf(layer: Layer): Digest {
  const digest = known.get(layer) ?? digested(layer);
  known.set(layer, digest);
  return digest;
}

function digested({ marks }: Layer): Digest {
  const lines = marks.filter((mark) => mark.kind === 'line');
  const faces = sample(
    marks.filter((mark) => mark.kind === 'polygon'),
    MOST.corners,
  );
  return {
    labels: marks.filter((mark) => mark.kind === 'label'),
    lines: sample(lines, MOST.lines),
    straight: lines.filter(isStraight),
    dots: sample(
      marks.filter((mark) => mark.kind === 'dot'),
      MOST.dots,
    ).map(({ at }) => at),
    corners: sample([...new Set(faces.flatMap(({ points }) => points))], MOST.corners),
  };
}
