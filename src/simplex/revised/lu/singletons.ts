import { integers } from '../arrays.ts';
import type { SparseMatrix } from '../sparse.ts';
import { SMALLEST_PIVOT, type Triangles } from './triangles.ts';

/**
 * Peels off the triangular part of a basis, which needs no arithmetic and makes no fill-in.
 *
 *     × × × × ×     column singletons go first and become rows of U,
 *       × · · ·     row singletons become columns of L,
 *       × × × ×
 *       × × × ×     and the nucleus is left.
 */
export function peelSingletons(matrix: SparseMatrix, basic: Int32Array, triangles: Triangles): void {
  copyRows(matrix, basic, triangles);
  peelColumns(matrix, basic, triangles);
  peelRows(matrix, basic, triangles);
}

/** A row of the basis is already its row of U, apart from the pivot, unless it ends up in the nucleus. */
function copyRows({ start, index, value }: SparseMatrix, basic: Int32Array, { upperRows, rowOf }: Triangles): void {
  const lengths = integers(basic.length);
  for (let place = 0; place < basic.length; place++) {
    if (rowOf[place] < 0) for (let k = start[basic[place]]; k < start[basic[place] + 1]; k++) lengths[index[k]]++;
  }
  upperRows.layOut(lengths);
  for (let place = 0; place < basic.length; place++) {
    if (rowOf[place] >= 0) continue;
    for (let k = start[basic[place]]; k < start[basic[place] + 1]; k++) upperRows.append(index[k], place, value[k]);
  }
}

function peelColumns({ start, index, value }: SparseMatrix, basic: Int32Array, triangles: Triangles): void {
  const { upperRows, rowOf, placeOf } = triangles;
  const left = integers(basic.length);
  const waiting: number[] = [];
  for (let place = 0; place < basic.length; place++) {
    if (rowOf[place] >= 0) continue;
    for (let k = start[basic[place]]; k < start[basic[place] + 1]; k++) if (placeOf[index[k]] < 0) left[place]++;
    if (left[place] === 1) waiting.push(place);
  }
  for (const place of waiting) {
    if (left[place] !== 1) continue;
    let at = start[basic[place]];
    while (placeOf[index[at]] >= 0) at++;
    if (Math.abs(value[at]) < SMALLEST_PIVOT) continue;
    const row = index[at];
    triangles.addPivot(row, place, upperRows.remove(row, place));
    for (let k = upperRows.start[row]; k < upperRows.end[row]; k++) {
      if (--left[upperRows.index[k]] === 1) waiting.push(upperRows.index[k]);
    }
  }
}

function peelRows({ start, index, value }: SparseMatrix, basic: Int32Array, triangles: Triangles): void {
  const { upperRows, lowerColumns, placeOf } = triangles;
  const waiting: number[] = [];
  for (let row = 0; row < basic.length; row++) if (placeOf[row] < 0 && upperRows.length(row) === 1) waiting.push(row);
  for (const row of waiting) {
    if (upperRows.length(row) !== 1) continue;
    const place = upperRows.index[upperRows.start[row]];
    const pivot = upperRows.value[upperRows.start[row]];
    if (Math.abs(pivot) < SMALLEST_PIVOT) continue;
    triangles.addPivot(row, place, upperRows.remove(row, place));
    for (let k = start[basic[place]]; k < start[basic[place] + 1]; k++) {
      const other = index[k];
      if (placeOf[other] >= 0) continue;
      lowerColumns.push(row, other, value[k] / pivot);
      upperRows.remove(other, place);
      if (upperRows.length(other) === 1) waiting.push(other);
    }
  }
}
