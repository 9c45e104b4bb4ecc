import { abs, add, div, equals, isZero, mul, neg, ONE, type Rational, sub } from '../../math/rational.ts';
import { absorbRow } from './bounds.ts';
import { inWords } from './reduction.ts';
import { type Entry, without } from './undo.ts';
import { isBulky, rely, type WorkRow, type Workspace } from './workspace.ts';

/** Dividing by the much smaller coefficient would magnify the revised engine's rounding errors. */
const LOPSIDED = 20;

/** Solves an equation in two variables for one of them, which then leaves the problem. */
export function substitute(work: Workspace, row: WorkRow): void {
  const [pivot, partner] = inOrderOfLeaving(work, row);
  if ([pivot.coefficient, partner.coefficient, row.rhs].some(isBulky)) return;
  const [leaving, staying] = [work.variables[pivot.variable], work.variables[partner.variable]];
  [leaving.lower, leaving.upper, staying.lower, staying.upper].forEach(rely);
  const bounds = absorbRow(work, row, partner);
  work.removeRow(row);
  work.held.push(row.index);
  const offset = div(row.rhs, pivot.coefficient);
  const slope = neg(div(partner.coefficient, pivot.coefficient));
  const column = leaving.entries;
  work.undos.push({ undo: { kind: 'substitute', pivot, partner, rhs: row.rhs, cost: leaving.cost, column } });
  for (const entry of column) replace(work, entry, staying.index, offset, slope);
  work.constant = add(work.constant, mul(leaving.cost, offset));
  staying.cost = add(staying.cost, mul(leaving.cost, slope));
  staying.startCost = add(staying.startCost, mul(leaving.startCost, slope));
  leaving.removed = true;
  work.report(() => ({
    kind: 'substitution',
    sentence: `Row ${row.name} says ${leaving.name} = ${lineInWords(offset, slope, staying.name)}, which replaces ${leaving.name} everywhere.`,
    constraints: [row.index],
    variables: [leaving.index, staying.index],
    bounds,
  }));
}

/** The variable in fewer rows leaves, since that makes less fill-in. */
function inOrderOfLeaving(work: Workspace, { entries: [first, second] }: WorkRow): [Entry, Entry] {
  const ratio = Math.abs(first.rough / second.rough);
  const rowsOf = ({ variable }: Entry): number => work.variables[variable].entries.length;
  const firstLeaves = ratio > LOPSIDED || (ratio >= 1 / LOPSIDED && rowsOf(first) < rowsOf(second));
  return firstLeaves ? [first, second] : [second, first];
}

/** Puts offset + slope · variable in the place of an entry's own variable. */
function replace(work: Workspace, entry: Entry, variable: number, offset: Rational, slope: Rational): void {
  const row = work.rows[entry.row];
  const entries = without(row.entries, entry);
  let at = 0;
  while (at < entries.length && entries[at].variable < variable) at++;
  const present = at < entries.length && entries[at].variable === variable ? entries[at] : null;
  const added = mul(entry.coefficient, slope);
  const coefficient = present ? add(present.coefficient, added) : added;
  if (present) work.dropEntry(present);
  if (isZero(coefficient)) entries.splice(at, 1);
  else entries.splice(at, present ? 1 : 0, work.addEntry(row.index, variable, coefficient));
  row.entries = entries;
  if (!isZero(offset)) row.rhs = sub(row.rhs, mul(entry.coefficient, offset));
  row.changed = true;
}

function lineInWords(offset: Rational, slope: Rational, name: string): string {
  const term = equals(abs(slope), ONE) ? name : `${inWords(abs(slope))} ${name}`;
  if (isZero(offset)) return slope.num < 0n ? `−${term}` : term;
  return `${inWords(offset)} ${slope.num < 0n ? '−' : '+'} ${term}`;
}
