import { doubles, integers } from '../arrays.ts';
import { listNonzeros, NOISE, type SparseMatrix } from '../sparse.ts';
import { Lines } from './lines.ts';
import { Nucleus } from './nucleus.ts';
import { peelSingletons } from './singletons.ts';
import { Triangles } from './triangles.ts';

export const MOST_UPDATES = 100;
/** Factoring costs about this many times as much for each entry as the solves of one pivot do. */
const FACTORING_COST = 30;

/**
 * A basis as B = L·R⁻¹·U, where R is the product of the row operations of the Forrest–Tomlin updates.
 * Factoring reorders the basis so that the variable in place i has its pivot in row i.
 */
export class Factors {
  readonly triangles: Triangles;
  updates = 0;
  private readonly matrix: SparseMatrix;
  private readonly unitOf: Int32Array;
  private readonly nucleus: Nucleus;
  private readonly lowerRows: Lines;
  private readonly upperColumns: Lines;
  private readonly etas = new Lines(MOST_UPDATES);
  private readonly etaRows = integers(MOST_UPDATES);
  /** The pivot rows whose column of L, and whose row of L, holds more than the diagonal. */
  private lowerColumnOrder: Int32Array = integers(0);
  private lowerRowOrder: Int32Array = integers(0);
  /** U begins with this many unit columns. */
  private units = 0;
  /** Halfway results of the last entering column and leaving row, which are just what an update needs. */
  private readonly spike: Float64Array;
  private readonly rowOfInverse: Float64Array;
  private readonly listed: Int32Array;
  /** Room for a copy of the basis. */
  private readonly before: Int32Array;

  private readonly weighsFill: boolean;
  /** The entries that the updates have added, and the sum of that number over the updates. */
  private added = 0;
  private addedWork = 0;
  private factorWork = 0;

  /** Column `unitOf[i]` of the matrix is the i-th unit vector. With `weighsFill`, dense updates bring factoring forward. */
  constructor(matrix: SparseMatrix, unitOf: Int32Array, weighsFill = false) {
    this.weighsFill = weighsFill;
    this.matrix = matrix;
    this.unitOf = unitOf;
    this.triangles = new Triangles(matrix.rows);
    this.nucleus = new Nucleus(this.triangles);
    this.lowerRows = new Lines(matrix.rows);
    this.upperColumns = new Lines(matrix.rows);
    this.listed = integers(matrix.rows);
    this.before = integers(matrix.rows);
    this.spike = doubles(matrix.rows);
    this.rowOfInverse = doubles(matrix.rows);
  }

  /** Reorders `basic`. In a singular basis, unit columns replace the dependent ones, which are returned. */
  factor(basic: Int32Array): number[] {
    const { triangles } = this;
    const { before } = this;
    before.set(basic);
    this.eliminate(basic);
    while (triangles.rank < basic.length) {
      let row = -1;
      for (let place = 0; place < basic.length; place++) {
        if (triangles.rowOf[place] >= 0) continue;
        row = triangles.placeOf.indexOf(-1, row + 1);
        basic[place] = this.unitOf[row];
      }
      this.eliminate(basic);
    }
    const dropped: number[] = [];
    for (let place = 0; place < basic.length; place++) if (basic[place] !== before[place]) dropped.push(before[place]);
    this.arrange(basic);
    return dropped;
  }

  get isIdentity(): boolean {
    return this.units === this.matrix.rows;
  }

  /** The updates have made solving dearer than factoring anew. */
  get needsRefactoring(): boolean {
    return this.updates === MOST_UPDATES || (this.weighsFill && this.addedWork > this.factorWork);
  }

  /** Gives up some sparsity for accuracy from the next factorization on. */
  tighten(): void {
    this.nucleus.threshold = Math.min(0.9, 2 * this.nucleus.threshold);
  }

  /** x ← B⁻¹x. `entering` marks the column that the next update brings in. */
  solve(x: Float64Array, entering = false): void {
    const { lowerColumns, order, diagonal } = this.triangles;
    const { lowerColumnOrder, upperColumns, etas, etaRows } = this;
    for (let k = 0; k < lowerColumnOrder.length; k++) {
      const row = lowerColumnOrder[k];
      if (Math.abs(x[row]) > NOISE) lowerColumns.subtractFrom(x, row, x[row]);
    }
    for (let k = 0; k < this.updates; k++) x[etaRows[k]] -= etas.dot(k, x);
    if (entering) this.spike.set(x);
    for (let k = order.length - 1, first = this.units; k >= first; k--) {
      const row = order[k];
      if (x[row] === 0) continue;
      x[row] /= diagonal[row];
      if (Math.abs(x[row]) > NOISE) upperColumns.subtractFrom(x, row, x[row]);
    }
  }

  /** The same for the entering column x and any y. Going through the factors costs more than the arithmetic. */
  solvePair(x: Float64Array, y: Float64Array): void {
    const { lowerColumns, order, diagonal } = this.triangles;
    const { lowerColumnOrder, upperColumns, etas, etaRows } = this;
    for (let k = 0; k < lowerColumnOrder.length; k++) {
      const row = lowerColumnOrder[k];
      const a = x[row];
      const b = y[row];
      if (Math.abs(a) + Math.abs(b) > NOISE) lowerColumns.subtractFromBoth(x, y, row, a, b);
    }
    const { start, end, index, value } = etas;
    for (let k = 0; k < this.updates; k++) {
      let a = 0;
      let b = 0;
      for (let at = start[k], last = end[k]; at < last; at++) {
        a += value[at] * x[index[at]];
        b += value[at] * y[index[at]];
      }
      x[etaRows[k]] -= a;
      y[etaRows[k]] -= b;
    }
    this.spike.set(x);
    for (let k = order.length - 1, first = this.units; k >= first; k--) {
      const row = order[k];
      if (Math.abs(x[row]) + Math.abs(y[row]) === 0) continue;
      const a = x[row] / diagonal[row];
      const b = y[row] / diagonal[row];
      x[row] = a;
      y[row] = b;
      if (Math.abs(a) + Math.abs(b) > NOISE) upperColumns.subtractFromBoth(x, y, row, a, b);
    }
  }

  /** y ← B⁻ᵀy. With `leaving`, y is the unit vector of that place, which the next update replaces. */
  solveTransposed(y: Float64Array, leaving = -1): void {
    const { upperRows, order, diagonal } = this.triangles;
    const { lowerRowOrder, lowerRows, etas, etaRows } = this;
    for (let k = leaving < 0 ? 0 : order.indexOf(leaving); k < order.length; k++) {
      const row = order[k];
      if (y[row] === 0) continue;
      y[row] /= diagonal[row];
      if (Math.abs(y[row]) > NOISE) upperRows.subtractFrom(y, row, y[row]);
    }
    if (leaving >= 0) this.rowOfInverse.set(y);
    for (let k = this.updates - 1; k >= 0; k--) {
      if (Math.abs(y[etaRows[k]]) > NOISE) etas.subtractFrom(y, k, y[etaRows[k]]);
    }
    for (let k = lowerRowOrder.length - 1; k >= 0; k--) {
      const row = lowerRowOrder[k];
      if (Math.abs(y[row]) > NOISE) lowerRows.subtractFrom(y, row, y[row]);
    }
  }

  /**
   * Forrest–Tomlin: the spike replaces column `place` of U, that column and its row move to the end, and one row
   * operation clears the row. `pivot` is the entering column's entry in that place.
   */
  update(place: number, pivot: number): void {
    const { upperRows, order, diagonal } = this.triangles;
    const { upperColumns, spike, rowOfInverse, etas, listed } = this;
    cut(upperColumns, upperRows, place);
    cut(upperRows, upperColumns, place);
    spike[place] = 0;
    rowOfInverse[place] = 0;
    const inRow = listNonzeros(rowOfInverse, listed);
    etas.reserve(this.updates, inRow);
    for (let k = 0; k < inRow; k++) etas.append(this.updates, listed[k], -rowOfInverse[listed[k]] * diagonal[place]);
    const inColumn = listNonzeros(spike, listed);
    upperColumns.reserve(place, inColumn);
    for (let k = 0; k < inColumn; k++) {
      upperColumns.append(place, listed[k], spike[listed[k]]);
      upperRows.push(listed[k], place, spike[listed[k]]);
    }
    this.etaRows[this.updates++] = place;
    this.added += inRow + inColumn;
    this.addedWork += this.added;
    diagonal[place] *= pivot;
    const position = order.indexOf(place);
    if (position < this.units) this.units--;
    order.copyWithin(position, position + 1);
    order[order.length - 1] = place;
  }

  private eliminate(basic: Int32Array): void {
    const { triangles, matrix } = this;
    triangles.clear();
    for (let place = 0; place < basic.length; place++) {
      const row = matrix.index[matrix.start[basic[place]]];
      if (this.unitOf[row] === basic[place]) triangles.addPivot(row, place, 1);
    }
    this.units = triangles.rank;
    peelSingletons(matrix, basic, triangles);
    this.nucleus.eliminate();
  }

  /** Renames each place by its pivot row, and builds the second copies of L and U. */
  private arrange(basic: Int32Array): void {
    const { lowerColumns, upperRows, order, rowOf, placeOf } = this.triangles;
    const { start, end, index } = upperRows;
    const { before } = this;
    before.set(basic);
    for (let row = 0; row < basic.length; row++) {
      basic[row] = before[placeOf[row]];
      for (let k = start[row]; k < end[row]; k++) index[k] = rowOf[index[k]];
    }
    this.upperColumns.transpose(upperRows);
    this.lowerRows.transpose(lowerColumns);
    this.lowerColumnOrder = nonempty(lowerColumns, order);
    this.lowerRowOrder = nonempty(this.lowerRows, order);
    this.etas.clear();
    this.updates = this.added = this.addedWork = 0;
    let entries = basic.length;
    for (let row = 0; row < basic.length; row++) entries += upperRows.length(row) + lowerColumns.length(row);
    this.factorWork = FACTORING_COST * entries;
  }
}

function nonempty(lines: Lines, order: Int32Array): Int32Array {
  const kept = integers(order.length);
  let count = 0;
  for (let k = 0; k < order.length; k++) if (lines.length(order[k]) > 0) kept[count++] = order[k];
  return kept.subarray(0, count);
}

/** Empties one line of a matrix that is kept both ways. */
function cut(lines: Lines, across: Lines, line: number): void {
  for (let k = lines.start[line]; k < lines.end[line]; k++) across.remove(lines.index[k], line);
  lines.end[line] = lines.start[line];
}
