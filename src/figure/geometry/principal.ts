import type { Point } from '../figure.ts';
import type { Projection } from './projection.ts';

type Numbers = readonly number[];

/** A long path is averaged over this many stretches, so that its course counts and not its zigzag. */
const STRETCHES = 48;

const ITERATIONS = 200;

/** A direction with less than this share of the spread is rounding error. */
const NEGLIGIBLE = 1e-14;

function dot(a: Numbers, b: Numbers): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

const less = (a: Numbers, b: Numbers, by: number): number[] => a.map((entry, k) => entry - by * b[k]);

function centred(values: Numbers): number[] {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.map((value) => value - mean);
}

function meanOf(points: readonly Numbers[]): number[] {
  const mean = points[0].map(() => 0);
  for (const x of points) for (let j = 0; j < mean.length; j++) mean[j] += x[j] / points.length;
  return mean;
}

/**
 * The `count` sums of the variables along which the points spread most, apart from what goes with their height
 * `upward` · x. Each variable is measured by its range, so that its unit doesn't matter. Each sum rises from the first
 * point to the point where it is farthest from there; one that the points don't span is zero.
 */
export function principalDirections(points: readonly Numbers[], upward: Numbers, count: number): number[][] {
  const stretch = Math.ceil(points.length / STRETCHES);
  const means = Array.from({ length: Math.ceil(points.length / stretch) }, (_, k) =>
    meanOf(points.slice(k * stretch, (k + 1) * stretch)),
  );
  const heights = centred(means.map((x) => dot(upward, x)));
  const rise = dot(heights, heights);
  const moving = [...upward.keys()].flatMap((variable) => {
    let [low, high] = [Infinity, -Infinity];
    for (const x of points) {
      low = Math.min(low, x[variable]);
      high = Math.max(high, x[variable]);
    }
    const range = high - low;
    if (!(range > 1e-9 * Math.max(-low, high) && Number.isFinite(range))) return [];
    const column = centred(means.map((x) => x[variable] / range));
    const slope = rise > 0 && Number.isFinite(rise) ? dot(column, heights) / rise : 0;
    return [{ variable, range, slope, rest: slope ? less(column, heights, slope) : column }];
  });
  // There are far fewer points than variables, so the eigenvectors are those of the points' products.
  const rows = means.map((_, i) => moving.map(({ rest }) => rest[i]));
  let products: Numbers[] = rows.map((row) => rows.map((other) => dot(row, other)));
  return Array.from({ length: count }, () => {
    const { value, vector } = largestEigenvector(products);
    products = products.map((row, i) => less(row, vector, value * vector[i]));
    const direction = upward.map(() => 0);
    if (!(value > NEGLIGIBLE * moving.length)) return direction;
    const farthest = vector.reduce((a, b) => (Math.abs(b - vector[0]) > Math.abs(a - vector[0]) ? b : a));
    const scale = Math.sign(farthest - vector[0]) / Math.sqrt(value);
    let withHeight = 0;
    for (const { variable, range, slope, rest } of moving) {
      const weight = scale * dot(rest, vector);
      direction[variable] = weight / range;
      withHeight += weight * slope;
    }
    return less(direction, upward, withHeight);
  });
}

/** Of a symmetric matrix with no negative eigenvalue, by the power method. */
function largestEigenvector(matrix: readonly Numbers[]): { value: number; vector: Numbers } {
  // Any start will do that has no symmetry.
  let vector: Numbers = matrix.map((_, i) => Math.sin(1 + i * i));
  let value = 0;
  for (let k = 0; k < ITERATIONS; k++) {
    const image = matrix.map((row) => dot(row, vector));
    const before = value;
    value = Math.sqrt(dot(image, image));
    vector = image.map((entry) => entry / (value || 1));
    if (Math.abs(value - before) <= 1e-12 * value) break;
  }
  return { value, vector };
}

/** Onto three sums of the variables, of which only the last may have a name. */
export function ontoDirections(directions: readonly Numbers[], upwardName: string, caption: string): Projection {
  // Every step of the player places the whole path again.
  const placed = new WeakMap<Numbers, Point>();
  return {
    kind: 'principal',
    dimension: 3,
    axisNames: ['', '', upwardName],
    directions,
    caption,
    place(x): Point {
      const at = placed.get(x) ?? [dot(directions[0], x), dot(directions[1], x), dot(directions[2], x)];
      placed.set(x, at);
      return at;
    },
  };
}
