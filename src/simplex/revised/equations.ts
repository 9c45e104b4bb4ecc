import { toNumber } from '../../math/rational.ts';
import type { Outline } from '../outline.ts';
import { doubles, integers } from './arrays.ts';
import { clamped, type NumericProblem } from './numeric.ts';
import type { SparseMatrix } from './sparse.ts';

interface Equations {
  readonly byRow: SparseMatrix;
  readonly rhs: Float64Array;
  readonly facing: Int8Array;
}

interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** −1 for an own variable that is turned round. */
  readonly turns: Int8Array;
}

const widthOf = ({ ranges, capped }: Outline, { rhs }: NumericProblem): number =>
  ranges.length + rhs.length + capped.length;

/** The outline's rows, unscaled, each with its slack as the last entry. */
export function equationsOf(outline: Outline, source: NumericProblem): Equations {
  const { rows, slacks, capped } = outline;
  const given = source.rows;
  const start = integers(rows.length + 1);
  const index = integers(given.index.length + rows.length + capped.length);
  const value = doubles(index.length).fill(1);
  const rhs = doubles(rows.length);
  const facing = new Int8Array(rows.length);
  const firstCap = rows.length - capped.length;
  let at = 0;
  for (let i = 0; i < rows.length; i++) {
    if (i < firstCap) {
      const row = rows[i];
      for (let k = given.start[row], end = given.start[row + 1]; k < end; k++, at++) {
        index[at] = given.index[k];
        value[at] = given.value[k];
      }
      rhs[i] = source.rhs[row];
      facing[i] = source.facing[row];
    } else {
      index[at++] = capped[i - firstCap];
      rhs[i] = source.upper[capped[i - firstCap]];
      facing[i] = 1;
    }
    index[at++] = slacks[i];
    start[i + 1] = at;
  }
  return { byRow: { rows: widthOf(outline, source), columns: rows.length, start, index, value }, rhs, facing };
}

/** The bounds, unscaled. An own variable with only an upper bound is turned round, as in the form. */
export function boundsOf(outline: Outline, source: NumericProblem, facing: Int8Array): Bounds {
  const { ranges, slacks } = outline;
  const lower = doubles(widthOf(outline, source));
  const upper = doubles(lower.length);
  const turns = new Int8Array(ranges.length);
  for (let j = 0; j < ranges.length; j++) {
    const range = ranges[j];
    const base = range.lower ?? range.upper;
    turns[j] = base === range.lower ? 1 : -1;
    lower[j] = base ? turns[j] * clamped(toNumber(base.value)) : -Infinity;
    upper[j] = range.lower && range.upper ? clamped(toNumber(range.upper.value)) : Infinity;
  }
  for (let i = 0; i < slacks.length; i++) upper[slacks[i]] = facing[i] === 0 ? 0 : Infinity;
  return { lower, upper, turns };
}
