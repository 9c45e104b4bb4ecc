import type { Budget } from './budget.ts';
import { EXACT, exactOf, height, type IntegerVector, integerVector, product, wordsOf } from './integer-vector.ts';

// Shortcuts for vectors of four entries: the points and planes of a problem in 3D.

type Doubles = readonly number[];

/** Writes it to `cross`, from `at` on. */
export function roundedCross(a: Doubles, b: Doubles, c: Doubles, cross: Float64Array, at: number): void {
  const m01 = a[0] * b[1] - a[1] * b[0];
  const m02 = a[0] * b[2] - a[2] * b[0];
  const m03 = a[0] * b[3] - a[3] * b[0];
  const m12 = a[1] * b[2] - a[2] * b[1];
  const m13 = a[1] * b[3] - a[3] * b[1];
  const m23 = a[2] * b[3] - a[3] * b[2];
  cross[at] = c[1] * m23 - c[2] * m13 + c[3] * m12;
  cross[at + 1] = c[2] * m03 - c[0] * m23 - c[3] * m02;
  cross[at + 2] = c[0] * m13 - c[1] * m03 + c[3] * m01;
  cross[at + 3] = c[1] * m02 - c[0] * m12 - c[2] * m01;
}

const scratch = new Float64Array(4);

function smallCross(a: Doubles, b: Doubles, c: Doubles): number[] {
  roundedCross(a, b, c, scratch, 0);
  // A copy has the layout of every other vector.
  const cross = a.slice();
  for (let j = 0; j < 4; j++) cross[j] = scratch[j];
  return cross;
}

/** The same in bigint: one function can't serve both kinds of number. */
function exactCross(a: readonly bigint[], b: readonly bigint[], c: readonly bigint[]): bigint[] {
  const m01 = a[0] * b[1] - a[1] * b[0];
  const m02 = a[0] * b[2] - a[2] * b[0];
  const m03 = a[0] * b[3] - a[3] * b[0];
  const m12 = a[1] * b[2] - a[2] * b[1];
  const m13 = a[1] * b[3] - a[3] * b[1];
  const m23 = a[2] * b[3] - a[3] * b[2];
  return [
    c[1] * m23 - c[2] * m13 + c[3] * m12,
    c[2] * m03 - c[0] * m23 - c[3] * m02,
    c[0] * m13 - c[1] * m03 + c[3] * m01,
    c[1] * m02 - c[0] * m12 - c[2] * m01,
  ];
}

/** A vector on all three planes; null if they are dependent. Being a determinant, it stays short without a gcd. */
export function crossProduct(
  a: IntegerVector,
  b: IntegerVector,
  c: IntegerVector,
  budget: Budget,
): IntegerVector | null {
  const fits = 6 * height(a.doubles) * height(b.doubles) * height(c.doubles) < EXACT;
  if (!fits) budget.spend(60);
  if (a.large || b.large || c.large) {
    const words = Math.max(wordsOf(a), wordsOf(b), wordsOf(c));
    budget.spend(9 * words ** 2);
  }
  const cross = fits
    ? { doubles: smallCross(a.doubles, b.doubles, c.doubles), large: null }
    : integerVector(exactCross(exactOf(a), exactOf(b), exactOf(c)));
  return height(cross.doubles) > 0 ? cross : null;
}

/** Whether three points of a plane run clockwise, seen from the side on which it is positive. Exactly. */
export function isClockwise(a: IntegerVector, b: IntegerVector, c: IntegerVector, plane: IntegerVector): boolean {
  roundedCross(a.doubles, b.doubles, c.doubles, scratch, 0);
  const normal = plane.doubles;
  const volume = scratch[0] * normal[0] + scratch[1] * normal[1] + scratch[2] * normal[2] + scratch[3] * normal[3];
  // The determinant has 24 terms, and each suffered at most 13 roundings of half an epsilon. An overflow fails the test.
  const size = 32 * height(a.doubles) * height(b.doubles) * height(c.doubles) * height(normal);
  if (Math.abs(volume) > 7 * Number.EPSILON * size) return volume > 0;
  return product(integerVector(exactCross(exactOf(a), exactOf(b), exactOf(c))), plane) > 0n;
}
