import { toFraction } from '../math/format.ts';
import { splitSubscript } from '../math/names.ts';
import { abs, isZero, neg, ONE, type Rational, sign, sub, ZERO } from '../math/rational.ts';
import type { Problem, Row } from '../problem/problem.ts';
import type { Column } from './walk.ts';

export const isFixed = ({ upper }: Column): boolean => upper !== null && isZero(upper);

/** Hands out names, with primes added until they differ from all before. */
export function namer(taken: Iterable<string>): (wish: string) => string {
  const names = new Set(taken);
  return (wish) => {
    let name = wish;
    while (names.has(name)) name += '′';
    names.add(name);
    return name;
  };
}

/** The own variables as the user calls them, then `y_A` for each row A. */
export function variableNames({ variables, rows }: Problem): string[] {
  const own = variables.map(({ name }) => name);
  const unique = namer(own);
  return [...own, ...rows.map(({ name }) => unique(`y_${name}`))];
}

export const negated = ({ terms, constant }: Column['expression']): Column['expression'] => ({
  terms: terms.map(({ variable, coefficient }) => ({ variable, coefficient: neg(coefficient) })),
  constant: neg(constant),
});

/** The room that a constraint leaves: b − a·x, or a·x − b for `>=`. */
export function slackColumn(name: string, { terms, relation, rhs }: Row, constraint: number): Column {
  const surplus = { terms, constant: neg(rhs) };
  const isEquality = relation === '=';
  return {
    name,
    kind: 'slack',
    meaning: null,
    constraint,
    upperConstraint: isEquality ? constraint : null,
    expression: relation === '>=' ? surplus : negated(surplus),
    free: false,
    upper: isEquality ? ZERO : null,
  };
}

/** A limit on one variable, and the constraint that sets it. */
export interface Bound {
  readonly value: Rational;
  readonly constraint: number;
}

export interface Range {
  readonly lower: Bound | null;
  readonly upper: Bound | null;
}

/** An own variable, measured from its lower bound, or down from its upper one if that is all it has. */
export function ownColumn(name: string, variable: number, range: Range, unique: (wish: string) => string): Column {
  const { lower, upper } = range;
  const base = lower ?? upper;
  const above = { terms: [{ variable, coefficient: ONE }], constant: neg(base?.value ?? ZERO) };
  const meaning = meaningOf(name, range);
  return {
    name: meaning === null ? name : unique(primed(name)),
    kind: 'own',
    meaning,
    constraint: base?.constraint ?? null,
    upperConstraint: lower && upper ? upper.constraint : null,
    expression: base === lower ? above : negated(above),
    free: base === null,
    upper: lower && upper ? sub(upper.value, lower.value) : null,
  };
}

function primed(name: string): string {
  const { stem } = splitSubscript(name);
  return `${stem}′${name.slice(stem.length)}`;
}

function meaningOf(name: string, { lower, upper }: Range): string | null {
  if (lower) {
    return isZero(lower.value) ? null : `${name} ${sign(lower.value) < 0 ? '+' : '−'} ${toFraction(abs(lower.value))}`;
  }
  if (!upper) return null;
  return isZero(upper.value) ? `−${name}` : `${toFraction(upper.value).replace('-', '−')} − ${name}`;
}

/** The constraint that a variable holds tight at one of its bounds. */
export const constraintAt = (column: Column, atUpper: boolean): number | null =>
  atUpper ? column.upperConstraint : column.constraint;
