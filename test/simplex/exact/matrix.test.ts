import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomInteger, seededRandom } from '../../../src/math/random.ts';
import { div, mul, neg, ONE, type Rational, rational, sub } from '../../../src/math/rational.ts';
import { compareProducts, narrow, plus, times } from '../../../src/simplex/exact/integer.ts';
import { Matrix } from '../../../src/simplex/exact/matrix.ts';

/** Around the powers of two at which products, sums and entries themselves stop being safe. */
const integers = fc
  .tuple(fc.constantFrom(0n, 0n, 0n, 17n, 26n, 27n, 52n, 53n, 54n, 1100n), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
  .map(([power, offset, sign]) => sign * (2n ** power + offset));

test('doubles and bigints give the same integers', () => {
  fc.assert(
    fc.property(integers, integers, integers, integers, (a, b, c, d) => {
      expect(times(narrow(a), narrow(b))).toBe(narrow(a * b));
      expect(plus(narrow(a), narrow(b))).toBe(narrow(a + b));
      expect(compareProducts(narrow(a), narrow(b), narrow(c), narrow(d))).toBe(Math.sign(Number(a * b - c * d)));
    }),
    { seed: 11, numRuns: 2000 },
  );
  // Both products round to the same double.
  expect(compareProducts(2 ** 27 + 1, 2 ** 27 - 1, 2 ** 27, 2 ** 27)).toBe(-1);
});

function exchanged(rows: Rational[][], r: number, c: number) {
  const p = rows[r][c];
  return rows.map((row, i) =>
    row.map((entry, k) => {
      if (i === r) return div(k === c ? ONE : entry, p);
      return k === c ? neg(div(entry, p)) : sub(entry, div(mul(row[c], rows[r][k]), p));
    }),
  );
}

test('wide rows, whose shared digits are cancelled first, agree with fractions', () => {
  const random = seededRandom(3);
  const [height, width] = [8, 30];
  const start = Array.from({ length: height * width }, () => (random() < 0.25 ? randomInteger(random, -1e6, 1e6) : 0));
  const matrix = new Matrix(height, width);
  for (const [cell, value] of start.entries()) matrix.set(cell, value);
  let expected = Array.from({ length: height }, (_, i) =>
    start.slice(i * width, (i + 1) * width).map((value) => rational(value)),
  );
  for (let pivots = 0; pivots < 20; ) {
    const [row, column] = [randomInteger(random, 0, height - 1), randomInteger(random, 0, width - 1)];
    if (matrix.get(row * width + column) === 0) continue;
    matrix.pivot(row, column);
    expected = exchanged(expected, row, column);
    expect(start.map((_, k) => rational(matrix.get(k), matrix.denominator))).toEqual(expected.flat());
    pivots++;
  }
  expect(matrix.denominator).toBeTypeOf('bigint');
});

test('pivots agree with fractions on both sides of 2^53, through snapshots too', () => {
  const entries = fc.array(integers, { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(entries, fc.array(fc.nat(11), { minLength: 4 }), (start, cells) => {
      let matrix = new Matrix(3, 4);
      let expected = [0, 4, 8].map((from) => start.slice(from, from + 4).map((value) => rational(value)));
      for (const [cell, value] of start.entries()) matrix.set(cell, narrow(value));
      for (const cell of cells) {
        if (matrix.get(cell) === 0) continue;
        matrix.pivot(cell >> 2, cell % 4);
        expected = exchanged(expected, cell >> 2, cell % 4);
        const snapshot = matrix.snapshot();
        matrix = new Matrix(3, 4);
        matrix.restore(snapshot);
        expect(start.map((_, k) => rational(matrix.get(k), matrix.denominator))).toEqual(expected.flat());
      }
    }),
    { seed: 12, numRuns: 100 },
  );
});
