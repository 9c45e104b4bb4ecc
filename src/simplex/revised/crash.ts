import type { Method } from '../options.ts';
import type { UnitColumn } from '../unit-columns.ts';
import { integers } from './arrays.ts';
import type { Model } from './model.ts';

/** A crash pivot is at least this share of the largest entry in its column. */
const SAFE_SHARE = 0.1;

/**
 * Replaces slacks of equations, each of which would cost a pivot, by own variables. A column is taken only if it is
 * zero in the rows already taken, so the basis is triangular and its pivots are entries of the matrix itself.
 * If the dual method could start at once, only variables that cost nothing are taken, which keeps it so.
 */
export function crash(model: Model, order: Int32Array, method: Method, units: readonly UnitColumn[]): void {
  const { matrix, own, unitOf, lower, upper, costs } = model;
  const costless =
    method === 'dual' &&
    costs.every((cost, j) => (cost > 0 ? lower[j] > -Infinity : cost === 0 || upper[j] < Infinity));
  const { rows, start, index, value } = matrix;
  const isTaken = new Uint8Array(rows);
  const demand = integers(rows);
  const take = (row: number, j: number): void => {
    isTaken[row] = 1;
    order[row] = j;
    order[rows + j] = unitOf[row];
  };
  // A unit column whose row became a bound has no entry.
  for (const { variable: j } of units) if (start[j] < start[j + 1]) take(index[start[j]], j);
  const wanted: number[] = [];
  for (let j = 0; j < own; j++) {
    if (lower[j] === upper[j] || (costless && costs[j] !== 0)) continue;
    wanted.push(j);
    for (let k = start[j]; k < start[j + 1]; k++) demand[index[k]]++;
  }
  const rank = (j: number): number => start[j + 1] - start[j] - (lower[j] === -Infinity ? rows : 0);
  for (const j of wanted.sort((a, b) => rank(a) - rank(b))) {
    let largest = 0;
    for (let k = start[j]; k < start[j + 1]; k++)
      largest = Math.max(largest, isTaken[index[k]] ? Infinity : Math.abs(value[k]));
    let best = -1;
    for (let k = start[j]; k < start[j + 1]; k++) {
      const row = index[k];
      demand[row]--;
      const fits = upper[unitOf[row]] === 0 && Math.abs(value[k]) >= SAFE_SHARE * largest;
      if (fits && (best < 0 || demand[row] < demand[best])) best = row;
    }
    if (best >= 0) take(best, j);
  }
}
