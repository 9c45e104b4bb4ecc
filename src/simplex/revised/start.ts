import { isZero } from '../../math/rational.ts';
import type { Row } from '../../problem/problem.ts';
import { tightAt } from '../basis.ts';
import type { Range } from '../columns.ts';
import { Progress } from '../exact/progress.ts';
import { startingTableau } from '../exact/start.ts';
import { checkSize } from '../exact/tableau.ts';
import type { OnProgress, SolveOptions } from '../options.ts';
import { unitColumnsOf } from '../unit-columns.ts';
import { crash } from './crash.ts';
import type { Model } from './model.ts';
import { AT_LOWER, AT_UPPER, BASIC } from './partition.ts';
import { EITHER_WAY, State } from './state.ts';

// Nothing here counts as a pivot.

/** A set-up exchange has a pivot of at least this share of the largest in its column. */
const SAFE_SHARE = 0.01;
const SMALLEST_PIVOT = 1e-7;

/** Step 0. The textbook profile starts in the very basis of the exact engine. */
export function startingState(model: Model, options: SolveOptions, onProgress?: OnProgress): State {
  const { start } = options;
  const { problem, own, unitOf, isTextbook, source } = model;
  if (isTextbook && !source.outOfRange) {
    checkSize(unitOf.length, own, 'The start of the textbook profile', 'Use --profile solver.');
    if (startsAtSlacks(model, options)) return new State(model, slackOrder(model));
    const { basic, nonbasic, atUpper } = startingTableau(model.form(), options, new Progress(onProgress));
    const state = new State(model, Int32Array.from([...basic, ...nonbasic]));
    for (const variable of nonbasic) if (atUpper[variable]) state.rest(variable, AT_UPPER);
    return state;
  }
  const order = slackOrder(model);
  if (!start && !isTextbook) crash(model, order, options.method, options.unitColumns ? unitColumnsOf(problem) : []);
  const state = new State(model, order);
  if (source.outOfRange) return state;
  if (start) holdTight(state, new Set(tightAt(problem, model.form().constraints, start)));
  state.computeValues(1);
  for (let j = 0; j < own; j++) if (state.move[j] === EITHER_WAY) enterFree(state, j);
  return state;
}

function slackOrder({ unitOf, own }: Model): Int32Array {
  const order = new Int32Array(unitOf.length + own);
  order.set(unitOf);
  for (let j = 0; j < own; j++) order[unitOf.length + j] = j;
  return order;
}

/** True only where the exact engine makes no set-up exchange, so that there is no need to build its tableau. */
function startsAtSlacks({ problem, outline }: Model, { start, unitColumns, method }: SolveOptions): boolean {
  const isAtZero = ({ lower }: Range): boolean => lower !== null && isZero(lower.value);
  const isIdleEquality = ({ relation, rhs }: Row): boolean => relation === '=' && isZero(rhs);
  if (start || unitColumns || !outline.ranges.every(isAtZero)) return false;
  return method === 'dual' || !problem.rows.some(isIdleEquality);
}

/** Makes as many of these constraints tight as are independent. */
function holdTight(state: State, tight: ReadonlySet<number | null>): void {
  const { columns } = state.model.form();
  const isHeld = (j: number): boolean => tight.has(columns[j].constraint) || tight.has(columns[j].upperConstraint);
  for (let j = 0; j < state.model.own; j++) {
    if (state.partition.status[j] === BASIC) continue;
    if (tight.has(columns[j].upperConstraint)) state.rest(j, AT_UPPER);
    if (!isHeld(j)) enter(state, j, (basic, rate) => (isHeld(basic) ? 1 / rate : Infinity));
  }
}

/** Takes the place of an equation's slack if it can, and otherwise goes to the nearest plane either way. */
function enterFree(state: State, variable: number): void {
  const { x, lower, upper } = state;
  enter(state, variable, (basic, rate) =>
    lower[basic] === upper[basic] ? -rate : Math.abs(x[basic] - lower[basic]) / rate,
  );
}

/** Exchanges a variable for the basic one with the least finite cost, if there is one. */
function enter(state: State, entering: number, costOf: (basic: number, rate: number) => number): void {
  const { index, values, count } = state.loadColumn(entering);
  const options = Array.from(index.subarray(0, count), (place) => {
    const rate = Math.abs(values[place]);
    return { place, rate, cost: costOf(state.basic[place], rate) };
  }).filter(({ cost }) => cost < Infinity);
  const safe = options.reduce((least, { rate }) => Math.max(least, SAFE_SHARE * rate), SMALLEST_PIVOT);
  const [best] = options.filter(({ rate }) => rate >= safe).sort((a, b) => a.cost - b.cost);
  if (!best) return;
  const leaving = state.basic[best.place];
  state.advance(entering, (state.x[leaving] - state.lower[leaving]) / values[best.place]);
  state.exchange(entering, leaving, AT_LOWER);
  if (state.factors.needsRefactoring) state.refactor();
}
