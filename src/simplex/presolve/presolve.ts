import { equals, ONE } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import type { Problem } from '../../problem/problem.ts';
import { termsOf } from '../../problem/terms.ts';
import { withLazy } from '../lazy.ts';
import { tightenBounds } from './bounds.ts';
import { reduceDuplicates } from './duplicates.ts';
import { type Equilibrated, equilibrated, unscaled } from './equilibration.ts';
import type { Reduction } from './reduction.ts';
import { reduceRow } from './rows.ts';
import type { Undo } from './undo.ts';
import { checkBounds, reduceVariable } from './variables.ts';
import { type Bound, type Contradiction, rely, type WorkRow, Workspace, type WorkVariable } from './workspace.ts';

/** A smaller problem with the same answer, and the way back. Plain data. */
export interface Presolved {
  /** Has no variables and no rows when presolve found the answer by itself. */
  readonly reduced: Problem;
  readonly reductions: readonly Reduction[];
  /** The original index of each variable, row and constraint of the reduced problem. */
  readonly variables: readonly number[];
  readonly rows: readonly number[];
  readonly constraints: readonly number[];
  /** The original constraints that hold the removed variables in place. */
  readonly held: readonly number[];
  readonly rowScales: Vector;
  readonly variableScales: Vector;
  readonly undos: readonly Undo[];
  readonly contradiction: Contradiction | null;
}

/** Every step is exact. `scales` may decline equilibration for a reduced problem whose engine does its own. */
export function presolve(problem: Problem, scales: (reduced: Problem) => boolean = () => true): Presolved {
  const work = new Workspace(problem);
  checkBounds(work);
  simplify(work);
  if (!work.contradiction) tightenBounds(work);
  simplify(work);
  const remaining = <T extends { removed: boolean }>(items: T[]): T[] =>
    work.contradiction ? [] : items.filter(({ removed }) => !removed);
  const [variables, rows] = [remaining(work.variables), remaining(work.rows)];
  settleBounds(variables);
  const plain = reducedProblem(work, variables, rows);
  const scaled = scales(plain) ? equilibrated(plain) : null;
  const { problem: reduced, rowScales, variableScales } = scaled ?? unscaled(plain);
  const constraints = rows.map(({ index }) => index);
  for (const { lower, upper } of variables) {
    if (lower) constraints.push(lower.origin);
    if (upper) constraints.push(upper.origin);
  }
  const presolved = {
    reduced,
    variables: variables.map(({ index }) => index),
    rows: constraints.slice(0, rows.length),
    constraints,
    held: work.held,
    rowScales,
    variableScales,
    undos: work.undos.filter(({ made }) => !made?.spare).map(({ undo }) => undo),
    contradiction: work.contradiction,
  };
  const reports = work.reductions.filter(({ made }) => !made?.spare);
  return withLazy(presolved, 'reductions', () => {
    const reductions = reports.map(({ describe }) => describe());
    return scaled ? [...reductions, equilibration(scaled, variables, rows)] : reductions;
  });
}

/** The problem as it is, for a second try without the reductions. */
export function unreduced(problem: Problem): Presolved {
  const { rowScales, variableScales } = unscaled(problem);
  const sentence = 'The reduced problem led to numerical trouble, so the problem was solved as it was given.';
  return {
    reduced: problem,
    reductions: [{ kind: 'abandoned', sentence, constraints: [], variables: [], bounds: [] }],
    variables: [...problem.variables.keys()],
    rows: [...problem.rows.keys()],
    constraints: [...constraintsOf(problem).keys()],
    held: [],
    rowScales,
    variableScales,
    undos: [],
    contradiction: null,
  };
}

/** Repeats the reductions until none applies. Each removes a row or a variable, so this ends. */
function simplify(work: Workspace): void {
  for (let done = -1; done < work.reductions.length && !work.contradiction; ) {
    done = work.reductions.length;
    for (const variable of work.variables) if (!variable.removed) reduceVariable(work, variable);
    for (const row of work.rows) {
      if (row.removed || !row.changed || work.contradiction) continue;
      row.changed = false;
      reduceRow(work, row);
    }
    if (done === work.reductions.length) reduceDuplicates(work);
  }
}

/** Keeps a spare bound where it improves on a real one. Elsewhere it would only give the walk one more plane to meet. */
function settleBounds(variables: readonly WorkVariable[]): void {
  const improvesOnReal = (bound: Bound | null): boolean =>
    bound !== null && (!bound.spare || improvesOnReal(bound.spare.previous));
  const firm = (bound: Bound | null): Bound | null => (bound?.spare ? firm(bound.spare.previous) : bound);
  for (const { lower, upper } of variables) {
    if (lower?.spare || upper?.spare) [lower, upper].filter(improvesOnReal).forEach(rely);
  }
  for (const variable of variables) {
    variable.lower = firm(variable.lower);
    variable.upper = firm(variable.upper);
  }
}

function reducedProblem(work: Workspace, variables: readonly WorkVariable[], rows: readonly WorkRow[]): Problem {
  const { title, objective, startObjective } = work.problem;
  const renumbered = new Int32Array(work.variables.length);
  for (let j = 0; j < variables.length; j++) renumbered[variables[j].index] = j;
  return {
    title,
    variables: variables.map(({ name, lower, upper }) => ({
      name,
      lower: lower?.value ?? null,
      upper: upper?.value ?? null,
      integer: false,
    })),
    rows: rows.map(({ name, entries, relation, rhs }) => {
      const terms = entries.map(({ variable, coefficient }) => ({ variable: renumbered[variable], coefficient }));
      return { name, terms, relation, rhs };
    }),
    objective: objective && {
      ...objective,
      terms: termsOf(variables.map(({ cost }) => cost)),
      constant: work.constant,
    },
    startObjective: startObjective && termsOf(variables.map(({ startCost }) => startCost)),
  };
}

function equilibration(scaled: Equilibrated, variables: readonly WorkVariable[], rows: readonly WorkRow[]): Reduction {
  const changed = (items: readonly { index: number }[], scales: Vector): number[] =>
    items.filter((_, k) => !equals(scales[k], ONE)).map(({ index }) => index);
  return {
    kind: 'equilibration',
    sentence: 'Rows and variables are scaled by powers of two, to bring the coefficients near 1.',
    constraints: changed(rows, scaled.rowScales),
    variables: changed(variables, scaled.variableScales),
    bounds: [],
  };
}
