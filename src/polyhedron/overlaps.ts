import type { Budget } from './budget.ts';
import { NONE } from './hash-index.ts';

type Facet = readonly { readonly tight: readonly number[] }[];

/** Finds which rays of a facet share planes. The facet's own plane doesn't count. One serves every facet in turn. */
export abstract class Overlaps {
  /** The rays that share enough planes with the ray in hand. */
  readonly met: number[] = [];
  /** The planes that each of them shares, as `words` words of bits. */
  protected bits = new Int32Array(0);
  protected words = 0;
  protected facet: Facet = [];
  protected readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  abstract load(facet: Facet, cut: number): void;

  /** Takes ray i in hand, and counts the rays that share at least so many planes with it. */
  abstract meet(i: number, least: number): number;

  /** Puts some of those in order: by the first plane that they share, and then the last ray first. */
  abstract sort(i: number, others: number[]): void;

  /** Sets `bits` and `words` for the ray in hand. */
  abstract noteShared(i: number, count: number): void;

  /** After `noteShared`: whether another ray in `met` shares all the planes that the k-th does. */
  isCovered(k: number, count: number): boolean {
    const { bits, words } = this;
    const own = k * words;
    const lead = bits[own];
    const end = count * words;
    let rival = 0;
    for (; rival < end; rival += words) {
      if ((lead & ~bits[rival]) !== 0 || rival === own) continue;
      let word = 1;
      while (word < words && (bits[own + word] & ~bits[rival + word]) === 0) word++;
      if (word === words) break;
    }
    this.budget.spend(1 + ((rival / words) >> 3));
    return rival < end;
  }

  protected clearBits(count: number): Int32Array {
    const size = count * this.words;
    if (this.bits.length < size) this.bits = new Int32Array(2 * size);
    return this.bits.fill(0, 0, size);
  }
}

/** Up to this many planes, comparing the bits of every pair is quicker than following lists. */
const FEW_PLANES = 256;

export const overlapsFor = (planeCount: number, rank: number, budget: Budget): Overlaps =>
  planeCount <= FEW_PLANES && rank > 4 ? new ByBits(planeCount, budget) : new ByLists(planeCount, budget);

/** For each plane a linked list of the rays on it. */
class ByLists extends Overlaps {
  private readonly first: number[];
  private readonly next: number[] = [];
  private readonly holder: number[] = [];
  private readonly listed: number[] = [];
  /** Zero between calls. */
  private readonly tally: number[] = [];

  constructor(planeCount: number, budget: Budget) {
    super(budget);
    this.first = new Array<number>(planeCount).fill(NONE);
  }

  load(facet: Facet, cut: number): void {
    const { first, next, holder, listed, tally } = this;
    while (listed.length > 0) first[listed.pop() ?? 0] = NONE;
    let entry = 0;
    for (let i = 0; i < facet.length; i++) {
      const { tight } = facet[i];
      tally[i] = 0;
      for (let k = 0; k < tight.length; k++) {
        if (tight[k] === cut) continue;
        if (first[tight[k]] === NONE) listed.push(tight[k]);
        holder[entry] = i;
        next[entry] = first[tight[k]];
        first[tight[k]] = entry++;
      }
    }
    this.facet = facet;
    this.budget.spend(entry >> 1);
  }

  meet(i: number, least: number): number {
    const { first, next, holder, tally, met } = this;
    const { tight } = this.facet[i];
    let count = 0;
    let work = 0;
    for (let k = 0; k < tight.length; k++) {
      for (let entry = first[tight[k]]; entry !== NONE; entry = next[entry], work++) {
        const other = holder[entry];
        if (other !== i && tally[other]++ === 0) met[count++] = other;
      }
    }
    this.budget.spend(1 + (work >> 1));
    let enough = 0;
    for (let k = 0; k < count; k++) {
      const other = met[k];
      if (tally[other] >= least) met[enough++] = other;
      tally[other] = 0;
    }
    return enough;
  }

  sort(): void {
    // The lists give them in that order.
  }

  noteShared(i: number, count: number): void {
    const { first, next, holder, met, tally } = this;
    const { tight } = this.facet[i];
    const words = (tight.length + 31) >> 5;
    this.words = words;
    const bits = this.clearBits(count);
    for (let k = 0; k < count; k++) tally[met[k]] = k + 1;
    let work = 0;
    for (let k = 0; k < tight.length; k++) {
      for (let entry = first[tight[k]]; entry !== NONE; entry = next[entry], work++) {
        const place = tally[holder[entry]];
        if (place > 0) bits[(place - 1) * words + (k >> 5)] |= 1 << (k & 31);
      }
    }
    for (let k = 0; k < count; k++) tally[met[k]] = 0;
    this.budget.spend((work + count * words) >> 1);
  }
}

/** For each ray a bit for every plane. */
class ByBits extends Overlaps {
  private readonly planes: number[] = [];

  constructor(planeCount: number, budget: Budget) {
    super(budget);
    this.words = (planeCount + 31) >> 5;
  }

  load(facet: Facet, cut: number): void {
    const { planes, words } = this;
    for (let word = 0; word < facet.length * words; word++) planes[word] = 0;
    facet.forEach(({ tight }, i) => {
      for (let k = 0; k < tight.length; k++)
        if (tight[k] !== cut) planes[i * words + (tight[k] >> 5)] |= 1 << (tight[k] & 31);
      this.budget.spend(1 + (tight.length >> 2));
    });
    this.facet = facet;
  }

  meet(i: number, least: number): number {
    const { planes, words, met } = this;
    const { length } = this.facet;
    let count = 0;
    for (let other = 0; other < length; other++) {
      let shared = 0;
      for (let word = 0; word < words; word++) shared += ones(planes[i * words + word] & planes[other * words + word]);
      if (shared >= least && other !== i) met[count++] = other;
    }
    this.budget.spend(1 + ((length * words) >> 2));
    return count;
  }

  sort(i: number, others: number[]): void {
    const { planes, words } = this;
    const { length } = this.facet;
    const keyOf = (other: number): number => {
      let word = 0;
      while ((planes[i * words + word] & planes[other * words + word]) === 0) word++;
      const shared = planes[i * words + word] & planes[other * words + word];
      return (32 * word + 31 - Math.clz32(shared & -shared)) * length - other;
    };
    if (others.length > 1) others.sort((a, b) => keyOf(a) - keyOf(b));
  }

  noteShared(i: number, count: number): void {
    const { planes, words, met } = this;
    const bits = this.clearBits(count);
    for (let k = 0; k < count; k++)
      for (let word = 0; word < words; word++)
        bits[k * words + word] = planes[i * words + word] & planes[met[k] * words + word];
    this.budget.spend((count * words) >> 2);
  }
}

function ones(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
