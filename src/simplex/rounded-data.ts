import { abs, compare, type Rational, rational, sub, toNumber } from '../math/rational.ts';
import type { Vector } from '../math/vector.ts';
import { constraintsOf } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import { evaluate } from '../problem/terms.ts';

// Thirds typed as 0.6666666666666666 don't add up to 2. Whoever typed them wants the optimum, not `infeasible`.

export const TOLERANCE = rational(1, 1e9);
/** A large coordinate has no nine decimals among its 15 digits, so a point may miss by this share of its size. */
const SHARE = 1e-14;

const sizeOf = (value: Rational): number => Math.abs(toNumber(value));

/** A point far beyond every right-hand side and bound earns no more tolerance by that. */
const largestLimit = (problem: Problem): number =>
  constraintsOf(problem).reduce((most, { rhs }) => Math.max(most, sizeOf(rhs)), 0);

/** Whether a point meets every row and bound to 10⁻⁹. */
export function nearlyFeasible(problem: Problem, x: Vector): boolean {
  const largest = largestLimit(problem);
  return constraintsOf(problem).every(({ terms, relation, rhs }) => {
    const excess = sub(evaluate(terms, x), rhs);
    if (relation === (excess.num < 0n ? '<=' : '>=') || compare(abs(excess), TOLERANCE) <= 0) return true;
    const size = terms.reduce((sum, { variable, coefficient }) => sum + sizeOf(coefficient) * sizeOf(x[variable]), 0);
    return sizeOf(excess) <= SHARE * Math.min(size, largest);
  });
}

/** False if these Farkas multipliers show that no point is nearly feasible. */
export function isSlightConflict(problem: Problem, farkas: Vector): boolean {
  const { variables, rows } = problem;
  const tolerance = 2 * Math.max(toNumber(TOLERANCE), SHARE * largestLimit(problem));
  const sums = new Float64Array(variables.length);
  let [gap, allowed] = [0, 0];
  const count = (multiplier: number, limit: Rational | null): void => {
    if (limit) gap -= multiplier * toNumber(limit);
    allowed += Math.abs(multiplier) * tolerance;
  };
  rows.forEach(({ terms, rhs }, i) => {
    const multiplier = toNumber(farkas[i]);
    for (const { variable, coefficient } of terms) sums[variable] -= multiplier * toNumber(coefficient);
    count(multiplier, rhs);
  });
  for (const [j, { lower, upper }] of variables.entries()) count(sums[j], sums[j] > 0 ? upper : lower);
  return gap <= allowed;
}
