import { isZero, neg, ONE, type Rational } from '../../math/rational.ts';
import type { Sense } from '../../problem/problem.ts';
import { quoted } from '../source.ts';
import { type Cell, isNumeric, isText, type TableRow } from '../table/cells.ts';
import { labelOf } from '../table/layout.ts';
import { BASIS, isTableauHeader } from '../table/recognise.ts';
import type { Sheet } from '../table/sheet.ts';
import { mentions, sensesIn, TOTAL, wordsIn } from '../table/titles.ts';
import { plainName } from '../text/tokens.ts';
import { kindOf, OBJECTIVE } from '../text/vocabulary.ts';

/** Where the parts of a tableau stand. All of its rows have the same length. */
export interface TableauLayout {
  readonly header: TableRow;
  readonly objective: TableRow;
  readonly constraints: readonly TableRow[];
  /** Those of the variables and the slacks. */
  readonly columns: readonly number[];
  readonly valueAt: number;
  /** The coefficient of z in the objective row, where a column or the row's label gives it. */
  readonly scale: Rational | null;
  readonly sense: Sense | null;
}

const VALUE =
  /^(?:r\.?h\.?s\.?|b|bi|xb|l\.?d\.?|sol\p{L}*\.?|val\p{L}*|const\p{L}*\.?|quantity|qty|right.*|result\p{L}*|t\.?i\.?)$/iu;
const ASIDE = /^(?:cb|cj|ci|row|eq\p{L}*\.?|ratios?|minratio|θ|theta|quotient|raz[oóã]\p{L}+|iter\p{L}*)$/iu;
const SET_IT_UP = 'Paste the problem itself, and choose the start under Method.';

const keyOf = (text: string): string => plainName(text).replace(/[_()]/g, '').replace(/[−–]/g, '-');
const isCostRow = (row: TableRow): boolean => /^cj?→?$/i.test(keyOf(labelOf(row)));

function isObjectiveRow(row: TableRow): boolean {
  const label = labelOf(row);
  return (
    /^(?:-?[zpfw]j?|[zc]j?-[zc]j?|Δj?)$/i.test(keyOf(label)) || mentions(label, OBJECTIVE) || sensesIn(label).length > 0
  );
}

export function tableauLayoutOf(sheet: Sheet, isRagged: boolean): TableauLayout {
  const { source } = sheet;
  const first = sheet.rows.find(isTableauHeader) ?? source.fail('This tableau has no header.', { from: 0, to: 0 });
  const isBody = ({ cells }: TableRow): boolean => cells.filter(isNumeric).length > 1;
  for (const row of sheet.rows) if (row !== first && !isBody(row)) skipRemark(sheet, row);
  const [header, ...rows] = aligned([first, ...sheet.rows.filter(isBody)], isRagged);
  const keys = header.cells.map(({ text }) => keyOf(text));
  const using = (column: number): TableRow[] =>
    rows.filter((row) => isNumeric(row.cells[column]) && !isZero(sheet.value(row, column)));
  const zAt = keys.findIndex((key, j) => {
    const [row, other] = /^-?[zpfw]$/i.test(key) ? using(j) : [];
    return row && !other && (labelOf(row) ? isObjectiveRow(row) : /z|p/i.test(key));
  });
  const costs = rows.find(isCostRow);
  const objective =
    costs ??
    (zAt >= 0 ? using(zAt)[0] : (rows.find(isObjectiveRow) ?? rows.findLast((row) => !labelOf(row)))) ??
    source.fail('This tableau has no row for the objective. Label it z.', header.span);
  for (const row of rows.filter((one) => one !== objective && isObjectiveRow(one))) {
    if (!costs) source.fail(`This is a second objective row. ${SET_IT_UP}`, row.span);
    sheet.skip(row.cells, `The row ${quoted(labelOf(row))} is skipped: it follows from the costs.`);
  }
  const constraints = rows.filter((row) => row !== objective && !isObjectiveRow(row));
  const total = constraints.find((row) => mentions(labelOf(row), TOTAL));
  if (total) source.fail(`The row ${quoted(labelOf(total))} is no part of a tableau. Leave it out.`, total.span);

  for (const j of [...keys.keys()].filter((column) => ASIDE.test(keys[column])))
    sheet.skip(
      [header, ...rows].map(({ cells }) => cells[j]),
      `The column ${quoted(header.cells[j].text)} is skipped: it is no variable.`,
    );
  const used = [...keys.keys()].filter(
    (j) =>
      j !== zAt &&
      !ASIDE.test(keys[j]) &&
      !BASIS.test(header.cells[j].text) &&
      constraints.some(({ cells }) => isNumeric(cells[j])),
  );
  const valueAt =
    used.findLast((j) => VALUE.test(keys[j])) ??
    used.slice(-1).find((j) => !keys[j]) ??
    source.fail('This tableau has no column of right-hand sides. Call it rhs.', header.span);
  const columns = used.filter((j) => j !== valueAt && keys[j]);
  const basis = new Set(constraints.map((row) => keyOf(labelOf(row))));
  const artificial = columns.find((j) => /^(?:a|art\w*)\d+$/i.test(keys[j]) && basis.has(keys[j]));
  if (artificial !== undefined)
    source.fail(`This tableau has artificial variables. ${SET_IT_UP}`, header.cells[artificial]);
  for (const j of [...Array(used[0]).keys(), ...used, zAt, header.cells.findIndex(({ text }) => BASIS.test(text))])
    sheet.use(header.cells[j]);
  for (const row of rows) {
    sheet.use(row.cells.find((cell) => isText(cell) && !cell.isUsed));
    if (zAt >= 0) sheet.value(row, zAt);
  }

  const z = zAt < 0 ? null : sheet.value(objective, zAt);
  const holdsCosts = costs !== undefined || /^-|^cj?-zj?$/i.test(keyOf(labelOf(objective)));
  const senses = sensesIn(
    sheet.rows
      .map(labelOf)
      .join(' ')
      .replace(/min\.? ?ratio/gi, ''),
  );
  const scale = z ? (keys[zAt].startsWith('-') ? neg(z) : z) : holdsCosts ? neg(ONE) : null;
  return { header, objective, constraints, columns, valueAt, scale, sense: senses.length === 1 ? senses[0] : null };
}

/** Without delimiters an empty corner leaves no cell, so such rows are lined up at their right ends. */
function aligned(rows: readonly TableRow[], isRagged: boolean): TableRow[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return rows.map(({ cells, span }) => {
    const padding = Array.from(
      { length: width - cells.length },
      (): Cell => ({ text: '', from: span.from, to: span.from, isUsed: true }),
    );
    return { cells: isRagged ? [...padding, ...cells] : [...cells, ...padding], span };
  });
}

function skipRemark(sheet: Sheet, row: TableRow): void {
  const text = row.cells.flatMap((cell) => cell.text || []).join(' ');
  if (wordsIn(text).some((word) => /^(?:integer|binary|free)$/.test(kindOf(word) ?? '')))
    sheet.source.fail(`${quoted(text)} may say something about the variables that a tableau can't.`, row.span);
  sheet.skip(row.cells, `${quoted(text)} is skipped as a remark.`);
}
