import { neg, ONE, type Rational, toNumber, ZERO } from '../../math/rational.ts';
import type { Problem } from '../../problem/problem.ts';
import { termsOf } from '../../problem/terms.ts';
import { variableNames } from '../columns.ts';
import { toShortRational } from '../revised/doubles.ts';
import { solveRevised } from '../revised/solve.ts';
import { settingsOf } from '../validate.ts';
import type { ExactBasis } from './basis.ts';
import type { Budget } from './budget.ts';
import { minus } from './fractions.ts';
import { lastBasis } from './last-basis.ts';
import { unitOf } from './model.ts';

// An exact pivot costs a thousand rounded ones. Where many are due, floating point gets the problem once more, seen
// from the exact basic solution and magnified until what it overlooked is about 1. That is iterative refinement.

/** So few faults, or so few rows, are left to exact pivots. */
const FEW_FAULTS = 3;
const FEW_ROWS = 30;
const MOST_ROUNDS = 8;
/** A magnified number beyond this would drown the others in rounding. */
const FAR = 1e5;
/** A bound this far away is left out, which keeps floating point within its range. */
const ENDLESS = 1e30;

/** By variable of the model, in the user's units: how far it may move, and what a unit of that gains. */
interface Correction {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly costs: readonly number[];
}

/** Moves the basis nearer to the verdict, and returns the number of rounds that took. */
export function refine(problem: Problem, basis: ExactBasis, budget: Budget): number {
  if (problem.rows.length <= FEW_ROWS) return 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const correction = magnified(basis);
    if (!correction) return round;
    if (!solveCorrection(problem, basis, correction, budget)) return round + 1;
  }
  return MOST_ROUNDS;
}

/** Violated bounds come first, and then wrong reduced costs. Null if there are few of both. */
function magnified(basis: ExactBasis): Correction | null {
  const { model, values } = basis;
  const violated = basis.violated();
  const prices = basis.prices(model.costs);
  const improving = basis.improving(prices);
  if (violated.length + improving.length <= FEW_FAULTS) return null;
  const [lower, upper] = [-1, 1].map((side) =>
    values.map((value, v) => {
      const bound = basis.boundOf(v, side);
      return bound ? toNumber(minus(bound, value)) * unitOf(model, v) : side * Infinity;
    }),
  );
  const costs = prices.reducedCosts.map((cost, v) => toNumber(cost) / unitOf(model, v));
  if (violated.length > 0) {
    const worst = violated.reduce((most, v) => Math.max(most, lower[v], -upper[v]), 0);
    const near = (room: number): number => (Math.abs(room) > FAR * worst ? room * Infinity : room / worst);
    for (const v of improving) costs[v] = 0;
    return { lower: lower.map(near), upper: upper.map(near), costs };
  }
  const worst = improving.reduce((most, v) => Math.max(most, Math.abs(costs[v])), 0);
  // A variable that would lose so much stays where it is.
  const unlessDear = (value: number, v: number): number => (Math.abs(costs[v]) > FAR * worst ? 0 : value);
  return {
    lower: lower.map(unlessDear),
    upper: upper.map(unlessDear),
    costs: costs.map((cost, v) => unlessDear(cost / worst, v)),
  };
}

/** Each row's left side is a variable here, as in the model, so that it can have a cost. */
function correctionProblem({ variables, rows }: Problem, { lower, upper, costs }: Correction): Problem {
  const finite = (value: number): Rational | null => (Math.abs(value) < ENDLESS ? toShortRational(value) : null);
  return {
    variables: costs.map((_, v) => ({
      name: `v${v}`,
      lower: finite(lower[v]),
      upper: finite(upper[v]),
      integer: false,
    })),
    rows: rows.map(({ terms }, i) => ({
      name: `r${i}`,
      terms: [...terms, { variable: variables.length + i, coefficient: neg(ONE) }],
      relation: '=',
      rhs: ZERO,
    })),
    objective: { sense: 'max', terms: termsOf(costs.map((cost) => finite(cost) ?? ZERO)), constant: ZERO },
  };
}

/** Takes over the basis at which floating point ends. False if another round would not help. */
function solveCorrection(original: Problem, basis: ExactBasis, correction: Correction, budget: Budget): boolean {
  const { resting, model } = basis;
  const problem = correctionProblem(original, correction);
  const names = variableNames(problem);
  const size = model.costs.length;
  const start = {
    basic: [],
    nonbasic: names.filter((_, v) => v >= size || resting.has(v)),
    atUpper: names.filter((_, v) => resting.get(v) === 1),
  };
  const options = { engine: 'revised', profile: 'solver', rule: 'steepest-edge', ties: 'harris' } as const;
  const walk = solveRevised(problem, settingsOf({ ...options, start: { basis: start }, maxPivots: 5 * size }));
  budget.spend(10 * (walk.pivots + model.rows.length) * (model.nonzeros + size));
  const { status } = walk.outcome;
  if (status === 'pivot-limit' || (status !== 'optimal' && walk.pivots === 0)) return false;
  const next = [...lastBasis(walk)].filter(([v]) => v < size);
  const isHeld = (v: number): boolean => correction.lower[v] === correction.upper[v];
  basis.moveTo(new Map(next.map(([v, side]) => [v, (isHeld(v) && resting.get(v)) || side])));
  return status === 'optimal';
}
