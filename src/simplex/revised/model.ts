import { toNumber } from '../../math/rational.ts';
import type { Problem } from '../../problem/problem.ts';
import { type Form, formOf } from '../exact/form.ts';
import { once } from '../lazy.ts';
import type { Method, Profile } from '../options.ts';
import { type Outline, outlineOf } from '../outline.ts';
import { copyOf, doubles } from './arrays.ts';
import { boundsOf, equationsOf } from './equations.ts';
import { type NumericProblem, numericProblem } from './numeric.ts';
import { equilibrate, type Scales, unitFor } from './scaling.ts';
import { type SparseMatrix, transposed } from './sparse.ts';

/**
 * What the engine solves: minimize costs·x subject to matrix·x = rhs and lower ≤ x ≤ upper, scaled.
 * Its variables are the form's columns. The slack of a row that became a bound is an empty column, fixed at zero.
 */
export interface Model {
  readonly problem: Problem;
  readonly outline: Outline;
  /** The names and expressions of the variables, which a solve does without. */
  readonly form: () => Form;
  readonly source: NumericProblem;
  /** Under this profile it is set up like the exact engine's tableau, and rules see the user's own scaling. */
  readonly isTextbook: boolean;
  readonly own: number;
  readonly matrix: SparseMatrix;
  /** The slack of each row, whose column is a unit vector. */
  readonly unitOf: Int32Array;
  readonly rhs: Float64Array;
  readonly costs: Float64Array;
  readonly startCosts: Float64Array | null;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The user's units in one of the model's, by variable. */
  readonly scale: Float64Array;
  /** The same for the own variables, negative where one is measured down from its upper bound. */
  readonly ownScale: Float64Array;
  /** What each constraint, and the objective turned to be minimized, was multiplied by. */
  readonly rowScale: Float64Array;
  readonly costScale: number;
}

/** The solver profile keeps every bound in the ratio test. */
export const formMethod = (method: Method, profile: Profile): Method => (profile === 'textbook' ? method : 'bounded');

export function modelOf(problem: Problem, method: Method, profile: Profile): Model {
  const isTextbook = profile === 'textbook';
  const outline = outlineOf(problem, formMethod(method, profile));
  const form = once(() => formOf(problem, formMethod(method, profile)));
  const source = numericProblem(problem);
  const own = problem.variables.length;
  const { byRow, rhs, facing } = equationsOf(outline, source);
  const { lower, upper, turns } = boundsOf(outline, source, facing);
  const scales = equilibrate(byRow, own);
  const unit = unitFor(scaledLimits(scales, rhs, lower, upper), isTextbook);
  const { rows: rowScale, variables: ownScale } = scales;
  const scale = doubles(lower.length).fill(1);
  for (let j = 0; j < own; j++) {
    scale[j] = ownScale[j] * unit;
    ownScale[j] = scale[j] * turns[j];
    lower[j] /= scale[j];
    upper[j] /= scale[j];
  }
  const { start, index, value } = byRow;
  for (let i = 0; i < rhs.length; i++) {
    scale[outline.slacks[i]] = unit / rowScale[i];
    rowScale[i] *= (facing[i] || 1) / unit;
    rhs[i] *= rowScale[i];
    for (let k = start[i]; k < start[i + 1] - 1; k++) value[k] *= rowScale[i] * ownScale[index[k]];
  }
  const { costs, startCosts, costScale } = scaledCosts(problem, source, ownScale, scale.length, isTextbook);
  return {
    problem,
    outline,
    form,
    source,
    isTextbook,
    own,
    matrix: transposed(byRow),
    unitOf: new Int32Array(outline.slacks),
    rhs,
    costs,
    startCosts,
    lower,
    upper,
    scale,
    ownScale,
    rowScale,
    costScale,
  };
}

/** The right-hand sides and the own variables' bounds, as equilibration leaves them. */
function scaledLimits(
  { rows, variables }: Scales,
  rhs: Float64Array,
  lower: Float64Array,
  upper: Float64Array,
): Float64Array {
  const limits = doubles(rows.length + 2 * variables.length);
  let at = 0;
  for (let i = 0; i < rows.length; i++) limits[at++] = rhs[i] * rows[i];
  for (let j = 0; j < variables.length; j++) {
    limits[at++] = lower[j] / variables[j];
    limits[at++] = upper[j] / variables[j];
  }
  return limits;
}

function scaledCosts(
  problem: Problem,
  source: NumericProblem,
  ownScale: Float64Array,
  width: number,
  isTextbook: boolean,
): Pick<Model, 'costs' | 'startCosts' | 'costScale'> {
  const costs = doubles(width);
  for (let j = 0; j < ownScale.length; j++) costs[j] = -source.sense * ownScale[j] * source.costs[j];
  const costScale = 1 / unitFor(copyOf(costs), isTextbook);
  for (let j = 0; j < ownScale.length; j++) costs[j] *= costScale;
  if (!problem.startObjective) return { costs, costScale, startCosts: null };
  const startCosts = doubles(width);
  for (const { variable, coefficient } of problem.startObjective) {
    startCosts[variable] = -source.sense * costScale * ownScale[variable] * toNumber(coefficient);
  }
  return { costs, costScale, startCosts };
}

/** The own variables in the user's units. */
export const userValues = ({ ownScale }: Model, values: Float64Array): Float64Array =>
  ownScale.map((scale, j) => scale * values[j]);

export function userObjective({ source, ownScale }: Model, x: Float64Array): number {
  let sum = source.constant;
  for (let j = 0; j < ownScale.length; j++) sum += source.costs[j] * ownScale[j] * x[j];
  return sum;
}
