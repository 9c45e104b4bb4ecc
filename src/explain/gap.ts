import type { Conflict } from '../analysis/conflict.ts';
import { compare } from '../math/rational.ts';
import type { Constraint } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import { coefficientsOf } from '../problem/terms.ts';
import { constraintPhrase, linearPhrase, listed, type Phrase, phrase } from './phrase.ts';

const ITEMS_SHOWN = 8;

/** What the picture of an infeasible problem shows. */
export function gapSentence(
  problem: Problem,
  constraints: readonly Constraint[],
  { given, last, reach, gap }: Conflict,
): Phrase {
  const nameOf = (constraint: number): Phrase => constraintPhrase(problem, constraints, constraint);
  const isRow = (constraint: number): boolean => constraint < problem.rows.length;
  const bounds = given.filter((constraint) => !isRow(constraint));
  const hasAll = bounds.length > 1 && bounds.length === constraints.length - problem.rows.length - Number(!isRow(last));
  const names = hasAll
    ? [...given.filter(isRow).map(nameOf), isRow(last) ? 'the bounds' : 'the other bounds']
    : given.map(nameOf);
  const all =
    names.length > 1 ? phrase`${listed(names.slice(0, -1), ITEMS_SHOWN)} and ${names[names.length - 1]}` : names[0];
  const { terms, rhs } = constraints[last];
  const sum = linearPhrase(problem, coefficientsOf(terms, problem.variables.length), ITEMS_SHOWN);
  const limit = compare(reach, rhs) < 0 ? 'at most' : 'at least';
  return phrase`No point is feasible. Shown is the region of ${all}. There ${sum} is ${limit} ${reach}, which misses ${nameOf(last)} by ${gap}.`;
}
