import type { Budget } from '../budget.ts';
import type { Line } from '../fractions.ts';
import { inverse, residue } from './primes.ts';

/** A sparse line of residues. */
export interface Residues {
  readonly index: number[];
  readonly value: number[];
}

/** One step of Gaussian elimination. */
export interface Elimination {
  readonly row: number;
  readonly column: number;
  readonly inversePivot: number;
  /** The rest of the pivot's row, by column, and the multiples of it that were taken off other rows. */
  readonly upper: Residues;
  readonly lower: Residues;
}

/** Sparse elimination modulo a prime. The steps are as many as the rank, and any nonzero is a safe pivot. */
export function eliminate(lines: readonly Line[], width: number, prime: number, budget: Budget): Elimination[] {
  const matrix = new Remainder(lines, width, prime, budget);
  const steps: Elimination[] = [];
  for (let pivot = matrix.choose(); pivot; pivot = matrix.choose()) steps.push(matrix.pivot(pivot[0], pivot[1]));
  return steps;
}

function removeAt(list: number[], place: number): number {
  const removed = list[place];
  list[place] = list[list.length - 1];
  list.pop();
  return removed;
}

/** Of the `candidates`, the one with the shortest list that isn't empty; −1 if there is none. */
function shortest(lists: readonly number[][], candidates: readonly number[]): number {
  let best = -1;
  let least = Infinity;
  for (let k = candidates.length - 1; k >= 0 && least > 1; k--) {
    const { length } = lists[candidates[k]];
    if (length === 0 || length >= least) continue;
    best = candidates[k];
    least = length;
  }
  return best;
}

/** What is still to be eliminated. */
class Remainder {
  private readonly columnsOf: number[][] = [];
  private readonly valuesOf: number[][] = [];
  private readonly rowsOf: number[][];
  private readonly openRows: number[];
  private readonly openColumns: number[];
  /** The pivot's row spread out, and the last row in which each column was met. */
  private readonly spread: Float64Array;
  private readonly metIn: Int32Array;
  private visits = 0;
  private readonly prime: number;
  private readonly budget: Budget;

  constructor(lines: readonly Line[], width: number, prime: number, budget: Budget) {
    this.prime = prime;
    this.budget = budget;
    this.rowsOf = Array.from({ length: width }, () => []);
    this.openRows = [...lines.keys()];
    this.openColumns = [...this.rowsOf.keys()];
    this.spread = new Float64Array(width);
    this.metIn = new Int32Array(width);
    const modulus = BigInt(prime);
    lines.forEach(({ index, value }, row) => {
      this.columnsOf.push([]);
      this.valuesOf.push([]);
      for (let k = 0; k < index.length; k++) this.put(row, index[k], Number(value[k] % modulus));
    });
  }

  private put(row: number, column: number, value: number): void {
    if (value === 0) return;
    this.columnsOf[row].push(column);
    this.valuesOf[row].push(residue(value, this.prime));
    this.rowsOf[column].push(row);
  }

  /** Markowitz's rule for little fill-in, within the shortest row and the shortest column. */
  choose(): readonly [number, number] | null {
    const { columnsOf, rowsOf, openRows, openColumns } = this;
    this.budget.spend(openRows.length + openColumns.length);
    const column = shortest(rowsOf, openColumns);
    if (column < 0) return null;
    const row = shortest(columnsOf, openRows);
    const inColumn = shortest(columnsOf, rowsOf[column]);
    const inRow = shortest(rowsOf, columnsOf[row]);
    const fill = (i: number, j: number): number => (columnsOf[i].length - 1) * (rowsOf[j].length - 1);
    return fill(inColumn, column) <= fill(row, inRow) ? [inColumn, column] : [row, inRow];
  }

  pivot(row: number, column: number): Elimination {
    const { columnsOf, valuesOf, rowsOf, spread, prime } = this;
    removeAt(this.openRows, this.openRows.lastIndexOf(row));
    removeAt(this.openColumns, this.openColumns.lastIndexOf(column));
    for (const j of columnsOf[row]) removeAt(rowsOf[j], rowsOf[j].indexOf(row));
    const inversePivot = inverse(this.take(row, column), prime);
    const upper = { index: columnsOf[row], value: valuesOf[row] };
    const index = rowsOf[column];
    const lower = { index, value: index.map((other) => residue(this.take(other, column) * inversePivot, prime)) };
    columnsOf[row] = [];
    rowsOf[column] = [];
    for (let k = 0; k < upper.index.length; k++) spread[upper.index[k]] = upper.value[k];
    for (let k = 0; k < index.length; k++) this.subtract(index[k], lower.value[k], upper.index);
    for (const j of upper.index) spread[j] = 0;
    return { row, column, inversePivot, upper, lower };
  }

  private take(row: number, column: number): number {
    const place = this.columnsOf[row].indexOf(column);
    removeAt(this.columnsOf[row], place);
    return removeAt(this.valuesOf[row], place);
  }

  private subtract(row: number, multiple: number, pivotColumns: readonly number[]): void {
    const { spread, metIn, prime, rowsOf } = this;
    const columns = this.columnsOf[row];
    const values = this.valuesOf[row];
    const visit = ++this.visits;
    this.budget.spend(4 * (columns.length + pivotColumns.length));
    for (let k = columns.length - 1; k >= 0; k--) {
      const j = columns[k];
      if (spread[j] === 0) continue;
      metIn[j] = visit;
      values[k] = residue(values[k] - multiple * spread[j], prime);
      if (values[k] !== 0) continue;
      removeAt(columns, k);
      removeAt(values, k);
      removeAt(rowsOf[j], rowsOf[j].indexOf(row));
    }
    for (let k = 0; k < pivotColumns.length; k++) {
      const j = pivotColumns[k];
      if (metIn[j] !== visit) this.put(row, j, -multiple * spread[j]);
    }
  }
}
