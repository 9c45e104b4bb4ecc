import { abs, compare, isZero, rational, sign, toNumber, ZERO } from '../../math/rational.ts';
import type { ExactBasis, Prices, Side } from './basis.ts';
import { type Fraction, minus, over, plus, times } from './fractions.ts';
import { unitOf } from './model.ts';

// The simplex method in exact numbers, from any basis. Mostly that is floating point's last, and no pivot is needed.

/** In the model's terms. */
export type Ending =
  | { readonly status: 'optimal'; readonly prices: Prices }
  | { readonly status: 'unbounded'; readonly edge: readonly Fraction[] }
  | { readonly status: 'infeasible'; readonly multipliers: readonly Fraction[] };

/** What floating point's evidence suggests. It saves pivots, and can't make an ending wrong. */
export interface Hints {
  /** For a Farkas proof: the cost of a variable in the sum of violations that could not be lowered. */
  readonly penalty?: (variable: number) => Fraction;
  /** How far a variable moves along the ray. */
  readonly rate?: (variable: number) => number;
}

/** After this many pivots in a row without progress, Bland's rule chooses until there is some. It can't cycle. */
const LONGEST_STALL = 30;

/** `shortCut` may move the basis. It is called unless a hint leads to the end at once. */
export function pivotToEnd(basis: ExactBasis, { penalty, rate }: Hints, shortCut: () => void): Ending {
  const hinted = (penalty && lowerViolations(basis, penalty)) ?? (rate && alongRay(basis, rate));
  if (hinted) return hinted;
  shortCut();
  return dualMethod(basis) ?? primalMethod(basis);
}

/** Null unless the basis is feasible, and the edge that floating point took is a ray. */
function alongRay(basis: ExactBasis, rate: (variable: number) => number): Ending | null {
  const prices = basis.prices(basis.model.costs);
  const candidates = basis.improving(prices);
  if (candidates.length === 0 || basis.violated().length > 0) return null;
  const entering = choose(candidates, 0, rate);
  const edge = basis.edge(entering, sign(prices.reducedCosts[entering]));
  return primalRatioTest(basis, edge, 0) ? null : { status: 'unbounded', edge };
}

/** The first candidate in a long stall, and otherwise the one with the largest score. */
function choose(candidates: readonly number[], stall: number, score: (variable: number) => number): number {
  if (stall >= LONGEST_STALL) return candidates[0];
  const scores = candidates.map((variable) => Math.abs(score(variable)));
  return candidates[scores.reduce((best, value, k) => (value > scores[best] ? k : best), 0)];
}

const mostGaining = (basis: ExactBasis, candidates: readonly number[], stall: number, prices: Prices): number =>
  choose(candidates, stall, (variable) => toNumber(prices.reducedCosts[variable]) / unitOf(basis.model, variable));

interface Limit {
  readonly variable: number;
  readonly ratio: Fraction;
}

/** The least ratio. Ties go to the largest pivot, or under Bland's rule to the first. */
function nearest(limits: readonly Limit[], stall: number, pivotSize: (variable: number) => number): Limit | null {
  if (limits.length === 0) return null;
  const { ratio } = limits.reduce((best, limit) => (compare(limit.ratio, best.ratio) < 0 ? limit : best));
  const tied = limits.filter((limit) => compare(limit.ratio, ratio) === 0).map(({ variable }) => variable);
  return { variable: choose(tied, stall, pivotSize), ratio };
}

/** Where a move along an edge ends. A variable beyond a bound stops it where it comes back, and never on its way out. */
function primalRatioTest(basis: ExactBasis, edge: readonly Fraction[], stall: number): (Limit & { side: Side }) | null {
  const sideMet = (variable: number): Side => basis.violatedSide(variable) || (edge[variable].num > 0n ? 1 : -1);
  const limits = edge.flatMap((rate, variable) => {
    const bound =
      !isZero(rate) && basis.violatedSide(variable) !== sign(rate) && basis.boundOf(variable, sideMet(variable));
    return bound ? { variable, ratio: over(minus(bound, basis.values[variable]), rate) } : [];
  });
  const limit = nearest(limits, stall, (variable) => toNumber(edge[variable]) * unitOf(basis.model, variable));
  return limit && { ...limit, side: sideMet(limit.variable) };
}

/** Phase I on the violations that have a penalty. Null once they are gone. */
function lowerViolations(basis: ExactBasis, penalty: (variable: number) => Fraction): Ending | null {
  for (let stall = 0; ; ) {
    const costs = basis.values.map(() => ZERO);
    for (const variable of basis.violated()) {
      const cost = penalty(variable);
      if (sign(cost) === -basis.violatedSide(variable)) costs[variable] = cost;
    }
    if (costs.every(isZero)) return null;
    const prices = basis.prices(costs);
    const candidates = basis.improving(prices);
    if (candidates.length === 0) return { status: 'infeasible', multipliers: prices.multipliers };
    const entering = mostGaining(basis, candidates, stall, prices);
    const limit = primalRatioTest(basis, basis.edge(entering, sign(prices.reducedCosts[entering])), stall);
    if (!limit) return null;
    basis.pivot(entering, limit.variable, limit.side);
    stall = isZero(limit.ratio) ? stall + 1 : 0;
  }
}

/** Null once the basis is feasible. Costs that would make it dual infeasible are shifted for the while. */
function dualMethod(basis: ExactBasis): Ending | null {
  let { costs } = basis.model;
  for (let stall = 0; ; ) {
    const rows = basis.violated();
    if (rows.length === 0) return null;
    const leaving = choose(rows, stall, (variable) => {
      const bound = basis.boundOf(variable, basis.violatedSide(variable)) ?? ZERO;
      return toNumber(minus(basis.values[variable], bound)) * unitOf(basis.model, variable);
    });
    const side = basis.violatedSide(leaving) || 1;
    const repair = basis.prices(costs.map((_, variable) => (variable === leaving ? rational(-side) : ZERO)));
    const candidates = basis.improving(repair);
    if (candidates.length === 0) return { status: 'infeasible', multipliers: repair.multipliers };
    const prices = basis.prices(costs);
    const shifted = new Set(basis.improving(prices));
    costs = costs.map((cost, variable) => (shifted.has(variable) ? minus(cost, prices.reducedCosts[variable]) : cost));
    const limits = candidates.map((variable) => ({
      variable,
      ratio: shifted.has(variable) ? ZERO : abs(over(prices.reducedCosts[variable], repair.reducedCosts[variable])),
    }));
    const limit = nearest(limits, stall, (v) => toNumber(repair.reducedCosts[v]) / unitOf(basis.model, v)) ?? limits[0];
    basis.pivot(limit.variable, leaving, side);
    stall = isZero(limit.ratio) ? stall + 1 : 0;
  }
}

/** From a feasible basis. */
function primalMethod(basis: ExactBasis): Ending {
  for (let stall = 0; ; ) {
    const prices = basis.prices(basis.model.costs);
    const candidates = basis.improving(prices);
    if (candidates.length === 0) return { status: 'optimal', prices };
    const entering = mostGaining(basis, candidates, stall, prices);
    const edge = basis.edge(entering, sign(prices.reducedCosts[entering]));
    const limit = primalRatioTest(basis, edge, stall);
    if (!limit) return { status: 'unbounded', edge };
    basis.pivot(entering, limit.variable, limit.side);
    stall = isZero(limit.ratio) ? stall + 1 : 0;
  }
}

/**
 * A second optimum, along one of the first `tries` edges that lose nothing. Null if every edge loses, and undefined if
 * only a longer search could tell.
 */
export function anotherOptimum(basis: ExactBasis, prices: Prices, tries: number): Fraction[] | null | undefined {
  const level = [...prices.reducedCosts.entries()].flatMap(([variable, cost]) =>
    isZero(cost) ? [1, -1].filter((way) => basis.canMove(variable, way)).map((way) => [variable, way]) : [],
  );
  if (level.length === 0) return null;
  for (const [variable, direction] of level.slice(0, tries)) {
    const edge = basis.edge(variable, direction);
    const length = primalRatioTest(basis, edge, 0)?.ratio ?? rational(1);
    if (!isZero(length)) return basis.values.map((value, k) => plus(value, times(edge[k], length)));
  }
  return undefined;
}
