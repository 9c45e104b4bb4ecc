import { compare, div, type Rational, sub } from '../../math/rational.ts';
import { isSmall } from '../profile.ts';
import { easiestActivity, easiestBound, easiestBounds } from './activity.ts';
import { boundInWords, type NewBound, type Reduction } from './reduction.ts';
import { type Entry, easiestSide, opposite, type Side, without } from './undo.ts';
import { type Bound, boundOn, isBulky, roughly, sidesOf, type WorkRow, type Workspace } from './workspace.ts';

/** A new bound must cut off this share of the variable's range, or rounds of tiny gains would follow each other. */
const WORTHWHILE = 0.05;
/** Longer rows seldom imply anything, and each implied bound costs a pass over the row. */
const LONGEST_ROW = 40;

/** The bound that a row, read toward `side`, puts on one of its variables; null if it is no news. */
function impliedValue(work: Workspace, row: WorkRow, side: Side, pivot: Entry): Rational | null {
  const rest = easiestActivity(work, row.entries, side, pivot);
  if (!rest) return null;
  const value = div(sub(row.rhs, rest), pivot.coefficient);
  const toward = opposite(easiestSide(pivot, side));
  const known = boundOn(work.variables[pivot.variable], toward);
  return !known || toward * compare(known.value, value) > 0 ? value : null;
}

/** Sets the bound that a row implies, and records it for postsolve. */
export function imposeBound(work: Workspace, row: WorkRow, side: Side, pivot: Entry, bound: Bound): NewBound {
  const toward = opposite(easiestSide(pivot, side));
  work.setBound(work.variables[pivot.variable], toward, bound);
  work.undos.push({ undo: { kind: 'bound', side: toward, pivot, row: row.entries }, made: bound });
  return { variable: pivot.variable, relation: toward > 0 ? '<=' : '>=', value: bound.value };
}

/** Moves all that a row of one or two variables says about `pivot`'s variable into its bounds. */
export function absorbRow(work: Workspace, row: WorkRow, pivot: Entry): NewBound[] {
  const partner = row.entries.find((entry) => entry !== pivot);
  const found: NewBound[] = [];
  for (const side of sidesOf(row)) {
    const value = impliedValue(work, row, side, pivot);
    if (!value) continue;
    const origin = (partner && easiestBound(work, partner, side)?.origin) ?? row.index;
    found.push(imposeBound(work, row, side, pivot, { value, rough: roughly(value), origin, spare: null }));
  }
  return found;
}

/** Bound tightening. The new bounds are spare: they stay only if they prove useful. */
export function tightenBounds(work: Workspace): void {
  // Bounds for variables that have none are many and seldom useful, so a large problem goes without.
  const fromScratch = isSmall(work.problem);
  for (const row of work.rows) {
    if (row.removed || row.entries.length > LONGEST_ROW) continue;
    for (const side of sidesOf(row))
      for (const pivot of promising(work, row, side, fromScratch)) tighten(work, row, side, pivot);
  }
}

/** The entries whose variable, by an estimate in doubles, gets a much better bound from this row. */
function promising(work: Workspace, row: WorkRow, side: Side, fromScratch: boolean): Entry[] {
  let spare = roughly(row.rhs);
  let open: Entry | null = null;
  for (const entry of row.entries) {
    const bound = easiestBound(work, entry, side);
    if (bound) spare -= entry.rough * bound.rough;
    else if (open) return [];
    else open = entry;
  }
  // A row that its bounds contradict or force is left to the row reductions.
  if (!open && !(side * spare > 1e-9 * Math.abs(roughly(row.rhs)))) return [];
  return (open ? [open] : row.entries).filter((entry) => {
    const near = easiestBound(work, entry, side)?.rough ?? 0;
    const far = easiestBound(work, entry, opposite(side));
    if (!far) return fromScratch;
    const gain = opposite(easiestSide(entry, side)) * (far.rough - near - spare / entry.rough);
    return gain > WORTHWHILE * Math.abs(far.rough - near);
  });
}

function tighten(work: Workspace, row: WorkRow, side: Side, pivot: Entry): void {
  const value = impliedValue(work, row, side, pivot);
  const near = easiestBound(work, pivot, side);
  if (!value || isBulky(value) || (near && easiestSide(pivot, side) * compare(near.value, value) < 0)) return;
  const needs = easiestBounds(work, without(row.entries, pivot), side);
  const spare = { previous: easiestBound(work, pivot, opposite(side)), needs };
  const made = { value, rough: roughly(value), origin: row.index, spare };
  const bound = imposeBound(work, row, side, pivot, made);
  const { name } = work.variables[pivot.variable];
  const describe = (): Reduction => ({
    kind: 'tightened-bound',
    sentence: `Row ${row.name} and the bounds of its other variables imply ${boundInWords(name, bound)}.`,
    constraints: [row.index],
    variables: [pivot.variable],
    bounds: [bound],
  });
  work.report(describe, made);
}
