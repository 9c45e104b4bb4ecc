import { abs, equals, isZero, sign } from '../math/rational.ts';
import type { Objective, Problem, Term, Variable } from '../problem/problem.ts';
import { coefficientsOf } from '../problem/terms.ts';
import type { Phrase } from './phrase.ts';
import { linearPhrase, phrase, RELATION_SIGNS, symbol, unrounded } from './phrase.ts';

// A problem as it was read, a line at a time, so that the user can check it against what they meant.

const TERMS_SHOWN = 24;

const sumOf = (problem: Problem, terms: readonly Term[]): Phrase =>
  linearPhrase(problem, coefficientsOf(terms, problem.variables.length), TERMS_SHOWN);

export function objectiveLine(problem: Problem, { sense, terms, constant }: Objective): Phrase[] {
  const rest = isZero(constant) ? [] : phrase` ${sign(constant) < 0 ? '−' : '+'} ${abs(constant)}`;
  return [[sense], unrounded(phrase`${sumOf(problem, terms)}${rest}`)];
}

export function rowLine(problem: Problem, row: number): Phrase[] {
  const { name, terms, relation, rhs } = problem.rows[row];
  return [[symbol(name, row)], unrounded(phrase`${sumOf(problem, terms)} ${RELATION_SIGNS[relation]}\u00a0${rhs}`)];
}

export const variableLine = (variable: Variable): Phrase[] => [
  [symbol(variable.name)],
  unrounded(boundsOf(variable)),
  [variable.integer ? 'integer' : 'real'],
];

function boundsOf({ lower, upper }: Variable): Phrase {
  if (lower && upper) return equals(lower, upper) ? phrase`= ${lower}` : phrase`${lower} to ${upper}`;
  return lower ? phrase`≥ ${lower}` : upper ? phrase`≤ ${upper}` : ['free'];
}
