import { add, compare, equals, isZero, mul, sign, sub } from '../../math/rational.ts';
import { inWords } from './reduction.ts';
import { easiestSide, type Side, without } from './undo.ts';
import { type Bound, boundOn, rely, sidesOf, type Workspace, type WorkVariable } from './workspace.ts';

/** Takes out a variable whose value is settled. */
export function reduceVariable(work: Workspace, variable: WorkVariable): void {
  const { lower, upper } = variable;
  if (lower && upper && equals(lower.value, upper.value)) {
    rely(upper);
    fix(work, variable, lower, null);
    return;
  }
  const side = dominantSide(work, variable);
  const bound = side && boundOn(variable, side);
  if (bound) fix(work, variable, bound, side);
}

/** The way in which the variable improves the objective, if no row gets tighter for it. */
function dominantSide(work: Workspace, { cost, entries }: WorkVariable): Side | null {
  // Fixing a variable that costs nothing would hide other optima.
  if (isZero(cost)) return null;
  const side = sign(cost) > 0 === (work.problem.objective?.sense === 'max') ? 1 : -1;
  for (const entry of entries) {
    const sides = sidesOf(work.rows[entry.row]);
    if (sides.length > 1 || easiestSide(entry, sides[0]) !== side) return null;
  }
  return side;
}

/** `pushed` is the way in which the objective drives it there, unless its bounds leave no choice. */
function fix(work: Workspace, variable: WorkVariable, bound: Bound, pushed: Side | null): void {
  const { index, name, cost, entries } = variable;
  const { value, origin } = bound;
  rely(bound);
  for (const entry of entries) {
    const row = work.rows[entry.row];
    row.entries = without(row.entries, entry);
    if (!isZero(value)) row.rhs = sub(row.rhs, mul(entry.coefficient, value));
    row.changed = true;
  }
  if (!isZero(value)) work.constant = add(work.constant, mul(cost, value));
  variable.removed = true;
  work.held.push(origin);
  work.undos.push({ undo: { kind: 'fix', variable: index, value, cost, column: entries } });
  work.report(() => {
    const reason = pushed
      ? `The objective wants ${name} ${pushed > 0 ? 'high' : 'low'} and no row objects, so it is`
      : `${name} can only be`;
    return {
      kind: pushed ? 'dominated-variable' : 'fixed-variable',
      sentence: `${reason} ${inWords(value)} and leaves the problem.`,
      constraints: [origin],
      variables: [index],
      bounds: [{ variable: index, relation: '=', value }],
    };
  });
}

/** Bounds that cross as given contradict each other without the help of any row. */
export function checkBounds(work: Workspace): void {
  for (const { index, name, lower, upper } of work.variables) {
    if (!lower || !upper || compare(lower.value, upper.value) <= 0) continue;
    work.contradiction = [];
    const sentence = `The lower bound of ${name} is above its upper bound, so the problem is infeasible.`;
    const constraints = [lower.origin, upper.origin];
    work.report(() => ({ kind: 'infeasible', sentence, constraints, variables: [index], bounds: [] }));
    return;
  }
}
