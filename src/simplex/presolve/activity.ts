import { add, compare, isZero, mul, type Rational, ZERO } from '../../math/rational.ts';
import { type Entry, easiestSide, type Side } from './undo.ts';
import { type Bound, boundOn, roughly, type WorkRow, type Workspace } from './workspace.ts';

// A row's activity is the value of its left side. Its easiest activity toward a side is the one that the bounds allow
// and that suits that side best: the least for ≤, the greatest for ≥.

export const easiestBound = (work: Workspace, entry: Entry, side: Side): Bound | null =>
  boundOn(work.variables[entry.variable], easiestSide(entry, side));

export const easiestBounds = (work: Workspace, entries: readonly Entry[], side: Side): (Bound | null)[] =>
  entries.map((entry) => easiestBound(work, entry, side));

/** Null when it is infinite. */
export function easiestActivity(
  work: Workspace,
  entries: readonly Entry[],
  side: Side,
  omitted?: Entry,
): Rational | null {
  let sum = ZERO;
  for (const entry of entries) {
    if (entry === omitted) continue;
    const bound = easiestBound(work, entry, side);
    if (!bound) return null;
    if (!isZero(bound.value)) sum = add(sum, mul(entry.coefficient, bound.value));
  }
  return sum;
}

/** Positive when the row has room to spare at its easiest activity, zero when it has none, negative when it fails. */
export function room(work: Workspace, row: WorkRow, side: Side): number {
  let rough = 0;
  let size = 0;
  for (const entry of row.entries) {
    const bound = easiestBound(work, entry, side);
    if (!bound) return 1;
    rough -= entry.rough * bound.rough;
    size += Math.abs(entry.rough * bound.rough);
  }
  const rhs = roughly(row.rhs);
  // Each term is within four roundings of its value, and each addition makes one more.
  const error = (row.entries.length + 5) * Number.EPSILON * (size + Math.abs(rhs));
  if (Math.abs(rough + rhs) > error) return side * (rough + rhs);
  // Only a true zero is roughly zero.
  if (size === 0 && rhs === 0) return 0;
  const exact = easiestActivity(work, row.entries, side);
  return exact ? side * compare(row.rhs, exact) : 1;
}
