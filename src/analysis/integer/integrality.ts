import {
  abs,
  add,
  ceil,
  compare,
  div,
  floor,
  isInteger,
  isZero,
  mul,
  ONE,
  type Rational,
  rational,
  sub,
  ZERO,
} from '../../math/rational.ts';
import { primitive, type Vector } from '../../math/vector.ts';
import type { Problem, Term } from '../../problem/problem.ts';
import type { Engine } from '../../simplex/options.ts';
import { nearlyFeasible } from '../../simplex/rounded-data.ts';

/** For the revised engine only. */
const TOLERANCE = rational(1, 1_000_000);
const HALF = rational(1, 2);

export const fractionalPart = (value: Rational): Rational => sub(value, floor(value));
const nearest = (value: Rational): Rational => floor(add(value, HALF));
const marginOf = (value: Rational): Rational => mul(TOLERANCE, add(ONE, abs(value)));

/** The largest number of which all these are whole multiples. The first is not zero. */
export const commonMeasure = (values: Vector): Rational => div(values[0], rational(primitive(values)[0]));

export const isIntegral = ({ variables }: Problem, terms: readonly Term[]): boolean =>
  terms.length > 0 && terms.every(({ variable }) => variables[variable].integer);

/** The gap between the values that a sum takes on the lattice; null if it has a continuous variable. */
const spacingOf = (problem: Problem, terms: readonly Term[]): Rational | null =>
  isIntegral(problem, terms) ? commonMeasure(terms.map(({ coefficient }) => coefficient)) : null;

/** Branching alone would never refute such a row in an unbounded region. */
export const hasIndivisibleRow = (problem: Problem): boolean =>
  problem.rows.some(({ terms, relation, rhs }) => {
    const spacing = relation === '=' ? spacingOf(problem, terms) : null;
    return spacing !== null && !isInteger(div(rhs, spacing));
  });

/** The best objective that an integer point can have, given the relaxation's. */
export function roundedBound(problem: Problem, value: Rational, engine: Engine): Rational {
  const spacing = problem.objective && spacingOf(problem, problem.objective.terms);
  if (!problem.objective || !spacing) return value;
  const { sense, constant } = problem.objective;
  const margin = engine === 'exact' ? ZERO : marginOf(value);
  const [outward, inward] = sense === 'max' ? [add, floor] : [sub, ceil];
  const whole = (objective: Rational): Rational => div(sub(objective, constant), spacing);
  const steps = inward(whole(outward(value, margin)));
  // A margin wider than the spacing must not loosen the bound.
  const loosest = (sense === 'max' ? ceil : floor)(whole(value));
  const isLooser = compare(steps, loosest) === (sense === 'max' ? 1 : -1);
  return add(constant, mul(spacing, isLooser ? loosest : steps));
}

export const roundedPoint = ({ variables }: Problem, x: Vector): Vector =>
  x.map((value, j) => (variables[j].integer ? nearest(value) : value));

/** The integer variable farthest from a whole value; null when the point counts as integral. */
export function branchingVariable(problem: Problem, x: Vector, engine: Engine): number | null {
  let chosen: number | null = null;
  let farthest = ZERO;
  for (const [j, { integer, lower, upper }] of problem.variables.entries()) {
    // A rounding error past a whole bound would give a child equal to its parent.
    const isPastBound = (lower && compare(ceil(x[j]), lower) <= 0) || (upper && compare(floor(x[j]), upper) >= 0);
    const distance = integer && !isPastBound ? abs(sub(x[j], nearest(x[j]))) : ZERO;
    if (compare(distance, farthest) > 0) [chosen, farthest] = [j, distance];
  }
  if (engine === 'exact' || isZero(farthest) || compare(farthest, TOLERANCE) > 0) return chosen;
  // Even a tiny rounding can break a row or bound by more than rounded data may.
  return nearlyFeasible(problem, roundedPoint(problem, x)) ? null : chosen;
}
