import { toNumber } from '../../math/rational.ts';
import type { Bound } from '../columns.ts';
import { doubles } from './arrays.ts';
import { type Model, userValues } from './model.ts';
import { AT_UPPER, BASIC } from './partition.ts';
import { primalRatioTest } from './primal-pricing.ts';
import type { Answer } from './residuals.ts';
import type { RevisedRun, Verdict } from './run.ts';
import { dotColumn, largest } from './sparse.ts';
import type { State } from './state.ts';

/** In the model's scale, a value this close to a bound is at it, and an entry this small beside the largest is zero. */
const ZERO_TOLERANCE = 1e-11;

/** The own variables in the user's units, with those within `slack` outside a bound put on it. */
export function pointOf(model: Model, x: Float64Array, slack = ZERO_TOLERANCE): Float64Array {
  const { lower, upper, ownScale } = model;
  const point = doubles(ownScale.length);
  for (let j = 0; j < point.length; j++) {
    if (x[j] - lower[j] < ZERO_TOLERANCE && lower[j] - x[j] < slack) point[j] = ownScale[j] * lower[j];
    else if (upper[j] - x[j] < ZERO_TOLERANCE && x[j] - upper[j] < slack) point[j] = ownScale[j] * upper[j];
    else if (Math.abs(x[j]) >= ZERO_TOLERANCE) point[j] = ownScale[j] * x[j];
  }
  return point;
}

function withoutNoise(values: Float64Array): Float64Array {
  const least = ZERO_TOLERANCE * largest(values);
  return values.map((value) => (Math.abs(value) > least ? value : 0));
}

/**
 * Turns multipliers of the model's equations into multipliers of the problem's rows. A row that became a bound gets
 * the reduced cost of its variable, if `leansUp` says that this is the bound in use.
 */
function byRow(
  model: Model,
  y: Float64Array,
  costs: Float64Array | null,
  leansUp: (variable: number, reducedCost: number) => boolean | null,
): Float64Array {
  const { problem, outline, rowScale, ownScale, matrix } = model;
  const result = doubles(problem.rows.length);
  for (let i = 0; i < y.length; i++) if (outline.rows[i] < result.length) result[outline.rows[i]] = y[i] * rowScale[i];
  const isRow = (bound: Bound | null): bound is Bound => bound !== null && bound.constraint < result.length;
  for (let j = 0; j < ownScale.length; j++) {
    const { lower, upper } = outline.ranges[j];
    if (!isRow(lower) && !isRow(upper)) continue;
    const reducedCost = (costs?.[j] ?? 0) - dotColumn(matrix, j, y);
    const atUpper = leansUp(j, reducedCost);
    // A variable with only an upper bound is turned round, and rests there as at a lower one.
    const bound = atUpper ? lower && upper : (lower ?? upper);
    if (atUpper === null || !isRow(bound) || Math.abs(reducedCost) < ZERO_TOLERANCE) continue;
    const row = bound.constraint;
    result[row] = reducedCost / (ownScale[j] * toNumber(problem.rows[row].terms[0].coefficient));
  }
  return result;
}

/** The dual solution of any basis, in the user's signs. */
export function dualsOf(state: State): Float64Array {
  const { model, partition } = state;
  const { costs, lower, upper, source, costScale, unitOf } = model;
  const y = state.multipliers(costs);
  for (let i = 0; i < y.length; i++) {
    if (partition.status[unitOf[i]] === BASIC || Math.abs(y[i]) < ZERO_TOLERANCE / 100) y[i] = 0;
  }
  const leansUp = (j: number, reducedCost: number): boolean | null => {
    if (partition.status[j] === BASIC) return null;
    return lower[j] === upper[j] ? reducedCost < 0 : partition.status[j] === AT_UPPER;
  };
  const duals = byRow(model, y, costs, leansUp);
  for (let i = 0; i < duals.length; i++) duals[i] = (-source.sense * duals[i]) / costScale;
  return duals;
}

/** A verdict in the user's terms. Signs that are wrong within the tolerances become zeros; the residuals then tell. */
export function answerOf(
  run: RevisedRun,
  verdict: Exclude<Verdict, { status: 'pivot-limit' | 'numerical-trouble' }>,
): Answer {
  const { state } = run;
  const { model } = state;
  const { facing, sense } = model.source;
  if (verdict.status === 'infeasible') {
    const y = byRow(model, withoutNoise(verdict.multipliers), null, (_, reducedCost) => reducedCost < 0);
    return { status: 'infeasible', farkas: y.map((value, i) => (facing[i] * value > 0 ? 0 : -value)) };
  }
  const x = pointOf(model, state.x, run.primalTolerance);
  if (verdict.status === 'unbounded')
    return { status: 'unbounded', x, ray: userValues(model, withoutNoise(verdict.direction)) };
  const duals = dualsOf(state);
  for (let i = 0; i < duals.length; i++) if (sense * facing[i] * duals[i] < 0) duals[i] = 0;
  return { status: 'optimal', x, duals };
}

/** A second optimum one edge away; null if every edge loses, undefined if only a longer search could tell. */
export function anotherOptimum(run: RevisedRun): Float64Array | null | undefined {
  const { state, ratioTest } = run;
  const { order } = state.partition;
  let isOpen = false;
  for (let slot = state.basic.length; slot < order.length; slot++) {
    const variable = order[slot];
    if (state.move[variable] === 0 || !(state.gain(variable) >= -run.dualTolerance)) continue;
    isOpen = true;
    if (!state.model.isTextbook) break;
    const winner = primalRatioTest(run, variable);
    const length = Math.min(
      state.upper[variable] - state.lower[variable],
      winner < 0 ? Infinity : ratioTest.ratio(winner),
    );
    if (length < 100 * run.primalTolerance) continue;
    const along = length < Infinity ? length : 1 / state.model.scale[variable];
    const other = state.edge(variable).map((rate, j) => state.x[j] + along * rate);
    return pointOf(state.model, other, run.primalTolerance);
  }
  return isOpen ? undefined : null;
}
