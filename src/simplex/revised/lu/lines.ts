import { doubles, integers } from '../arrays.ts';

export const ELBOW_ROOM = 4;

/** Sparse rows or columns that grow and shrink in one pool. A line that outgrows its room moves to the pool's end. */
export class Lines {
  readonly start: Int32Array;
  readonly end: Int32Array;
  index: Int32Array;
  value: Float64Array;
  private readonly limit: Int32Array;
  private used = 0;

  constructor(count: number, entries = 0) {
    this.start = integers(count);
    this.end = integers(count);
    this.limit = integers(count);
    this.index = integers(entries);
    this.value = doubles(entries);
  }

  clear(): void {
    this.start.fill(0);
    this.end.fill(0);
    this.limit.fill(0);
    this.used = 0;
  }

  length(line: number): number {
    return this.end[line] - this.start[line];
  }

  /** Makes room for `extra` more entries. The pool's arrays may be replaced. */
  reserve(line: number, extra: number): void {
    const from = this.start[line];
    const to = this.end[line];
    if (to + extra <= this.limit[line]) return;
    const room = to - from + extra + ELBOW_ROOM;
    if (this.used + room > this.index.length) this.grow(2 * (this.used + room) + ELBOW_ROOM * this.start.length);
    const { index, value } = this;
    let at = this.used;
    for (let k = from; k < to; k++, at++) {
      index[at] = index[k];
      value[at] = value[k];
    }
    this.start[line] = this.used;
    this.end[line] = at;
    this.used += room;
    this.limit[line] = this.used;
  }

  push(line: number, index: number, value: number): void {
    if (this.end[line] === this.limit[line]) this.reserve(line, 1 + this.length(line));
    this.append(line, index, value);
  }

  /** Into room that is known to be there. */
  append(line: number, index: number, value: number): void {
    const at = this.end[line]++;
    this.index[at] = index;
    this.value[at] = value;
  }

  /** Takes out an entry that must be there, and returns its value. */
  remove(line: number, entry: number): number {
    const { index, value } = this;
    const last = --this.end[line];
    let at = last;
    while (index[at] !== entry) at--;
    const removed = value[at];
    index[at] = index[last];
    value[at] = value[last];
    return removed;
  }

  /** target −= factor · line */
  subtractFrom(target: Float64Array, line: number, factor: number): void {
    const { index, value } = this;
    for (let k = this.start[line], end = this.end[line]; k < end; k++) target[index[k]] -= factor * value[k];
  }

  /** Does the same for two targets. */
  subtractFromBoth(first: Float64Array, second: Float64Array, line: number, a: number, b: number): void {
    const { index, value } = this;
    for (let k = this.start[line], end = this.end[line]; k < end; k++) {
      const at = index[k];
      const entry = value[k];
      first[at] -= a * entry;
      second[at] -= b * entry;
    }
  }

  dot(line: number, vector: Float64Array): number {
    const { index, value } = this;
    let sum = 0;
    for (let k = this.start[line], end = this.end[line]; k < end; k++) sum += value[k] * vector[index[k]];
    return sum;
  }

  /** Empties the lines, and gives each the room for its number of entries. */
  layOut(lengths: Int32Array): void {
    const { start, end, limit } = this;
    let used = 0;
    for (let line = 0; line < start.length; line++) {
      start[line] = end[line] = used;
      used += lengths[line] + ELBOW_ROOM;
      limit[line] = used;
    }
    this.used = used;
    if (used > this.index.length) this.grow(2 * used);
  }

  /** Becomes the transpose of a square matrix. */
  transpose(other: Lines): void {
    const { start, end, index, value } = other;
    const lengths = integers(start.length);
    for (let i = 0; i < start.length; i++) for (let k = start[i], last = end[i]; k < last; k++) lengths[index[k]]++;
    this.layOut(lengths);
    for (let i = 0; i < start.length; i++) {
      for (let k = start[i], last = end[i]; k < last; k++) this.append(index[k], i, value[k]);
    }
  }

  private grow(size: number): void {
    const { index, value } = this;
    this.index = integers(size);
    this.value = doubles(size);
    this.index.set(index);
    this.value.set(value);
  }
}
