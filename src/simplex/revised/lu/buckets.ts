import { integers } from '../arrays.ts';

/** Rows or columns filed by their number of nonzeros, in doubly linked lists that end in −1. */
export class Buckets {
  readonly first: Int32Array;
  readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(size: number) {
    this.first = integers(size + 1);
    this.next = integers(size);
    this.previous = integers(size);
  }

  clear(): void {
    this.first.fill(-1);
  }

  add(item: number, count: number): void {
    const head = this.first[count];
    this.next[item] = head;
    // The head of a list points back at its bucket, as a negative number.
    this.previous[item] = ~count;
    if (head >= 0) this.previous[head] = item;
    this.first[count] = item;
  }

  remove(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before >= 0) this.next[before] = after;
    else this.first[~before] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
