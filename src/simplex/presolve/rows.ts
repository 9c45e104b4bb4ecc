import { rational } from '../../math/rational.ts';
import { easiestBound, easiestBounds, room } from './activity.ts';
import { absorbRow, imposeBound } from './bounds.ts';
import { boundInWords, type NewBound, type ReductionKind } from './reduction.ts';
import { substitute } from './substitution.ts';
import { opposite, type Side } from './undo.ts';
import { type Bound, rely, sidesOf, type WorkRow, type Workspace } from './workspace.ts';

/** Applies the first reduction that fits a row, if any does. */
export function reduceRow(work: Workspace, row: WorkRow): void {
  const side = sidesOf(row)[0];
  const isEquation = row.relation === '=';
  const ahead = room(work, row, side);
  const behind = room(work, row, opposite(side));
  if (ahead < 0) contradict(work, row, side);
  else if (isEquation && behind < 0) contradict(work, row, opposite(side));
  else if (row.entries.length === 0) drop(work, row, 'empty-row', 'has no variables left and holds, so it goes', []);
  else if (!isEquation && behind <= 0) {
    const reasons = easiestBounds(work, row.entries, opposite(side));
    drop(work, row, 'redundant-row', 'holds wherever the bounds of its variables do, so it goes', reasons);
  } else if (row.entries.length === 1) toBound(work, row);
  else if (ahead === 0) force(work, row, side);
  else if (behind === 0) force(work, row, opposite(side));
  else if (row.entries.length === 2 && isEquation) substitute(work, row);
}

function report(
  work: Workspace,
  { index, name, entries }: WorkRow,
  kind: ReductionKind,
  predicate: string | (() => string),
  reasons: readonly (Bound | null)[],
  bounds: readonly NewBound[] = [],
): void {
  for (const reason of reasons) rely(reason);
  work.report(() => ({
    kind,
    sentence: `Row ${name} ${typeof predicate === 'string' ? predicate : predicate()}.`,
    constraints: [...new Set([index, ...reasons.flatMap((bound) => (bound ? [bound.origin] : []))])],
    variables: entries.map(({ variable }) => variable),
    bounds,
  }));
}

function drop(...reduction: Parameters<typeof report>): void {
  const [work, row] = reduction;
  report(...reduction);
  work.removeRow(row);
}

function contradict(work: Workspace, row: WorkRow, side: Side): void {
  const why = row.entries.length === 0 ? 'has no variables left and is false' : 'cannot hold within the bounds';
  report(work, row, 'infeasible', `${why}, so the problem is infeasible`, easiestBounds(work, row.entries, side));
  work.contradiction = [{ row: row.index, entries: row.entries, multiplier: rational(side) }];
}

function toBound(work: Workspace, row: WorkRow): void {
  const entry = row.entries[0];
  const { name, lower, upper } = work.variables[entry.variable];
  const found = absorbRow(work, row, entry).at(0);
  const isEquation = row.relation === '=';
  const bound: NewBound | undefined = found && isEquation ? { ...found, relation: '=' } : found;
  const predicate = (): string =>
    `has only one variable and ${bound ? `becomes the bound ${boundInWords(name, bound)}` : 'repeats its bounds'}`;
  drop(work, row, 'singleton-row', predicate, isEquation ? [lower, upper] : [], bound ? [bound] : []);
}

function force(work: Workspace, row: WorkRow, side: Side): void {
  const reasons = easiestBounds(work, row.entries, side);
  const bounds: NewBound[] = [];
  for (const entry of row.entries) {
    const bound = easiestBound(work, entry, side);
    if (!bound) continue;
    rely(bound);
    imposeBound(work, row, side, entry, bound);
    bounds.push({ variable: entry.variable, relation: '=', value: bound.value });
  }
  const predicate = 'can hold only with each of its variables at a bound, which fixes them';
  drop(work, row, 'forcing-row', predicate, reasons, bounds);
}
