import { integers } from './arrays.ts';
import { ELBOW_ROOM, Lines } from './lu/lines.ts';
import type { Model } from './model.ts';
import { BASIC } from './partition.ts';
import { NOISE, type SparseVector } from './sparse.ts';

/** With fewer terms than this share of the columns, a pass over all columns would cost more than the product. */
const SPARSE = 0.4;

/** The nonbasic columns of the matrix, by rows. The solver profile leaves out the fixed ones, which never enter. */
export class NonbasicRows {
  private readonly model: Model;
  private readonly rows: Lines;
  private readonly isListed: Uint8Array;
  private readonly isSeen: Uint8Array;

  constructor(model: Model) {
    const { rows, columns, start, index } = model.matrix;
    this.model = model;
    this.rows = new Lines(rows, start[columns] + ELBOW_ROOM * rows);
    this.isListed = new Uint8Array(columns);
    this.isSeen = new Uint8Array(columns);
    const lengths = integers(rows);
    for (let k = 0; k < start[columns]; k++) lengths[index[k]]++;
    this.rows.layOut(lengths);
  }

  /** Brings one column into line with its variable's status. */
  follow(variable: number, status: number): void {
    const { isTextbook, lower, upper, matrix } = this.model;
    const belongs = +(status !== BASIC && (isTextbook || lower[variable] !== upper[variable]));
    if (belongs === this.isListed[variable]) return;
    this.isListed[variable] = belongs;
    for (let k = matrix.start[variable]; k < matrix.start[variable + 1]; k++) {
      if (belongs) this.rows.append(matrix.index[k], variable, matrix.value[k]);
      else this.rows.remove(matrix.index[k], variable);
    }
  }

  /** result ← weightsᵀ·A */
  combine({ index, values, count }: SparseVector, result: SparseVector): void {
    const { rows } = this;
    let work = 0;
    result.clear();
    for (let k = 0; k < count; k++) {
      rows.subtractFrom(result.values, index[k], -values[index[k]]);
      work += rows.length(index[k]);
    }
    if (work > SPARSE * result.values.length) result.gather();
    else this.gatherFrom(index, count, result);
  }

  /** Lists the nonzeros by going over the same rows again. */
  private gatherFrom(used: Int32Array, count: number, result: SparseVector): void {
    const { start, end, index } = this.rows;
    const { isSeen } = this;
    const { values, index: listed } = result;
    let found = 0;
    for (let k = 0; k < count; k++) {
      for (let at = start[used[k]]; at < end[used[k]]; at++) {
        const j = index[at];
        listed[found] = j;
        found += +(Math.abs(values[j]) > NOISE) & ~isSeen[j];
        isSeen[j] |= +(Math.abs(values[j]) > NOISE);
      }
    }
    for (let k = 0; k < found; k++) isSeen[listed[k]] = 0;
    result.count = found;
  }
}
