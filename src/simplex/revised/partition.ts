import { scramble } from '../../math/random.ts';

export const BASIC = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
export type Rest = typeof AT_LOWER | typeof AT_UPPER;

/** Which variables are basic and where the others rest. Its changes are all that a walk has to record. */
export class Partition {
  readonly status: Int8Array;
  /** The short tableau's rows, then its columns. An exchange swaps two variables in place. */
  readonly order: Int32Array;
  readonly firstOrder: Int32Array;
  readonly slotOf: Int32Array;
  /** Pairs: an entering and a leaving variable, or a variable and its new Rest negated. */
  readonly changes: number[] = [];
  /** Equal whenever the statuses are, and hardly ever otherwise. */
  fingerprint = 0;
  private readonly rows: number;

  /** A variable that is missing from the order is in no tableau, and never moves. */
  constructor(count: number, order: Int32Array, rows: number) {
    this.rows = rows;
    this.firstOrder = order;
    this.status = new Int8Array(count);
    this.order = order.slice();
    this.slotOf = new Int32Array(count);
    this.rewind();
  }

  rewind(): void {
    const { order, status } = this;
    order.set(this.firstOrder);
    status.fill(AT_LOWER);
    this.changes.length = 0;
    this.fingerprint = 0;
    for (let slot = 0; slot < order.length; slot++) {
      this.slotOf[order[slot]] = slot;
      if (slot < this.rows) status[order[slot]] = BASIC;
    }
  }

  basic(): number[] {
    return Array.from(this.order.subarray(0, this.rows));
  }

  nonbasic(): number[] {
    return Array.from(this.order.subarray(this.rows));
  }

  /** The leaving variable rests at its lower bound until told otherwise. */
  exchange(entering: number, leaving: number): void {
    const { order, slotOf } = this;
    const slot = slotOf[entering];
    slotOf[entering] = slotOf[leaving];
    slotOf[leaving] = slot;
    order[slot] = leaving;
    order[slotOf[entering]] = entering;
    this.setStatus(entering, BASIC);
    this.setStatus(leaving, AT_LOWER);
    this.changes.push(entering, leaving);
  }

  rest(variable: number, rest: Rest): void {
    if (this.status[variable] === rest) return;
    this.setStatus(variable, rest);
    this.changes.push(variable, -rest);
  }

  private setStatus(variable: number, status: number): void {
    this.fingerprint ^= scramble(3 * variable + this.status[variable]) ^ scramble(3 * variable + status);
    this.status[variable] = status;
  }
}
