import { compare, div, mul, type Rational, rational } from '../../math/rational.ts';
import type { ReductionKind } from './reduction.ts';
import { opposite, type Side } from './undo.ts';
import { sidesOf, type WorkRow, type Workspace } from './workspace.ts';

/** Finds rows whose left sides are multiples of each other, and keeps at most one facing each way. */
export function reduceDuplicates(work: Workspace): void {
  const seen = new Map<number, WorkRow[]>();
  for (const row of work.rows) {
    if (row.removed || row.entries.length === 0) continue;
    const key = fingerprint(row);
    const similar = seen.get(key);
    if (!similar) {
      seen.set(key, [row]);
      continue;
    }
    for (const earlier of similar) {
      const ratio = earlier.removed || row.removed ? null : ratioOf(row, earlier);
      if (ratio) reducePair(work, earlier, row, ratio);
      if (work.contradiction) return;
    }
    seen.set(key, [...similar.filter(({ removed }) => !removed), row].slice(-MOST_COMPARED));
  }
}

/** Keeps the search linear when many different rows share a fingerprint. */
const MOST_COMPARED = 8;

/** The same for parallel rows, except when rounding to single precision falls between them. */
function fingerprint({ entries }: WorkRow): number {
  let hash = 0;
  for (const { variable, rough } of entries) {
    hash = (Math.imul(hash, 0x01000193) + variable + 0x10001 * 4096 * Math.fround(rough / entries[0].rough)) | 0;
  }
  return hash;
}

/** The number that `row` is times `base`, if there is one. */
function ratioOf(row: WorkRow, base: WorkRow): Rational | null {
  if (row.entries.length !== base.entries.length) return null;
  const ratio = div(row.entries[0].coefficient, base.entries[0].coefficient);
  const matches = row.entries.every(({ variable, coefficient }, k) => {
    const other = base.entries[k];
    return variable === other.variable && compare(coefficient, mul(ratio, other.coefficient)) === 0;
  });
  return matches ? ratio : null;
}

function reducePair(work: Workspace, row: WorkRow, twin: WorkRow, ratio: Rational): void {
  const sides = sidesOf(row);
  const twinSides = sidesOf(twin).map((side) => (ratio.num > 0n ? side : opposite(side)));
  // Positive when the twin's plane lies above the row's.
  const gap = compare(div(twin.rhs, ratio), row.rhs);
  const facing = sides.find((side) => twinSides.includes(opposite(side)) && side * gap >= 0);
  const covers = (own: readonly Side[], other: readonly Side[], lead: number): boolean =>
    other.every((side) => own.includes(side) && side * lead >= 0);
  if (facing && gap !== 0) {
    work.contradiction = [
      { row: row.index, entries: row.entries, multiplier: rational(facing) },
      { row: twin.index, entries: twin.entries, multiplier: div(rational(-facing), ratio) },
    ];
    report(work, 'infeasible', twin, row, 'and they contradict each other, so the problem is infeasible');
  } else if (covers(sides, twinSides, gap)) dropWeaker(work, twin, row);
  else if (covers(twinSides, sides, -gap)) dropWeaker(work, row, twin);
  else if (facing) {
    work.undos.push({ undo: { kind: 'merge', row: row.index, side: facing, twin: twin.index, ratio } });
    row.relation = '=';
    row.changed = true;
    work.removeRow(twin);
    report(work, 'duplicate-row', twin, row, 'and the two make one equation');
  }
}

function dropWeaker(work: Workspace, weaker: WorkRow, stronger: WorkRow): void {
  work.removeRow(weaker);
  report(work, 'duplicate-row', weaker, stronger, 'and asks no more, so it goes');
}

function report(work: Workspace, kind: ReductionKind, row: WorkRow, other: WorkRow, finding: string): void {
  const sentence = `Row ${row.name} is parallel to row ${other.name} ${finding}.`;
  work.report(() => ({ kind, sentence, constraints: [row.index, other.index], variables: [], bounds: [] }));
}
