import { doubles } from './arrays.ts';
import type { SparseMatrix } from './sparse.ts';

/** Entry (i, j) becomes rows[i] · a · variables[j]. All are powers of two, so scaling rounds nothing. */
export interface Scales {
  readonly rows: Float64Array;
  readonly variables: Float64Array;
}

const MOST_PASSES = 20;

/** A few negligible entries would otherwise set the scale of their whole line, and ruin the condition of the bases. */
const LEAST_COUNTED = 0.1;

const middle = (low: number, high: number): number => high * Math.sqrt(Math.max(low / high, LEAST_COUNTED));

const nearestPowerOfTwo = (value: number): number => 2 ** Math.round(Math.log2(value));

/**
 * Equilibration of a matrix given by its rows: divides each row and each column in turn by the geometric mean of its
 * extremes until little changes, then each row by its largest entry. Variables from `width` on are left out.
 */
export function equilibrate({ columns: height, start, index, value }: SparseMatrix, width: number): Scales {
  const rows = doubles(height).fill(1);
  const variables = doubles(width).fill(1);
  const least = doubles(width);
  const most = doubles(width);
  for (let pass = 0, change = Infinity; pass < MOST_PASSES && change > 1.5; pass++) {
    least.fill(Infinity);
    most.fill(0);
    for (let i = 0; i < height; i++) {
      let low = Infinity;
      let high = 0;
      for (let k = start[i]; k < start[i + 1] && index[k] < width; k++) {
        const size = Math.abs(value[k]) * variables[index[k]];
        if (size < low) low = size;
        if (size > high) high = size;
      }
      if (high > 0) rows[i] = 1 / middle(low, high);
      for (let k = start[i]; k < start[i + 1] && index[k] < width; k++) {
        const size = Math.abs(value[k]) * rows[i];
        if (size < least[index[k]]) least[index[k]] = size;
        if (size > most[index[k]]) most[index[k]] = size;
      }
    }
    change = 1;
    for (let j = 0; j < width; j++) {
      if (most[j] === 0) continue;
      const scale = 1 / middle(least[j], most[j]);
      change = Math.max(change, scale / variables[j], variables[j] / scale);
      variables[j] = scale;
    }
  }
  for (let j = 0; j < width; j++) variables[j] = nearestPowerOfTwo(variables[j]);
  for (let i = 0; i < height; i++) {
    let high = 0;
    for (let k = start[i]; k < start[i + 1] && index[k] < width; k++)
      high = Math.max(high, Math.abs(value[k]) * variables[index[k]]);
    rows[i] = high > 0 ? nearestPowerOfTwo(1 / high) : 1;
  }
  return { rows, variables };
}

/**
 * The tolerances are absolute, so values and costs are each measured in a unit that brings their lesser magnitudes
 * between 1 and 16: the least, or under the solver profile the lower quartile, as large problems have outliers.
 * The values are used up.
 */
export function unitFor(values: Float64Array, isTextbook: boolean): number {
  let count = 0;
  for (let k = 0; k < values.length; k++)
    if (values[k] !== 0 && Number.isFinite(values[k])) values[count++] = Math.abs(values[k]);
  if (count === 0) return 1;
  const lesser = values.subarray(0, count).sort()[isTextbook ? 0 : count >> 2];
  return nearestPowerOfTwo(lesser / Math.min(Math.max(lesser, 1), 16));
}
