import { toDecimal } from '../../math/format.ts';
import {
  abs,
  add,
  compare,
  div,
  fromNumber,
  isZero,
  mul,
  ONE,
  parseRational,
  type Rational,
  rational,
  toNumber,
  ZERO,
} from '../../math/rational.ts';
import { dot, minus, scaled, type Vector } from '../../math/vector.ts';
import { InputError } from '../../problem/input-error.ts';
import type { Objective, Problem } from '../../problem/problem.ts';
import { coefficientsOf, termsOf } from '../../problem/terms.ts';
import type { SolveOptions } from '../../simplex/options.ts';
import { replay } from '../../simplex/replay.ts';
import { solve } from '../../simplex/solve.ts';
import type { TrailPoint } from '../../simplex/step.ts';
import type { Status } from '../../simplex/walk.ts';
import { checkWhole } from '../search/candidate.ts';

const DIGITS = 3;
const MOST_TRAIL_POINTS = 300;

/** The circle on which an objective turns: at an angle θ its coefficients are cos θ · `first` + sin θ · `second`. */
export interface Circle {
  readonly first: Vector;
  /** At a right angle to `first`, and as long, up to rounding. */
  readonly second: Vector;
}

const largestOf = (vector: Vector): Rational => vector.map(abs).reduce((a, b) => (compare(a, b) < 0 ? b : a), ZERO);
const axis = (n: number, k: number): Vector => Array.from({ length: n }, (_, j) => (j === k ? ONE : ZERO));

/**
 * In 2D the objective turns anticlockwise. Above, it turns towards the first of these that isn't parallel to it:
 * `towards`, the starting objective, the last of the axes that it has least of. Null with fewer than two variables.
 */
export function circleOf(problem: Problem, towards?: Vector): Circle | null {
  const n = problem.variables.length;
  if (n < 2) return null;
  const own = coefficientsOf(problem.objective?.terms ?? [], n);
  const first = own.every(isZero) ? axis(n, 0) : own;
  if (n === 2) return { first, second: [mul(rational(-1), first[1]), first[0]] };
  const least = first.reduce((best, entry, j) => (compare(abs(entry), abs(first[best])) <= 0 ? j : best), 0);
  const squared = dot(first, first);
  const [across] = [towards, problem.startObjective && coefficientsOf(problem.startObjective, n), axis(n, least)]
    .flatMap((aim) => (aim ? [minus(aim, scaled(first, div(dot(aim, first), squared)))] : []))
    .filter((part) => !part.every(isZero));
  // The ratio of the lengths is taken between vectors of like size, so that it fits a double.
  const like = scaled(across, div(largestOf(first), largestOf(across)));
  return { first, second: scaled(like, fromNumber(Math.sqrt(toNumber(div(squared, dot(like, like)))))) };
}

/** The objective at an angle in degrees, to three digits a coefficient. At 0 it is the problem's own, exactly. */
export function turnedObjective({ objective }: Problem, { first, second }: Circle, degrees: number): Objective {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => parseRational(of((degrees * Math.PI) / 180).toFixed(9)));
  const coefficients = first.map((entry, j) => {
    const turned = add(mul(cos, entry), mul(sin, second[j]));
    return isZero(sin) ? turned : parseRational(toDecimal(turned, DIGITS));
  });
  return { sense: 'max', constant: ZERO, ...objective, terms: termsOf(coefficients) };
}

export interface Direction {
  readonly degrees: number;
  readonly objective: Objective;
  readonly status: Status;
  /** Those of phase I included. */
  readonly pivots: number;
  readonly phaseOnePivots: number;
  readonly optimum: { readonly x: Vector; readonly value: Rational } | null;
  /** The direction in which an unbounded walk leaves its last point. */
  readonly ray: Vector | null;
  /** Thinned if it is long. */
  readonly trail: readonly TrailPoint[];
  /** The share of the directions that are done. */
  readonly progress: number;
}

export interface TurnOptions extends Partial<Omit<SolveOptions, 'byHand'>> {
  readonly directions?: number;
  readonly towards?: Vector;
  /** Walk in these directions alone, by their place round the circle. */
  readonly only?: readonly number[];
}

/** The walk for each of evenly spaced directions round the circle, one at a time from 0°. */
export function* forEveryObjective(problem: Problem, options: TurnOptions = {}): Generator<Direction, void> {
  const { directions = 72, towards, only, ...shared } = options;
  checkWhole('directions', directions, 1, 3600);
  const circle = circleOf(problem, towards);
  if (!circle) throw new InputError('An objective needs at least two variables to turn in.');
  for (const k of only ?? Array(directions).keys()) {
    const degrees = (360 * k) / directions;
    const objective = turnedObjective(problem, circle, degrees);
    const walk = solve({ ...problem, objective }, { ...shared, byHand: undefined });
    const { outcome, pivots, phaseOnePivots } = walk;
    yield {
      degrees,
      objective,
      status: outcome.status,
      pivots,
      phaseOnePivots,
      optimum: outcome.status === 'optimal' ? { x: outcome.x, value: outcome.objective } : null,
      ray: outcome.status === 'unbounded' ? outcome.ray : null,
      trail: replay(walk).trail({ most: MOST_TRAIL_POINTS }),
      progress: (k + 1) / directions,
    };
  }
}
