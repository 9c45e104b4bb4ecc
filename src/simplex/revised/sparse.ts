import { doubles, integers } from './arrays.ts';

/** A matrix by columns: column j has its rows and values at start[j] to start[j + 1]. */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** Below this, an entry of a scaled problem is what cancellation left of a zero. */
export const NOISE = 1e-14;

export function transposed({ rows, columns, start, index, value }: SparseMatrix): SparseMatrix {
  const size = start[columns];
  const result = {
    rows: columns,
    columns: rows,
    start: integers(rows + 1),
    index: integers(size),
    value: doubles(size),
  };
  for (let k = 0; k < size; k++) result.start[index[k] + 1]++;
  for (let i = 0; i < rows; i++) result.start[i + 1] += result.start[i];
  const next = result.start.slice();
  for (let j = 0; j < columns; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) {
      const at = next[index[k]]++;
      result.index[at] = j;
      result.value[at] = value[k];
    }
  }
  return result;
}

/** target += factor · column */
export function addColumn(matrix: SparseMatrix, column: number, factor: number, target: Float64Array): void {
  const { start, index, value } = matrix;
  for (let k = start[column], end = start[column + 1]; k < end; k++) target[index[k]] += factor * value[k];
}

export function dotColumn({ start, index, value }: SparseMatrix, column: number, vector: Float64Array): number {
  let sum = 0;
  for (let k = start[column], end = start[column + 1]; k < end; k++) sum += value[k] * vector[index[k]];
  return sum;
}

export function largest(values: Float64Array): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}

/** A full array of values with the list of places where they aren't zero. */
export class SparseVector {
  readonly values: Float64Array;
  readonly index: Int32Array;
  count = 0;

  constructor(size: number) {
    this.values = doubles(size);
    this.index = integers(size);
  }

  clear(): void {
    this.values.fill(0);
    this.count = 0;
  }

  /** Lists the nonzeros after the values were written directly. */
  gather(): void {
    this.count = listNonzeros(this.values, this.index);
  }
}

/** Returns how many there are. It has no branch, since one would be mispredicted about as often as not. */
export function listNonzeros(values: Float64Array, index: Int32Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    index[count] = i;
    count += +(Math.abs(values[i]) > NOISE);
  }
  return count;
}
