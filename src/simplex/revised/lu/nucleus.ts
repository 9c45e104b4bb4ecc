import { doubles } from '../arrays.ts';
import { NOISE } from '../sparse.ts';
import { Buckets } from './buckets.ts';
import { Lines } from './lines.ts';
import { SMALLEST_PIVOT, type Triangles } from './triangles.ts';

/** The search for a pivot ends after this many rows and columns, once it has a candidate. */
const SEARCH_LIMIT = 4;

/** Gaussian elimination of what the singletons leave, with Markowitz's choice among the pivots that are large enough. */
export class Nucleus {
  /** A pivot is at least this share of the largest entry in its column. */
  threshold = 0.1;
  private readonly triangles: Triangles;
  private readonly columns: Lines;
  /** The pattern only. */
  private readonly rows: Lines;
  private readonly columnsByCount: Buckets;
  private readonly rowsByCount: Buckets;
  private readonly largest: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly met: Uint8Array;
  private bestRow = -1;
  private bestColumn = -1;
  private bestCost = 0;

  constructor(triangles: Triangles) {
    const size = triangles.order.length;
    this.triangles = triangles;
    this.columns = new Lines(size);
    this.rows = new Lines(size);
    this.columnsByCount = new Buckets(size);
    this.rowsByCount = new Buckets(size);
    this.largest = doubles(size);
    this.multipliers = doubles(size);
    this.met = new Uint8Array(size);
  }

  /** Stops short of full rank when the basis is singular. */
  eliminate(): void {
    const { triangles } = this;
    if (triangles.rank === triangles.order.length) return;
    this.load();
    while (triangles.rank < triangles.order.length && this.search()) this.pivot(this.bestRow, this.bestColumn);
  }

  private load(): void {
    const { columns, rows } = this;
    const { upperRows, rowOf, placeOf } = this.triangles;
    for (const part of [columns, rows, this.columnsByCount, this.rowsByCount]) part.clear();
    for (let row = 0; row < placeOf.length; row++) {
      if (placeOf[row] >= 0) continue;
      rows.reserve(row, upperRows.length(row));
      for (let k = upperRows.start[row]; k < upperRows.end[row]; k++) {
        columns.push(upperRows.index[k], row, upperRows.value[k]);
        rows.push(row, upperRows.index[k], 0);
      }
      upperRows.end[row] = upperRows.start[row];
      this.rowsByCount.add(row, rows.length(row));
    }
    for (let column = 0; column < rowOf.length; column++) if (rowOf[column] < 0) this.file(column);
  }

  private file(column: number): void {
    const { start, end, value } = this.columns;
    let largest = 0;
    for (let k = start[column]; k < end[column]; k++) largest = Math.max(largest, Math.abs(value[k]));
    this.largest[column] = largest;
    this.columnsByCount.add(column, end[column] - start[column]);
  }

  /** Looks at the sparsest columns and rows first, for the least (row count − 1)(column count − 1). */
  private search(): boolean {
    const { columns, rows, columnsByCount, rowsByCount } = this;
    this.bestCost = Infinity;
    let searched = 0;
    for (let count = 1; count < rowsByCount.first.length; count++) {
      const unbeatable = (count - 1) * (count - 1);
      for (let column = columnsByCount.first[count]; column >= 0; column = columnsByCount.next[column]) {
        for (let k = columns.start[column]; k < columns.end[column]; k++) {
          this.consider(columns.index[k], column, columns.value[k]);
        }
        if (this.bestCost <= unbeatable || (++searched >= SEARCH_LIMIT && this.bestCost < Infinity)) return true;
      }
      for (let row = rowsByCount.first[count]; row >= 0; row = rowsByCount.next[row]) {
        for (let k = rows.start[row]; k < rows.end[row]; k++) {
          const column = rows.index[k];
          let at = columns.start[column];
          while (columns.index[at] !== row) at++;
          this.consider(row, column, columns.value[at]);
        }
        if (this.bestCost <= unbeatable || (++searched >= SEARCH_LIMIT && this.bestCost < Infinity)) return true;
      }
    }
    return this.bestCost < Infinity;
  }

  private consider(row: number, column: number, value: number): void {
    const share = Math.abs(value) / this.largest[column];
    if (share < this.threshold || Math.abs(value) < SMALLEST_PIVOT) return;
    // The fraction only breaks ties, in favour of the larger pivot.
    const cost = (this.rows.length(row) - 1) * (this.columns.length(column) - 1) - share / 2;
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.bestRow = row;
    this.bestColumn = column;
  }

  private pivot(row: number, column: number): void {
    const { columns, rows, multipliers } = this;
    const { lowerColumns, upperRows } = this.triangles;
    const pivot = columns.remove(column, row);
    rows.remove(row, column);
    this.triangles.addPivot(row, column, pivot);
    this.columnsByCount.remove(column);
    this.rowsByCount.remove(row);
    lowerColumns.reserve(row, columns.length(column));
    for (let k = columns.start[column]; k < columns.end[column]; k++) {
      const other = columns.index[k];
      multipliers[other] = columns.value[k] / pivot;
      lowerColumns.push(row, other, multipliers[other]);
      rows.remove(other, column);
    }
    for (let k = rows.start[row]; k < rows.end[row]; k++) {
      const other = rows.index[k];
      const entry = columns.remove(other, row);
      upperRows.push(row, other, entry);
      this.subtract(other, entry, row);
      this.columnsByCount.remove(other);
      this.file(other);
    }
    for (let k = lowerColumns.start[row]; k < lowerColumns.end[row]; k++) {
      const other = lowerColumns.index[k];
      multipliers[other] = 0;
      this.rowsByCount.remove(other);
      this.rowsByCount.add(other, rows.length(other));
    }
  }

  /** column −= factor · multipliers of the pivot in `row` */
  private subtract(column: number, factor: number, row: number): void {
    const { columns, rows, multipliers, met } = this;
    const { lowerColumns } = this.triangles;
    const { index, value } = columns;
    for (let k = columns.end[column] - 1; k >= columns.start[column]; k--) {
      const other = index[k];
      if (multipliers[other] === 0) continue;
      met[other] = 1;
      value[k] -= factor * multipliers[other];
      if (Math.abs(value[k]) > NOISE) continue;
      columns.remove(column, other);
      rows.remove(other, column);
    }
    for (let k = lowerColumns.start[row]; k < lowerColumns.end[row]; k++) {
      const other = lowerColumns.index[k];
      if (met[other] === 0) {
        columns.push(column, other, -factor * multipliers[other]);
        rows.push(other, column, 0);
      }
      met[other] = 0;
    }
  }
}
