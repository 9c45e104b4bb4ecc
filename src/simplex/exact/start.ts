import { isZero, ZERO } from '../../math/rational.ts';
import { isTight, satisfies } from '../../problem/constraints.ts';
import { tightAt } from '../basis.ts';
import type { SolveOptions } from '../options.ts';
import { rangeOf } from '../outline.ts';
import { type UnitColumn, unitColumnsOf } from '../unit-columns.ts';
import { relaxed } from './auxiliary.ts';
import type { Form } from './form.ts';
import { order } from './lazy-fraction.ts';
import { pointOf } from './point.ts';
import { PrimalView } from './primal.ts';
import { Progress } from './progress.ts';
import { least, RatioTest, smallestIndex } from './ratio-test.ts';
import { IntegerTableau } from './tableau.ts';

// Nothing here counts as a pivot.

/** The tableau of step 0. */
export function startingTableau(form: Form, options: SolveOptions, progress = new Progress()): IntegerTableau {
  const { start, method, unitColumns, phaseOne } = options;
  if (start) return tableauAt(form, tightAt(form.problem, form.constraints, start), progress);
  const units = unitColumns ? unitColumnsOf(form.problem) : [];
  const tableau = (units.length === 0 && tableauAtOrigin(form, progress)) || tableauWithUnits(form, units, progress);
  // Those exchanges could cost the dual method its feasibility, and Big-M gives every equality an artificial variable.
  if (method !== 'dual' && phaseOne !== 'big-m') dropIdleEqualities(tableau, progress);
  return phaseOne === 'auxiliary' ? relaxed(tableau) : tableau;
}

function tableauWithUnits(form: Form, units: readonly UnitColumn[], progress: Progress): IntegerTableau {
  const tableau = new IntegerTableau(form);
  progress.setUp(tableau, units, ({ row, variable }) => {
    const leaving = form.problem.variables.length + row;
    // Under the bounded method a row of one variable is a bound, and has no place in the basis.
    if (tableau.rowOf[leaving] >= 0) tableau.apply({ entering: variable, leaving, toUpper: false });
  });
  return withFreeEntered(tableau, progress);
}

/** The first basis is at the origin already, unless a variable is measured from a bound other than 0. */
function tableauAtOrigin(form: Form, progress: Progress): IntegerTableau | null {
  const { problem, constraints, columns } = form;
  const origin = problem.variables.map(() => ZERO);
  if (origin.every((_, variable) => isZero(columns[variable].expression.constant))) return null;
  if (!constraints.every((constraint) => satisfies(constraint, origin))) return null;
  const tight = constraints.flatMap((constraint, index) => (isTight(constraint, origin) ? [index] : []));
  const tableau = tableauAt(form, tight, progress);
  return pointOf(tableau).every(isZero) ? tableau : null;
}

/** Makes as many of these constraints tight as are independent. */
function tableauAt(form: Form, tight: readonly number[], progress: Progress): IntegerTableau {
  const tableau = new IntegerTableau(form);
  const wanted = restsFor(form, tight);
  progress.setUp(tableau, [...wanted], ([variable, toUpper]) => {
    const entering =
      tableau.rowOf[variable] < 0 ? variable : partnerOf(tableau, variable, (other) => !wanted.has(other));
    if (entering !== undefined) tableau.apply({ entering, leaving: variable, toUpper });
  });
  return withFreeEntered(tableau, progress);
}

function withFreeEntered(tableau: IntegerTableau, progress: Progress): IntegerTableau {
  const free = tableau.nonbasic.filter((variable) => tableau.free[variable]);
  progress.setUp(tableau, free, (variable) => enterFree(tableau, variable));
  return tableau;
}

/**
 * The variables that hold these constraints tight, and whether they do so at their upper bound.
 * A bound that a tighter one has replaced counts as moved there.
 */
function restsFor({ columns, constraints, slacks }: Form, tight: readonly number[]): Map<number, boolean> {
  const slackOf = new Map(slacks.map((slack) => [columns[slack].constraint, slack]));
  return new Map(
    tight.map((index) => {
      const slack = slackOf.get(index);
      if (slack !== undefined) return [slack, false];
      const { variable } = constraints[index].terms[0];
      return [variable, columns[variable].upper !== null && rangeOf(constraints[index], index).lower === null];
    }),
  );
}

/** A nonbasic variable that can take a basic one's place: a free one if possible. */
function partnerOf(tableau: IntegerTableau, basic: number, may: (variable: number) => boolean): number | undefined {
  const row = tableau.rowOf[basic];
  const partners = tableau.nonbasic.filter(
    (variable, column) => may(variable) && tableau.matrix.doubles[tableau.cell(row, column)] !== 0,
  );
  return partners.find((variable) => tableau.free[variable]) ?? partners[0];
}

/** Goes to the nearest plane either way, which breaks no constraint that held. Along a line there is none to meet. */
function enterFree(tableau: IntegerTableau, free: number): void {
  const view = new PrimalView(tableau, 2);
  const limits = [1, -1].flatMap((direction) => new RatioTest(view, free, direction, true).tied);
  if (limits.length === 0) return;
  const { variable, atUpper } = smallestIndex(least(limits, (a, b) => order(a.ratio, b.ratio)));
  tableau.apply({ entering: free, leaving: variable, toUpper: atUpper });
}

/** The slack of an equality that holds already leaves at once. It stays only when its row repeats others. */
function dropIdleEqualities(tableau: IntegerTableau, progress: Progress): void {
  const idle = tableau.basic.filter((variable) => tableau.isFixed(variable) && tableau.value(variable).num === 0);
  progress.setUp(tableau, idle, (leaving) => {
    const entering = partnerOf(tableau, leaving, (variable) => !tableau.isFixed(variable));
    if (entering !== undefined) tableau.apply({ entering, leaving, toUpper: false });
  });
}
