import type { Vector } from '../../math/vector.ts';
import { basisOf } from '../basis.ts';
import { choiceAt } from '../choice.ts';
import { constraintAt } from '../columns.ts';
import { cellsOf } from '../profile.ts';
import type { Edge, Pivot, Step } from '../step.ts';
import type { Cursor } from './cursor.ts';
import { toShortRational, toShortVector } from './doubles.ts';
import { violatedSide } from './dual-pricing.ts';
import { dualsOf, pointOf } from './evidence.ts';
import { userValues } from './model.ts';
import { objectiveValue } from './numeric.ts';
import { AT_UPPER } from './partition.ts';
import { SMALLEST_RATE } from './ratio-test.ts';
import { brokenConstraints } from './residuals.ts';
import { DEGENERATE, DUAL, LONG_STEP, TO_UPPER } from './run.ts';
import type { State } from './state.ts';
import { tabulate } from './tabulate.ts';

const MOST_CELLS = 20_000;
/** In the model's scale. It is wider than a perturbation, which a replay leaves out. */
const VISIBLE = 1e-5;
const TOLERANCE = 1e-8;

/** Where one variable stops a step, in the user's units. */
interface Limit {
  readonly variable: number;
  readonly ratio: number;
  readonly atUpper: boolean;
}

export function tightOf({ model, partition }: State): number[] {
  const held = partition
    .nonbasic()
    .flatMap((j) => constraintAt(model.form().columns[j], partition.status[j] === AT_UPPER) ?? []);
  return held.sort((a, b) => a - b);
}

const isFeasible = (state: State): boolean => state.basic.every((j) => state.violation(j) <= TOLERANCE);

/** Whether the walk believed itself feasible here, in which case slight violations are those of its perturbation. */
export function looksFeasible({ state, phase, walk, index }: Cursor): boolean {
  const tolerance = phase === 2 && !(walk.log.flags[index] & DUAL) ? VISIBLE : TOLERANCE;
  return state.basic.every((j) => state.violation(j) <= tolerance * (1 + Math.abs(state.x[j])));
}

export function positionOf({ model, x: values }: State): { x: Vector; objective: Step['objective'] } {
  const x = pointOf(model, values, TOLERANCE);
  return { x: toShortVector(x), objective: toShortRational(objectiveValue(model.source, x)) };
}

/** Everything about the cursor's step. Leaves the cursor on the next one. */
export function describeStep(cursor: Cursor): Step {
  const { state, index, phase, walk } = cursor;
  const { model } = state;
  const tight = tightOf(state);
  const isTabulated = cellsOf(walk.problem) <= MOST_CELLS;
  const isRepairing = phase === 1 && !(walk.log.flags[index] & DUAL) && !isFeasible(state);
  const penalties = isRepairing
    ? model.scale.map((unit, j) => (clearlyViolatedSide(state, j) === 0 ? 0 : clearlyViolatedSide(state, j) * unit))
    : null;
  state.restore();
  state.computeReducedCosts();
  return {
    index,
    phase,
    ...positionOf(state),
    tight,
    violated: looksFeasible(cursor)
      ? []
      : brokenConstraints(model.source, pointOf(model, state.x)).map(({ constraint }) => constraint),
    degenerate: state.basic.some((j) => Math.abs(state.violation(j)) <= TOLERANCE),
    duals: toShortVector(dualsOf(state)),
    basis: basisOf(walk.problem, model.form().constraints, tight),
    tableau: isTabulated ? tabulate(state, penalties) : null,
    edges: isTabulated ? edgesAt(cursor, penalties) : [],
    next: index < walk.pivots ? describePivot(cursor) : null,
  };
}

/** −1 below the lower bound, 1 above the upper one, otherwise 0. */
const clearlyViolatedSide = (state: State, variable: number): number =>
  state.violation(variable) > TOLERANCE ? violatedSide(state, variable) : 0;

/** With `mayViolate`, a variable beyond a bound stops the step where it comes back, and never on its way out. */
function primalLimits(state: State, entering: number, mayViolate: boolean): Limit[] {
  const { x, lower, upper, model } = state;
  const { index, values, count } = state.loadColumn(entering);
  const direction = state.direction(entering);
  const limits = Array.from(index.subarray(0, count)).flatMap((place) => {
    const variable = state.basic[place];
    const change = -direction * values[place];
    const side = mayViolate ? clearlyViolatedSide(state, variable) : 0;
    if (Math.abs(change) < SMALLEST_RATE || side * change > 0) return [];
    const atUpper = (side || change) > 0;
    const distance = (atUpper ? upper : lower)[variable] - x[variable];
    return { variable, atUpper, ratio: Math.abs(distance) < TOLERANCE ? 0 : Math.max(0, distance / change) };
  });
  const flip = { variable: entering, atUpper: direction > 0, ratio: upper[entering] - lower[entering] };
  return [[flip], limits].flatMap((some) => inOrder(state, some, model.scale[entering]));
}

/** In phase I a reduced cost of the wrong sign stops the step where it comes back to zero. */
function dualLimits(state: State, leaving: number, side: number): Limit[] {
  const { model, move, reducedCosts } = state;
  const { index, values, count } = state.loadRow(leaving);
  const limits = Array.from(index.subarray(0, count)).flatMap((variable) => {
    const direction = state.direction(variable) * (state.gain(variable) > VISIBLE ? -1 : 1);
    const rate = side * direction * values[variable];
    if (move[variable] === 0 || rate < SMALLEST_RATE) return [];
    const distance = direction * reducedCosts[variable];
    return { variable, atUpper: false, ratio: distance < TOLERANCE ? 0 : distance / rate };
  });
  return inOrder(state, limits, 1 / (model.scale[leaving] * model.costScale));
}

const inOrder = ({ partition }: State, limits: readonly Limit[], unit: number): Limit[] =>
  limits
    .filter(({ ratio }) => ratio < Infinity)
    .map((limit) => ({ ...limit, ratio: limit.ratio * unit }))
    .sort((a, b) => partition.slotOf[a.variable] - partition.slotOf[b.variable]);

function nearest(limits: readonly Limit[]): Limit[] {
  const least = limits.reduce((low, { ratio }) => Math.min(low, ratio), Infinity);
  return limits.filter(({ ratio }) => ratio <= least * (1 + 1e-10)).sort((a, b) => a.variable - b.variable);
}

function edgesAt(cursor: Cursor, penalties: Float64Array | null): Edge[] {
  const { state, index, walk } = cursor;
  const { model } = state;
  const mayViolate = !looksFeasible(cursor);
  if (penalties) {
    state.costs.set(penalties);
    state.computeReducedCosts();
  }
  const unit = penalties
    ? penalties.reduce((least, p) => (p === 0 ? least : Math.min(least, Math.abs(p))), Infinity)
    : 1;
  const candidates = state.partition.nonbasic().filter((variable) => state.move[variable] !== 0);
  return candidates.map((variable) => {
    const tied = nearest(primalLimits(state, variable, mayViolate));
    const isTaken = walk.log.entering[index] === variable;
    const limit = tied.find((option) => isTaken && option.variable === walk.log.leaving[index]) ?? tied.at(0);
    const direction = userValues(model, state.edge(variable)).map((rate) => rate / model.scale[variable]);
    return {
      variable,
      direction: toShortVector(direction),
      improving: state.gain(variable) > TOLERANCE * unit,
      length: limit ? toShortRational(limit.ratio) : null,
      blocker: limit ? constraintAt(model.form().columns[limit.variable], limit.atUpper) : null,
    };
  });
}

function describePivot(cursor: Cursor): Pivot {
  const { state, index, walk } = cursor;
  const { model, partition } = state;
  const [entering, leaving, flags] = [walk.log.entering[index], walk.log.leaving[index], walk.log.flags[index]];
  const toUpper = (flags & TO_UPPER) !== 0;
  const limits =
    flags & DUAL ? dualLimits(state, leaving, toUpper ? 1 : -1) : primalLimits(state, entering, cursor.phase === 1);
  const released = constraintAt(model.form().columns[entering], partition.status[entering] === AT_UPPER);
  cursor.seek(index + 1, true);
  const { x, objective } = positionOf(state);
  return {
    kind: entering === leaving ? 'flip' : flags & DUAL ? 'dual' : 'primal',
    entering,
    leaving,
    ratios: limits.map(({ variable, ratio }) => ({ variable, ratio: toShortRational(ratio) })),
    tied: nearest(limits).length > 1,
    degenerate: (flags & DEGENERATE) !== 0,
    longStep: (flags & LONG_STEP) !== 0,
    byHand: false,
    choice: choiceAt(walk.choices, index),
    mistakes: [],
    released,
    blocker: constraintAt(model.form().columns[leaving], toUpper),
    to: x,
    objective,
  };
}
