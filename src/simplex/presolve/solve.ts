import { add, compare, div, isZero, mul, ONE, type Rational, sign, sub, toNumber, ZERO } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import { InputError } from '../../problem/input-error.ts';
import type { Problem } from '../../problem/problem.ts';
import { copyWith, withLazy } from '../lazy.ts';
import { profileFor } from '../profile.ts';
import { DOUBLES } from '../revised/doubles.ts';
import { numericProblem } from '../revised/numeric.ts';
import { outcomeOf, outOfRange, troubleWith } from '../revised/outcome.ts';
import { type Answer, faultOf } from '../revised/residuals.ts';
import { isSlightConflict, nearlyFeasible } from '../rounded-data.ts';
import type { Arithmetic } from '../rules/rule.ts';
import type { Outcome, Walk } from '../walk.ts';
import { columnsOf } from './columns.ts';
import { Postsolve } from './postsolve.ts';
import { type Presolved, presolve, unreduced } from './presolve.ts';

export interface PresolvedLog {
  readonly presolved: Presolved;
  /** The walk on the reduced problem. */
  readonly inner: Walk;
}

export const RATIONALS: Arithmetic<Rational> = {
  zero: ZERO,
  one: ONE,
  from: (a) => a,
  toNumber,
  add,
  sub,
  mul,
  div,
  compare,
};

/** Presolves, has `engine` walk the reduced problem, and gives that walk in the original problem's terms. */
export function solvePresolved(
  problem: Problem,
  options: Walk['options'],
  engine: (reduced: Problem) => Walk,
): Walk<PresolvedLog> {
  if (options.start && 'tight' in options.start) {
    throw new InputError(
      "Presolve can't be combined with a chosen start vertex, since it may remove that vertex's rows.",
    );
  }
  // The solver profile equilibrates the problem itself.
  const presolved = presolve(problem, (reduced) => profileFor(reduced, options) === 'textbook');
  const walk = walkThrough(problem, presolved, engine);
  const isWorthRetrying = walk.outcome.status === 'numerical-trouble' && presolved.reductions.length > 0;
  if (isWorthRetrying) return walkThrough(problem, unreduced(problem), engine);
  return (options.engine === 'revised' && forRoundedData(walk, engine)) || walk;
}

/** Presolve is exact, so it finds the conflicts of rounded data that floating point would rightly let pass. */
function forRoundedData({ problem, outcome }: Walk, engine: (reduced: Problem) => Walk): Walk<PresolvedLog> | null {
  if (outcome.status !== 'infeasible' || !isSlightConflict(problem, outcome.farkas)) return null;
  const sentence = 'The rows conflict by no more than rounding, so the problem was solved as it was given.';
  const whole = unreduced(problem);
  const walk = walkThrough(problem, { ...whole, reductions: [{ ...whole.reductions[0], sentence }] }, engine);
  return walk.outcome.status === 'optimal' && nearlyFeasible(problem, walk.outcome.x) ? walk : null;
}

function walkThrough(problem: Problem, presolved: Presolved, engine: (reduced: Problem) => Walk): Walk<PresolvedLog> {
  const inner = engine(presolved.reduced);
  const isExact = inner.options.engine === 'exact';
  const found: Outcome = presolved.contradiction ? { status: 'infeasible', farkas: [], conflict: [] } : inner.outcome;
  const outcome = (isExact || presolved.contradiction ? carriedBack : roundedOutcome)(problem, presolved, found);
  const walk = copyWith(inner, { problem, outcome, log: { presolved, inner } });
  return withLazy(walk, 'columns', () => columnsOf(problem, presolved, inner.columns));
}

/** An exact outcome of the reduced problem, in the original's terms. */
export function carriedBack(problem: Problem, presolved: Presolved, outcome: Outcome, numbers = RATIONALS): Outcome {
  const back = new Postsolve(problem, presolved, numbers);
  if (outcome.status === 'unbounded') return { ...outcome, x: back.point(outcome.x), ray: back.direction(outcome.ray) };
  if (outcome.status === 'infeasible') {
    const { y, z } = back.farkas(outcome.farkas);
    const crossed = presolved.contradiction?.length === 0 ? presolved.reductions[0].constraints : null;
    return { status: 'infeasible', farkas: y, conflict: crossed ?? conflictOf(problem, y, z) };
  }
  if (outcome.status !== 'optimal') return outcome;
  const { y, z } = back.optimalDuals(outcome.duals, outcome.reducedCosts);
  const another = outcome.another && back.point(outcome.another);
  return { ...outcome, x: back.point(outcome.x), duals: y, reducedCosts: z, another };
}

/** The rows with a multiplier y, and the bounds on which z = −Aᵀy leans. */
export const conflictOf = (problem: Problem, y: Vector, z: Vector): number[] =>
  constraintsOf(problem).flatMap(({ bounds, relation }, index) => {
    const isUsed = bounds === null ? !isZero(y[index]) : sign(z[bounds]) === (relation === '<=' ? 1 : -1);
    return isUsed ? [index] : [];
  });

/** The same in doubles, checked again now that it is about the original problem. */
function roundedOutcome(problem: Problem, presolved: Presolved, outcome: Outcome): Outcome {
  const answer = answerOf(new Postsolve(problem, presolved, DOUBLES), outcome);
  if (!answer) return outcome;
  const source = numericProblem(problem);
  const fault = faultOf(source, answer);
  return outOfRange(source) ?? (fault ? troubleWith(fault) : outcomeOf(source, answer));
}

function answerOf(back: Postsolve<number>, outcome: Outcome): Answer | null {
  const point = (x: Vector): Float64Array => new Float64Array(back.point(x.map(toNumber)));
  if (outcome.status === 'infeasible') {
    return { status: 'infeasible', farkas: new Float64Array(back.farkas(outcome.farkas.map(toNumber)).y) };
  }
  if (outcome.status === 'unbounded') {
    return {
      status: 'unbounded',
      x: point(outcome.x),
      ray: new Float64Array(back.direction(outcome.ray.map(toNumber))),
    };
  }
  if (outcome.status !== 'optimal') return null;
  const duals = new Float64Array(back.duals(outcome.duals.map(toNumber)).y);
  return { status: 'optimal', x: point(outcome.x), duals, another: outcome.another && point(outcome.another) };
}
