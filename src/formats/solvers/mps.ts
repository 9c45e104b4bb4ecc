import { abs, add, equals, isZero, neg, ONE, sign, sub, ZERO } from '../../math/rational.ts';
import type { Relation, Sense } from '../../problem/problem.ts';
import { addTo, Draft, type DraftRow, unusedName } from '../draft.ts';
import type { Reading } from '../reading.ts';
import { quoted, type Source, type Word, wordsOf } from '../source.ts';
import { fieldsOf, isContinuation, isData, needsFields, withoutCardNumbers } from './mps-fields.ts';
import { checkRows, type Limit, SIDES, SolverDraft } from './solver-draft.ts';

const RELATIONS = new Map<string, Relation>([
  ['L', '<='],
  ['G', '>='],
  ['E', '='],
]);
const SECTIONS = /^(?:NAME|OBJSENSE?|OBJNAME|ROWS|USERCUTS|LAZYCONS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA)$/;
const UNSUPPORTED = new Map(
  Object.entries({
    QUADOBJ: 'a quadratic objective',
    QMATRIX: 'a quadratic objective',
    QSECTION: 'quadratic terms',
    QCMATRIX: 'a quadratic constraint',
    CSECTION: 'a cone',
    SOS: 'special ordered sets',
    SETS: 'special ordered sets',
    INDICATORS: 'indicator constraints',
    GENCONS: 'general constraints',
    PWLOBJ: 'a piecewise linear objective',
  }),
);

/** Fixed and free MPS. The columns of fixed MPS count only when a name has a space in it. */
export function readMps(source: Source): Reading {
  checkRows(source, (text) => text.split(/^[ \t]*COLUMNS/im, 1)[0], /^[ \t]*[LGE][ \t]/gim);
  const lines = withoutCardNumbers(source.lines.filter(({ text }) => /^\s*[^\s*]/.test(text)));
  const isFixed = needsFields(lines);
  const reader = new MpsReader(source);
  const end = lines.findIndex((line) => !reader.read(line, isFixed && isData(line) ? fieldsOf(line) : wordsOf(line)));
  if (end < 0) source.fail('The file ends without ENDATA. Is it cut short?', lines.at(-1) ?? { from: 0, to: 0 });
  // Some programs append the quadratic part as a second file.
  for (const line of lines.slice(end + 1)) refuseUnsupported(source, wordsOf(line)[0]);
  if (lines[end + 1]) source.note('What follows ENDATA is skipped.', lines[end + 1]);
  return reader.finish();
}

function refuseUnsupported(source: Source, word: Word): void {
  const content = UNSUPPORTED.get(word.text.toUpperCase());
  if (content) source.unsupported(`The section ${word.text} holds ${content}, which a linear program can’t.`, word);
}

/** PuLP states the sense nowhere else. */
function senseInComment(source: Source): Sense {
  if (!source.text.includes('*SENSE')) return 'min';
  const comment = source.lines.find(({ text }) => /^\s*\*SENSE:Maximize\s*$/.test(text));
  if (comment)
    source.note('The objective is maximized, as this comment says. Most solvers would minimize it.', comment);
  return comment ? 'max' : 'min';
}

/** A row's name and the number after it. */
interface Pair {
  readonly row: DraftRow | null;
  readonly value: Limit;
  readonly word: Word;
}

class MpsReader {
  private readonly source: Source;
  private readonly draft: Draft;
  /** Null for an N row. */
  private readonly rows = new Map<string, DraftRow | null>();
  private readonly ranges = new Map<DraftRow, { range: Limit; line: Word }>();
  private readonly firstSets = new Map<string, string>();
  private readonly sides = new Map<string, Limit>();
  private readonly solver: SolverDraft;
  private section = '';
  private sense: Sense | null = null;
  private objectiveName: Word | null = null;
  private lastColumn: string | null = null;
  private inFirstSet = true;
  private integer = false;

  constructor(source: Source) {
    this.source = source;
    this.draft = new Draft(source);
    this.solver = new SolverDraft(source, this.draft);
  }

  /** False at the end of the data. */
  read(line: Word, all: readonly Word[]): boolean {
    const words = line.text.includes('$') ? this.withoutComment(line, all) : all;
    if (!words.length) return true;
    // Most lines are plainly data.
    if (words.length > 2 && this.section && line.text[0] === ' ') {
      this.entry(line, words);
      return true;
    }
    const keyword = words[0].text.toUpperCase();
    const isHeader =
      words.length === 1 ||
      (/^\S/.test(line.text) && /^(?:NAME$|OBJ|Q)/.test(keyword) && this.section !== 'COLUMNS') ||
      (words.length === 2 && /^Q(?:SECTION|CMATRIX)$/.test(keyword));
    if (isHeader || (/^\S/.test(line.text) && keyword === 'CSECTION')) refuseUnsupported(this.source, words[0]);
    if (!(isHeader || !this.section) || !SECTIONS.test(keyword)) this.entry(line, words);
    else {
      this.section = keyword;
      this.inFirstSet = true;
      if (words.length > 1) this.entry(line, words.slice(1));
    }
    return this.section !== 'ENDATA';
  }

  private withoutComment(line: Word, words: readonly Word[]): readonly Word[] {
    const comment = words.findIndex(
      ({ text }, i) =>
        (i >= 2 || isContinuation(line) || (i === 1 && !isData(line) && SECTIONS.test(words[0].text))) &&
        this.isComment(text),
    );
    return comment < 0 ? words : words.slice(0, comment);
  }

  /** Free MPS has names that start with a $ too. */
  private isComment(text: string): boolean {
    return text.startsWith('$') && !this.rows.has(text) && !this.draft.variables.has(text);
  }

  private entry(line: Word, words: readonly Word[]): void {
    const { source, draft, section } = this;
    if (section === 'NAME') draft.title = words.map(({ text }) => text).join(' ');
    else if (section.startsWith('OBJ')) this.objectiveSetting(line, words);
    else if (section === 'COLUMNS') this.column(line, words);
    else if (section === 'RHS' || section === 'RANGES') this.values(line, words);
    else if (section === 'BOUNDS') this.bound(line, words);
    else if (section) this.row(line, words);
    else source.fail(`${quoted(words[0].text)} is not a section of an MPS file.`, words[0]);
  }

  private objectiveSetting(line: Word, [word, extra]: readonly Word[]): void {
    const { source } = this;
    if (this.section === 'OBJNAME') {
      if (extra || this.objectiveName || this.rows.size)
        source.fail('OBJNAME is one name, and comes before ROWS.', line);
      this.objectiveName = word;
    } else {
      if (extra || this.sense || !/^(?:max|min)(?:imi[sz]e|imum)?$/i.test(word.text))
        source.fail('OBJSENSE is MAX or MIN.', line);
      this.sense = /^max/i.test(word.text) ? 'max' : 'min';
    }
  }

  private row(line: Word, [type, word, extra]: readonly Word[]): void {
    const { source, draft } = this;
    const kind = type.text.toUpperCase();
    const relation = RELATIONS.get(kind);
    if (!word || extra || !(relation || kind === 'N')) source.fail('A row is N, L, G or E and a name.', line);
    const name = word.text;
    if (this.rows.has(name)) source.fail(`There are two rows called ${quoted(name)}.`, word);
    const row = relation ? { name, coefficients: new Map(), relation, rhs: ZERO, span: line } : null;
    this.rows.set(name, row);
    if (row) draft.rows.push(row);
    else if (!draft.objective && name === (this.objectiveName?.text ?? name))
      draft.objective = { sense: 'min', name, coefficients: new Map(), constant: ZERO, span: line };
    else source.note(`The N row ${quoted(name)} is skipped: only one can be the objective.`, line);
  }

  private column(line: Word, words: readonly Word[]): void {
    const marker = line.text.includes("'") ? words.findIndex(({ text }) => /^'MARKER'$/i.test(text)) : -1;
    if (marker >= 0) {
      const kind = words[marker + 1]?.text.toUpperCase();
      if (kind !== "'INTORG'" && kind !== "'INTEND'")
        this.source.fail("Only the markers 'INTORG' and 'INTEND' are supported.", line);
      if (marker > 1 || words.length > marker + 2) this.source.fail("A marker is a name, 'MARKER' and its kind.", line);
      this.integer = kind === "'INTORG'";
      return;
    }
    const above = words.length % 2 === 0 && isContinuation(line) ? this.lastColumn : null;
    const name = above ?? words[0].text;
    this.lastColumn = name;
    this.draft.variable(name).integer ||= this.integer;
    this.pairs(line, words.slice(above ? 0 : 1)).forEach(({ row, value, word }) => {
      if (typeof value === 'string') this.source.fail('A coefficient can’t be infinite.', line);
      const coefficients = (row ?? (word.text === this.draft.objective?.name ? this.draft.objective : null))
        ?.coefficients;
      if (coefficients?.has(name))
        this.source.note(
          `The column ${quoted(name)} has two entries in the row ${quoted(word.text)}; they are added.`,
          word,
        );
      if (coefficients) addTo(coefficients, name, value);
    });
  }

  private values(line: Word, words: readonly Word[]): void {
    const hasSet = words.length % 2 === 1;
    if (!this.isFirstSet(hasSet ? words[0] : null)) return;
    for (const { row, value, word } of this.pairs(line, words.slice(hasSet ? 1 : 0))) {
      const limit = row && typeof value !== 'string' ? this.solver.limit(value) : value;
      const known = this.section === 'RHS' ? this.sides.get(word.text) : row && this.ranges.get(row)?.range;
      if (known && (typeof known === 'string' || typeof limit === 'string' ? known !== limit : !equals(known, limit)))
        this.source.fail(
          `The row ${quoted(word.text)} has two values in ${this.section}, and solvers differ on which counts.`,
          word,
        );
      if (this.section === 'RHS') this.rightHandSide(row, limit, word);
      else if (row) this.ranges.set(row, { range: limit, line });
      else this.source.note('An N row has no limits, so its range is skipped.', word);
    }
  }

  private rightHandSide(row: DraftRow | null, limit: Limit, word: Word): void {
    const { objective } = this.draft;
    this.sides.set(word.text, limit);
    if (row && typeof limit !== 'string') row.rhs = limit;
    else if (row) for (const side of SIDES[row.relation]) this.solver.finite(limit, side, word);
    else if (word.text === objective?.name) {
      if (typeof limit === 'string') this.source.fail('An objective can’t be infinite.', word);
      objective.constant = neg(limit);
      if (!isZero(limit))
        this.source.note(
          'The right-hand side of the objective is minus its constant, as in CPLEX and Clp. GLPK takes the other sign.',
          word,
        );
    }
  }

  private pairs(line: Word, words: readonly Word[]): Pair[] {
    if (!words.length || words.length % 2)
      this.source.fail(`Expected a row’s name and a number here, in the section ${this.section}.`, line);
    const pairs: Pair[] = [];
    for (let i = 0; i < words.length; i += 2) {
      const row = this.rows.get(words[i].text);
      if (row === undefined) this.source.fail(`The row ${quoted(words[i].text)} is not in ROWS.`, words[i]);
      pairs.push({ row, value: this.number(words[i + 1]), word: words[i] });
    }
    return pairs;
  }

  /** Fortran writes its exponents with a D. */
  private number(word: Word): Limit {
    if (!/[id]/i.test(word.text)) return this.source.number(word);
    if (/^[+-]?inf(?:inity)?$/i.test(word.text)) return word.text[0] === '-' ? '-inf' : '+inf';
    return this.source.number({ ...word, text: word.text.replace(/(?<=[\d.])d(?=[-+]?\d)/i, 'e') });
  }

  /** A line that names no set belongs to the one above. */
  private isFirstSet(set: Word | null): boolean {
    if (!set) return this.inFirstSet;
    const first = this.firstSets.get(this.section) ?? set.text;
    this.firstSets.set(this.section, first);
    this.inFirstSet = first === set.text;
    if (!this.inFirstSet)
      this.source.note(`The ${this.section} set ${quoted(set.text)} is skipped: only the first one counts.`, set);
    return this.inFirstSet;
  }

  private bound(line: Word, [type, ...rest]: readonly Word[]): void {
    const { source, draft } = this;
    const kind = type.text.toUpperCase();
    if (kind === 'SC' || kind === 'SI') source.unsupported('Semi-continuous bounds are not supported.', type);
    const takesValue = /^(?:UP|LO|FX|UI|LI)$/.test(kind);
    if (!takesValue && !/^(?:FR|MI|PL|BV)$/.test(kind))
      source.fail(`${quoted(type.text)} is not a type of bound.`, type);
    const hasSet = rest.length >= 3 || (!takesValue && rest.length === 2 && draft.variables.has(rest[1].text));
    const [column, word] = rest.slice(hasSet ? 1 : 0);
    if (!column || (takesValue && !word) || rest.length > 3)
      source.fail('A bound is its type, a set, a column and a number.', line);
    if (!this.isFirstSet(hasSet ? rest[0] : null)) return;
    const variable =
      draft.variables.get(column.text) ?? source.fail(`The column ${quoted(column.text)} is not in COLUMNS.`, column);
    // Some programs write a number for the types that take none.
    const value = word ? this.number(word) : ZERO;
    const limit = typeof value === 'string' ? value : this.solver.limit(value);
    const [lower, upper]: Limit[] = takesValue ? [limit, limit] : kind === 'BV' ? [ZERO, ONE] : ['-inf', '+inf'];
    if (/LO|LI|FX|FR|MI|BV/.test(kind)) this.solver.setBound(column.text, 'lower', lower, line);
    if (/UP|UI|FX|FR|PL|BV/.test(kind)) this.solver.setBound(column.text, 'upper', upper, line);
    variable.integer ||= /UI|LI|BV/.test(kind);
  }

  finish(): Reading {
    const { source, draft } = this;
    if (this.objectiveName && !draft.objective)
      source.fail(`${quoted(this.objectiveName.text)} is not an N row.`, this.objectiveName);
    if (draft.objective) draft.objective.sense = this.sense ?? senseInComment(source);
    for (const [name, variable] of draft.variables) {
      if (variable.integer && !variable.lowerSpan && !variable.upperSpan) {
        variable.upper = ONE;
        source.note(
          'An integer column with no line in BOUNDS is read as 0 or 1, as most solvers do. A PL bound lifts that.',
          null,
        );
      }
      if (!variable.upper || sign(variable.upper) >= 0 || variable.lowerSpan) continue;
      variable.lower = null;
      source.note(
        `${quoted(name)} has a negative upper bound and no lower one, so it is unbounded below.`,
        variable.upperSpan,
      );
    }
    this.addRanges();
    this.skipInfiniteRows();
    this.solver.foldConstant();
    return draft.finish('mps', [...draft.variables.keys()]);
  }

  private addRanges(): void {
    const { source, draft } = this;
    const taken = new Set(this.rows.keys());
    for (const [row, { range, line }] of this.ranges) {
      if (typeof this.sides.get(row.name ?? '') === 'string')
        source.fail('A row with an infinite limit can’t have a range.', line);
      const way = typeof range === 'string' ? (range === '+inf' ? 1 : -1) : sign(range);
      if (way === 0) row.relation = '=';
      else if (row.relation === '=') row.relation = way > 0 ? '>=' : '<=';
      if (way === 0 || typeof range === 'string') continue;
      const isUpper = row.relation === '<=';
      draft.rows.push({
        name: unusedName(`${row.name}_range`, taken),
        coefficients: row.coefficients,
        relation: isUpper ? '>=' : '<=',
        rhs: (isUpper ? sub : add)(row.rhs, abs(range)),
        span: line,
      });
      source.note('A row with a range is read as two rows, the second ending in _range.', line);
    }
  }

  private skipInfiniteRows(): void {
    const { rows } = this.draft;
    for (const row of rows.splice(0)) {
      if (typeof this.sides.get(row.name ?? '') !== 'string') rows.push(row);
      else this.source.note('A row with an infinite limit says nothing, and is skipped.', row.span);
    }
  }
}
