import { type Shown, shownDecimal, toFraction } from '../math/format.ts';
import { abs, equals, isZero, ONE, type Rational, sign } from '../math/rational.ts';
import type { Vector } from '../math/vector.ts';
import type { Constraint } from '../problem/constraints.ts';
import type { Problem, Relation } from '../problem/problem.ts';

/** A name, tied to the constraint whose colour it wears. */
export interface Named {
  readonly name: string;
  readonly constraint: number | null;
}

/** Words with mathematics in them, kept apart so that the page, a screen reader and LaTeX each set it their own way. */
export type Phrase = readonly (string | Shown | Named)[];

type Part = Phrase | Phrase[number];

/** A template tag: phrase`${x} rises to ${value}`. */
export const phrase = (words: TemplateStringsArray, ...parts: Part[]): Phrase =>
  words.flatMap((word, i) => [word, parts[i] ?? ''].flat()).filter((part) => part !== '');

export const joined = (parts: readonly Part[], separator: string): Phrase =>
  parts.flatMap((part, i) => (i ? [separator, part] : [part]).flat());

/** The first few of a list, and how many more there are. */
export const listed = (parts: readonly Part[], most: number): Phrase =>
  parts.length > most
    ? phrase`${joined(parts.slice(0, most), ', ')} and ${`${parts.length - most}`} more`
    : joined(parts, ', ');

export const symbol = (name: string, constraint: number | null = null): Named => ({ name, constraint });

/** Its numbers keep every digit, also among rounded decimals. */
export const unrounded = (words: Phrase): Phrase =>
  words.map((part) => (typeof part === 'string' || 'name' in part ? part : { ...part, unrounded: true }));

export const namesIn = (words: Phrase): string[] =>
  words.flatMap((part) => (typeof part !== 'string' && 'name' in part ? [part.name] : []));

export const pointPhrase = (x: Vector): Phrase => phrase`(${joined(x, x.length <= 3 ? ',\u00a0' : ', ')})`;

export const RELATION_SIGNS: Readonly<Record<Relation, string>> = { '<=': '≤', '>=': '≥', '=': '=' };

/** A row by its name, a bound by its inequality. */
export function constraintPhrase(problem: Problem, constraints: readonly Constraint[], index: number): Phrase {
  const { name, bounds, relation, rhs } = constraints[index];
  if (bounds === null) return [symbol(name, index)];
  return phrase`${symbol(problem.variables[bounds].name, index)}\u00a0${RELATION_SIGNS[relation]}\u00a0${unrounded([rhs])}`;
}

export const plainText = (words: Phrase, decimals = false): string =>
  words
    .map((part) =>
      typeof part === 'string'
        ? part
        : 'name' in part
          ? part.name
          : (decimals && shownDecimal(part)) || toFraction(part),
    )
    .join('');

/** `5 + 2 x1 − x2`, cut off after `most` terms. */
export function sumPhrase(
  constant: Rational | null,
  coefficients: Vector,
  names: readonly string[],
  most: number,
): Phrase {
  const terms = coefficients.flatMap((value, j) => (isZero(value) ? [] : [{ value, name: names[j] }]));
  const words = terms.slice(0, most).flatMap(({ value, name }, i) => {
    const leads = i === 0 && !constant;
    const operator = sign(value) < 0 ? (leads ? '−' : ' − ') : leads ? '' : ' + ';
    return phrase`${operator}${equals(abs(value), ONE) ? [] : phrase`${abs(value)}\u2009`}${symbol(name)}`;
  });
  return phrase`${constant ?? (terms.length ? '' : '0')}${words}${terms.length > most ? ' + …' : ''}`;
}

export const linearPhrase = ({ variables }: Problem, coefficients: Vector, most: number): Phrase =>
  sumPhrase(
    null,
    coefficients,
    variables.map(({ name }) => name),
    most,
  );

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
