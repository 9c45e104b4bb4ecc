import type { Random } from '../../math/random.ts';
import type { Ties } from '../options.ts';
import { doubles, integers } from './arrays.ts';

/** A smaller rate is taken for zero. */
export const SMALLEST_RATE = 1e-9;
/** Of tied candidates, and of those on the way, only one with this share of the largest pivot may be chosen. */
const SAFE_SHARE = 0.1;
const TEXTBOOK_SAFE_SHARE = 1e-4;

function swap(values: Float64Array, a: number, b: number): void {
  const value = values[a];
  values[a] = values[b];
  values[b] = value;
}

/**
 * The ratio test of both methods. Each candidate is a breakpoint of the objective along the step: `distance` away,
 * approached at `rate`, and the slope falls by `drop` when it is passed. An infinite drop is an ordinary bound.
 *
 * As in Harris's test, everything within a tolerance of the nearest breakpoint counts as tied with it.
 */
export class RatioTest {
  readonly variables: Int32Array;
  readonly distances: Float64Array;
  readonly rates: Float64Array;
  count = 0;
  /** After `choose`, the candidates before this one were passed. */
  passed = 0;
  private readonly drops: Float64Array;
  private readonly ties: Ties;
  private readonly slotOf: Int32Array;
  private readonly random: Random;
  private readonly safeShare: number;
  private tolerance = 0;
  /** No step can be longer. */
  private reach = 0;

  constructor(slotOf: Int32Array, ties: Ties, random: Random, isTextbook: boolean) {
    this.variables = integers(2 * slotOf.length);
    this.distances = doubles(2 * slotOf.length);
    this.rates = doubles(2 * slotOf.length);
    this.drops = doubles(2 * slotOf.length);
    this.ties = ties;
    this.slotOf = slotOf;
    this.random = random;
    this.safeShare = isTextbook ? TEXTBOOK_SAFE_SHARE : SAFE_SHARE;
  }

  begin(tolerance: number): void {
    this.count = 0;
    this.reach = Infinity;
    this.tolerance = this.ties === 'harris' ? tolerance : tolerance / 10;
  }

  add(variable: number, distance: number, rate: number, drop: number): void {
    if (distance > this.reach * rate) return;
    const k = this.count++;
    this.variables[k] = variable;
    this.distances[k] = distance;
    this.rates[k] = rate;
    this.drops[k] = drop;
    if (drop === Infinity) this.reach = Math.min(this.reach, this.relaxedRatio(k));
  }

  /** The candidate at which the slope is used up, or −1 if it never is. */
  choose(slope: number): number {
    const groups = [0];
    let left = slope;
    for (let from = 0; left > 0; from = groups[groups.length - 1]) {
      if (from === this.count) return -1;
      const to = this.gatherTied(from);
      for (let k = from; k < to; k++) left -= this.drops[k];
      groups.push(to);
    }
    let to = groups.pop() ?? 0;
    const safe = SAFE_SHARE * Math.min(1, this.rates[this.largest(0, to)]);
    for (this.passed = groups.pop() ?? 0; this.rates[this.largest(this.passed, to)] < safe; ) {
      to = this.passed;
      this.passed = groups.pop() ?? 0;
    }
    return this.breakTie(this.passed, to);
  }

  ratio(candidate: number): number {
    return Math.max(0, this.distances[candidate]) / this.rates[candidate];
  }

  /** Whether a step of this length goes past a candidate. */
  hasNearer(length: number): boolean {
    for (let k = 0; k < this.count; k++) if (this.relaxedRatio(k) < length) return true;
    return false;
  }

  private relaxedRatio(candidate: number): number {
    return Math.max(0, this.distances[candidate] + this.tolerance) / this.rates[candidate];
  }

  /** Moves the nearest of the remaining candidates, and those tied with it, to the front of them. */
  private gatherTied(from: number): number {
    let limit = Infinity;
    for (let k = from; k < this.count; k++) limit = Math.min(limit, this.relaxedRatio(k));
    let to = from;
    for (let k = from; k < this.count; k++) if (!(this.ratio(k) > limit)) this.swap(k, to++);
    return to;
  }

  private swap(a: number, b: number): void {
    const { variables, distances, rates, drops } = this;
    const variable = variables[a];
    variables[a] = variables[b];
    variables[b] = variable;
    swap(distances, a, b);
    swap(rates, a, b);
    swap(drops, a, b);
  }

  private largest(from: number, to: number): number {
    let best = from;
    for (let k = from + 1; k < to; k++) if (this.rates[k] > this.rates[best]) best = k;
    return best;
  }

  private breakTie(from: number, to: number): number {
    const { ties, variables, rates } = this;
    let best = this.largest(from, to);
    if (to - from === 1 || ties === 'harris' || ties === 'largest-pivot') return best;
    const safe = this.safeShare * rates[best];
    let lowest = Infinity;
    for (let k = from; k < to; k++) {
      if (rates[k] < safe) continue;
      const rank = ties === 'random' ? this.random() : ties === 'first' ? this.slotOf[variables[k]] : variables[k];
      if (rank >= lowest) continue;
      lowest = rank;
      best = k;
    }
    return best;
  }
}
