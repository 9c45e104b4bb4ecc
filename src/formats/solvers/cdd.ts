import { div, isZero, neg, type Rational, sign, ZERO } from '../../math/rational.ts';
import type { Generators } from '../../problem/problem.ts';
import { Draft } from '../draft.ts';
import type { Hull, Reader } from '../format.ts';
import { LIMITS } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { type Source, type Span, type Word, wordsOf } from '../source.ts';
import { optionsOf } from './cdd-options.ts';

interface Entry {
  readonly values: readonly Rational[];
  readonly span: Span;
}

/** A comment, or the cobasis (`V#1 …`, `F#1 …`) that lrs can write above a row. Stars for the row count are no comment. */
const COMMENT = /^\s*(?:\*(?!\*{2,}\s+\d+\s+[a-z]+\s*$)|[#%]|[VF]#\d)/;

/** The .ine files of cdd and lrs. A row b a₁ … says b + a·x ≥ 0, and all variables are free. */
export const readIne: Reader = (source, hull) => readCdd(source, hull, false);

/** Their .ext files: points and rays, which become the inequalities of their hull. */
export const readExt: Reader = (source, hull) => readCdd(source, hull, true);

function readCdd(source: Source, hull: Hull, isExt: boolean): Reading {
  const { above, begin, matrix, below } = partsOf(source);
  const { kind, nonnegative, linear: listed, objective } = optionsOf(source, above, below);
  if (kind && kind.isPoints !== isExt)
    source.fail(`This file says that it holds ${isExt ? 'inequalities' : 'points'}.`, kind.word);
  if (isExt && nonnegative) source.fail('"nonnegative" is for inequalities, not for points.', nonnegative);
  const { entries, width } = matrixOf(source, matrix, begin);
  const linear = new Set(
    listed.map((word) => {
      if (!/^[1-9]\d*$/.test(word.text) || Number(word.text) > entries.length)
        source.fail(`The rows after "linearity" are numbered from 1 to ${entries.length}.`, word);
      return Number(word.text) - 1;
    }),
  );

  const draft = new Draft(source);
  const names = Array.from({ length: width - 1 }, (_, j) => `x${j + 1}`);
  for (const name of names)
    Object.assign(draft.variable(name), nonnegative ? { lowerSpan: nonnegative } : { lower: null });
  /** Without the constant, which comes first. */
  const byName = (values: readonly Rational[], way = (value: Rational): Rational => value): Map<string, Rational> => {
    const coefficients = new Map<string, Rational>();
    for (let j = 0; j < names.length; j++) coefficients.set(names[j], way(values[j + 1]));
    return coefficients;
  };

  if (isExt) {
    for (const { terms, relation, rhs } of hull(generatorsOf(source, entries, linear, names.length))) {
      const coefficients = new Map(terms.map(({ variable, coefficient }) => [names[variable], coefficient]));
      draft.rows.push({ name: null, coefficients, relation, rhs, span: begin });
    }
  } else {
    entries.forEach(({ values, span }, i) => {
      draft.rows.push({
        name: null,
        coefficients: byName(values, neg),
        relation: linear.has(i) ? '=' : '<=',
        rhs: values[0],
        span,
      });
    });
  }
  if (objective) {
    const { sense, word, numbers } = objective;
    if (numbers.length !== width)
      source.fail(`The objective needs ${width} numbers: its constant, then a coefficient for each variable.`, word);
    const values = numbers.map((number) => source.number(number));
    draft.objective = {
      sense,
      coefficients: byName(values),
      constant: values[0],
      span: { from: word.from, to: numbers[width - 1].to },
    };
  }
  return draft.finish(isExt ? 'ext' : 'ine', names);
}

/** The words between "begin" and "end", and the lines around them. */
function partsOf(source: Source): { above: Word[][]; begin: Word; matrix: Word[]; below: Word[][] } {
  const lines = source.lines.filter(({ text }) => /\S/.test(text) && !COMMENT.test(text));
  const [above, below]: Word[][][] = [[], []];
  const matrix: Word[] = [];
  let begin: Word | undefined;
  let isOver = false;
  lines.forEach((line, i) => {
    let words = wordsOf(line);
    if (begin && !isOver && !/end/i.test(line.text)) {
      for (let k = 0; k < words.length; k++) matrix.push(words[k]);
      return;
    }
    if (!begin) {
      const following = (k: number): string => words[k + 1]?.text ?? lines[i + 1]?.text.trim() ?? '';
      const at = words.findIndex(({ text }, k) => /^begin$/i.test(text) && /^(?:\d+|\*+)(?!\S)/.test(following(k)));
      if (at !== 0) above.push(at < 0 ? words : words.slice(0, at));
      if (at < 0) return;
      begin = words[at];
      words = words.slice(at + 1);
      const count = Number(following(-1).split(/\s/)[0]);
      if (count > LIMITS.rows) source.fail(`This problem is over the limit of ${LIMITS.rows} rows.`, begin);
    }
    const end = isOver ? -1 : words.findIndex(({ text }) => /^end$/i.test(text));
    if (!isOver) for (const word of end < 0 ? words : words.slice(0, end)) matrix.push(word);
    isOver ||= end >= 0;
    if (isOver && words.length > end + 1) below.push(words.slice(end + 1));
  });
  if (!begin || !isOver)
    return source.fail(
      'The matrix must stand between "begin" and "end". Is the file cut short?',
      lines.at(-1) ?? { from: 0, to: 0 },
    );
  return { above, begin, matrix, below };
}

function matrixOf(source: Source, matrix: readonly Word[], begin: Word): { entries: Entry[]; width: number } {
  const [height, columns, type] = matrix;
  const numbers = matrix.slice(3);
  const width = Number(columns?.text);
  if (!type || !/^(?:integer|rational|real)$/i.test(type.text) || !Number.isInteger(width) || width < 1) {
    source.fail(
      'After "begin" come the numbers of rows and columns, and "integer", "rational" or "real".',
      type ?? begin,
    );
  }
  if (width > LIMITS.variables)
    source.fail(`This problem is over the limit of ${LIMITS.variables} variables.`, columns);
  // lrs writes stars for a count that it didn't know yet.
  const count = height.text.startsWith('*') ? Math.ceil(numbers.length / width) : Number(height.text);
  if (numbers.length !== count * width)
    source.fail(`${count} rows of ${width} make ${count * width} numbers, but there are ${numbers.length}.`, height);
  const entries = Array.from({ length: count }, (_, i) => {
    const row = numbers.slice(i * width, (i + 1) * width);
    return { values: row.map((word) => source.number(word)), span: { from: row[0].from, to: row[width - 1].to } };
  });
  return { entries, width };
}

function generatorsOf(
  source: Source,
  entries: readonly Entry[],
  linear: ReadonlySet<number>,
  ambient: number,
): Generators {
  const [points, rays, lines]: Rational[][][] = [[], [], []];
  const free: Rational[][] = [];
  entries.forEach(({ values: [weight, ...values], span }, i) => {
    if (sign(weight) < 0) source.fail('A point starts with 1 and a ray with 0.', span);
    if (isZero(weight)) (linear.has(i) ? lines : rays).push(values);
    else (linear.has(i) ? free : points).push(values.map((value) => div(value, weight)));
  });
  if (free.length)
    source.fail('Only rays can be listed after "linearity" in an .ext file.', entries[[...linear][0]].span);
  // Rays alone are a cone from the origin.
  return { ambient, points: points.length || !entries.length ? points : [new Array(ambient).fill(ZERO)], rays, lines };
}
