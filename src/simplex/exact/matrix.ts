import { gcd } from '../../math/rational.ts';
import { type Integer, narrow, opposite, plus, SAFE, times } from './integer.ts';

export interface MatrixSnapshot {
  readonly doubles: Float64Array;
  /** The entries that `doubles` marks as infinite, in order. */
  readonly large: readonly bigint[];
  readonly denominator: Integer;
}

/** A greatest common divisor for each row pays off only over this many entries. */
const WORTH_CANCELLING = 24;

/**
 * Integers over one positive denominator, row by row, with the right-hand side in the last column.
 * An entry too large for a double stands there as ±Infinity. That keeps its sign readable, and fails every test of
 * safety, so only the operations that touch it fall back to bigint.
 */
export class Matrix {
  readonly width: number;
  readonly doubles: Float64Array;
  denominator: Integer = 1;
  private large: bigint[] = [];
  private readonly touched: Int32Array;

  constructor(height: number, width: number) {
    this.width = width;
    this.doubles = new Float64Array(height * width);
    this.touched = new Int32Array(width);
  }

  get(cell: number): Integer {
    const value = this.doubles[cell];
    return Math.abs(value) <= SAFE ? value : this.large[cell];
  }

  set(cell: number, value: Integer): void {
    if (typeof value === 'number') {
      this.doubles[cell] = value;
      return;
    }
    if (this.large.length === 0) this.large = new Array<bigint>(this.doubles.length).fill(0n);
    this.large[cell] = value;
    this.doubles[cell] = value < 0n ? -Infinity : Infinity;
  }

  /**
   * A fraction-free exchange (Edmonds, Bareiss). The division is exact, and p is the next denominator.
   *
   *     p  r        d   r
   *     c  e   →   −c   (e·p − c·r) / d
   */
  pivot(row: number, column: number): void {
    const { doubles, width, denominator } = this;
    const top = row * width;
    const sign = doubles[top + column] < 0 ? -1 : 1;
    if (sign < 0) for (let cell = top; cell < top + width; cell++) this.negate(cell);
    const element = this.get(top + column);
    if (typeof element === 'number' && typeof denominator === 'number') this.eliminate(top, column, denominator);
    else this.eliminateLarge(top, column, BigInt(element), BigInt(denominator));
    if (sign > 0) this.negateColumn(column);
    this.set(top + column, times(sign, denominator));
    this.denominator = element;
  }

  /** Unless the denominator changes, an entry changes only if neither c nor r is zero. */
  private eliminate(top: number, column: number, denominator: number): void {
    const { doubles, width, touched } = this;
    const element = doubles[top + column];
    const rescales = element !== denominator;
    let count = 0;
    for (let k = 0; k < width; k++) if ((rescales || doubles[top + k] !== 0) && k !== column) touched[count++] = k;
    for (let start = 0, end = doubles.length; start < end; start += width) {
      const factor = doubles[start + column];
      if ((factor === 0 && !rescales) || start === top) continue;
      for (let t = 0; t < count; t++) {
        const k = touched[t];
        const kept = doubles[start + k] * element;
        const taken = factor * doubles[top + k];
        if (Math.abs(kept) + Math.abs(taken) <= SAFE)
          doubles[start + k] = denominator === 1 ? kept - taken : (kept - taken) / denominator;
        else this.update(start + k, BigInt(element), this.big(start + column), this.big(top + k), BigInt(denominator));
      }
    }
  }

  /**
   * In a sparse problem p, d and c share most of their digits: the determinant of the parts of the basis that this
   * pivot leaves alone. Cancelling those first turns long multiplications and divisions into short ones.
   */
  private eliminateLarge(top: number, column: number, element: bigint, denominator: bigint): void {
    const { doubles, width } = this;
    const pivotRow = Array.from({ length: width }, (_, k) => this.big(top + k));
    const shared = width < WORTH_CANCELLING ? 1n : gcd(element, denominator);
    for (let start = 0; start < doubles.length; start += width) {
      const factor = this.big(start + column);
      if (start === top || (factor === 0n && element === denominator)) continue;
      const common = shared === 1n ? shared : gcd(factor, shared);
      const [p, c, d] = [element / common, factor / common, denominator / common];
      for (let k = 0; k < width; k++) {
        const isCrossed = factor !== 0n && doubles[top + k] !== 0;
        if (k === column || (!isCrossed && (doubles[start + k] === 0 || p === d))) continue;
        this.update(start + k, p, c, isCrossed ? pivotRow[k] : 0n, d);
      }
    }
  }

  /** e ← (e·p − c·r) / d */
  private update(cell: number, p: bigint, c: bigint, r: bigint, d: bigint): void {
    const kept = this.doubles[cell] === 0 ? 0n : this.big(cell) * p;
    const difference = r === 0n || c === 0n ? kept : kept - c * r;
    this.set(cell, difference === 0n ? 0 : narrow(d === 1n ? difference : difference / d));
  }

  private negateColumn(column: number): void {
    const { doubles, width } = this;
    for (let cell = column; cell < doubles.length; cell += width) {
      if (Math.abs(doubles[cell]) <= SAFE) doubles[cell] = 0 - doubles[cell];
      else this.negate(cell);
    }
  }

  private negate(cell: number): void {
    this.set(cell, opposite(this.get(cell)));
  }

  private big(cell: number): bigint {
    return BigInt(this.get(cell));
  }

  /** Moves a column's variable by `amount`, which changes the right-hand side alone. */
  shift(column: number, amount: Integer): void {
    const { doubles, width } = this;
    for (let start = 0; start < doubles.length; start += width) {
      if (doubles[start + column] === 0) continue;
      const last = start + width - 1;
      this.set(last, plus(this.get(last), times(this.get(start + column), opposite(amount))));
    }
  }

  snapshot(): MatrixSnapshot {
    const { doubles, denominator } = this;
    return {
      doubles: doubles.slice(),
      large: this.large.filter((_, cell) => Math.abs(doubles[cell]) > SAFE),
      denominator,
    };
  }

  restore({ doubles, large, denominator }: MatrixSnapshot): void {
    this.doubles.set(doubles);
    this.denominator = denominator;
    for (let cell = 0, next = 0; next < large.length; cell++) {
      if (Math.abs(doubles[cell]) > SAFE) this.set(cell, large[next++]);
    }
  }
}
