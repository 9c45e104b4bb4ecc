/** The end of a linked list. */
export const NONE = -1;

/** The hash of a set is the exclusive or of these, so a member is taken out as quickly as it is put in. */
export function hashOf(member: number): number {
  const first = Math.imul(member + 1, 0x9e3779b1);
  const second = Math.imul(first ^ (first >>> 15), 0x85ebca6b);
  return second ^ (second >>> 13);
}

export function hashOfSet(set: readonly number[]): number {
  let hash = 0;
  for (let k = 0; k < set.length; k++) hash ^= hashOf(set[k]);
  return hash;
}

/** An entry is its hash, the next entry of its bucket, an item and a part. */
const WIDTH = 4;

/** Pairs of integers, filed under hashes. A Map of lists takes several times the room and the time. */
export class HashIndex {
  size = 0;
  private buckets = new Int32Array(256).fill(NONE);
  private entries = new Int32Array(256 * WIDTH);

  /** The latest entry with this hash, or NONE. */
  first(hash: number): number {
    return this.from(this.buckets[hash & (this.buckets.length - 1)], hash);
  }

  /** The one before it with the same hash, or NONE. */
  next(entry: number): number {
    return this.from(this.entries[entry + 1], this.entries[entry]);
  }

  item(entry: number): number {
    return this.entries[entry + 2];
  }

  part(entry: number): number {
    return this.entries[entry + 3];
  }

  add(hash: number, item: number, part = 0): void {
    if (this.size === this.buckets.length) this.grow();
    const entry = WIDTH * this.size++;
    this.entries[entry] = hash;
    this.entries[entry + 2] = item;
    this.entries[entry + 3] = part;
    this.link(entry);
  }

  private from(start: number, hash: number): number {
    let entry = start;
    while (entry !== NONE && this.entries[entry] !== hash) entry = this.entries[entry + 1];
    return entry;
  }

  private link(entry: number): void {
    const bucket = this.entries[entry] & (this.buckets.length - 1);
    this.entries[entry + 1] = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }

  private grow(): void {
    const { entries } = this;
    this.buckets = new Int32Array(4 * this.size).fill(NONE);
    this.entries = new Int32Array(4 * entries.length);
    this.entries.set(entries);
    for (let entry = 0; entry < entries.length; entry += WIDTH) this.link(entry);
  }
}
