import { absolute, opposite, SAFE } from './integer.ts';
import { fraction, type LazyFraction, order, product, signed } from './lazy-fraction.ts';
import type { TableauView } from './view.ts';

/** With more artificial variables than this, phase I would spend a pivot on each, so it takes long steps. */
export const FEW_VIOLATIONS = 50;

/** Where a basic variable stops the candidate, or where the candidate meets its own other bound. */
export interface Limit {
  readonly variable: number;
  /** −1 for a bound flip. */
  readonly place: number;
  /** In the tableau's scale; `lengthOf` gives the user's. */
  readonly ratio: LazyFraction;
  readonly atUpper: boolean;
}

/** With `mayViolate`, a level out of bounds stops the candidate where it comes back in, never on its way out. */
export class RatioTest {
  readonly candidate: number;
  readonly direction: number;
  /** The limits with the least ratio. None when nothing stops the candidate. */
  readonly tied: readonly Limit[];
  private readonly view: TableauView;
  private readonly mayViolate: boolean;

  constructor(
    view: TableauView,
    candidate: number,
    direction = view.direction(candidate),
    mayViolate = view.mayViolate,
  ) {
    this.view = view;
    this.candidate = candidate;
    this.direction = direction;
    this.mayViolate = mayViolate;
    if (this.isLong()) this.tied = least(this.limits(), (a, b) => order(a.ratio, b.ratio));
    else this.tied = this.clearWinner() ?? this.scan(true);
  }

  /** Every limit. Ask before the tableau changes. */
  limits(): readonly Limit[] {
    const all = this.scan(false);
    return this.isLong() ? afterLongStep(this.view, this.candidate, this.direction, all) : all;
  }

  /** Where a variable stops the candidate, even if a long step passes it. */
  limitOf(variable: number): Limit | undefined {
    return this.scan(false).find((limit) => limit.variable === variable);
  }

  /** Whether a long step that ends at this variable goes past another's limit. */
  passes(variable: number): boolean {
    const limit = this.isLong() ? this.tied.find((winner) => winner.variable === variable) : undefined;
    return limit !== undefined && order(this.scan(true)[0].ratio, limit.ratio) < 0;
  }

  private isLong(): boolean {
    return this.view.phase === 1 && !this.view.bigM && this.view.violated().length > FEW_VIOLATIONS;
  }

  /**
   * The usual case, decided in doubles: only lower bounds are in the way, and one ratio is the least even when rounded.
   * Null when it takes more than that.
   */
  private clearWinner(): Limit[] | null {
    const { view, candidate } = this;
    if (this.mayViolate || view.range(candidate) !== null) return null;
    const { basic, basicStride } = view;
    const { doubles } = view.tableau.matrix;
    const sign = -this.direction * view.orientation;
    const first = view.cell(candidate, 0);
    const toLevel = view.levelCell(0) - first;
    let winner = -1;
    let leastRatio = Infinity;
    let isTied = false;
    for (let place = 0, cell = first; place < basic.length; place++, cell += basicStride) {
      const fall = sign * doubles[cell];
      if (fall === 0) continue;
      if (fall < 0) {
        if (view.upperBound(basic[place]) !== null) return null;
        continue;
      }
      const level = doubles[cell + toLevel];
      if (!(Math.abs(level) + fall <= SAFE)) return null;
      const ratio = level / fall;
      if (ratio > leastRatio || !view.hasLowerBound(basic[place])) continue;
      isTied = ratio === leastRatio;
      leastRatio = ratio;
      winner = place;
    }
    const limit = winner < 0 || isTied ? null : this.limitAt(winner, false);
    return limit && [limit];
  }

  private scan(winnersOnly: boolean): Limit[] {
    const { view, candidate, direction, mayViolate } = this;
    const { doubles } = view.tableau.matrix;
    const range = view.range(candidate);
    let found: Limit[] =
      range === null ? [] : [{ variable: candidate, place: -1, ratio: fraction(range), atUpper: direction > 0 }];
    const sign = direction * view.orientation;
    const first = view.cell(candidate, 0);
    const stride = view.basicStride;
    const toLevel = view.levelCell(0) - first;
    let leastRatio = Infinity;
    for (let place = 0, cell = first, count = view.basic.length; place < count; place++, cell += stride) {
      const rate = sign * doubles[cell];
      if (rate === 0) continue;
      // Rounding is monotone, so a quotient of two exact doubles that comes out larger is larger.
      const level = doubles[cell + toLevel];
      if (!mayViolate && rate < 0 && level <= SAFE && rate >= -SAFE && level / -rate > leastRatio) continue;
      const limit = this.limitAt(place, rate > 0);
      if (limit === null) continue;
      const standing = found.length === 0 ? -1 : winnersOnly ? order(limit.ratio, found[0].ratio) : 0;
      if (standing === 0) found.push(limit);
      if (standing >= 0) continue;
      found = [limit];
      const { num, den } = limit.ratio;
      if (winnersOnly && typeof num === 'number' && typeof den === 'number') leastRatio = num / den;
    }
    return found;
  }

  private limitAt(place: number, rises: boolean): Limit | null {
    const { view } = this;
    const variable = view.basic[place];
    const side = this.mayViolate ? view.outside(place) : 0;
    if (side === (rises ? 1 : -1)) return null;
    const atUpper = side === 0 ? rises : side > 0;
    if (atUpper ? view.upperBound(variable) === null : !view.hasLowerBound(variable)) return null;
    const excess = view.excess(place, atUpper);
    const den = absolute(view.tableau.matrix.get(view.cell(this.candidate, place)));
    return { variable, place, ratio: fraction(rises ? opposite(excess) : excess, den), atUpper };
  }
}

export const lengthOf = (view: TableauView, candidate: number, { ratio }: Limit): LazyFraction =>
  product(ratio, view.unit(candidate));

export const smallestIndex = (limits: readonly Limit[]): Limit =>
  limits.reduce((best, next) => (next.variable < best.variable ? next : best));

/** All that come first in an order. */
export function least<T>(items: readonly T[], compare: (a: T, b: T) => number): T[] {
  let best: T[] = [];
  for (const item of items) {
    const sign = best.length === 0 ? -1 : compare(item, best[0]);
    if (sign < 0) best = [item];
    else if (sign === 0) best.push(item);
  }
  return best;
}

/** Passes the points where a level comes back within its only bound, while the sum of violations still falls. */
function afterLongStep(
  view: TableauView,
  candidate: number,
  direction: number,
  limits: readonly Limit[],
): readonly Limit[] {
  const isOneSided = (variable: number): boolean =>
    view.hasLowerBound(variable) === (view.upperBound(variable) === null);
  const passable = limits
    .filter(({ variable, place }) => place >= 0 && view.violatedSide(place) !== 0 && isOneSided(variable))
    .sort((a, b) => order(a.ratio, b.ratio));
  const places = passable.map(({ place }) => place);
  const gain = signed(view.repairRate(candidate, view.penalized()), direction);
  let count = 0;
  for (let most = places.length; count < most; ) {
    const middle = Math.ceil((count + most) / 2);
    const lost = signed(view.repairRate(candidate, places.slice(0, middle)), direction);
    if (order(lost, gain) < 0) count = middle;
    else most = middle - 1;
  }
  const passed = new Set(passable.slice(0, count));
  return limits.filter((limit) => !passed.has(limit));
}
