import type { Conflict } from '../analysis/conflict.ts';
import { compare } from '../math/rational.ts';
import type { Constraint } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import { coefficientsOf } from '../problem/terms.ts';
import { constraintPhrase, linearPhrase, listed, type Phrase, phrase } from './phrase.ts';

const ITEMS_SHOWN = 8;

/** What the picture of an infeasible problem shows, and how that differs from the conflict `named` in a verdict. */
export function gapSentence(
  problem: Problem,
  constraints: readonly Constraint[],
  { constraints: drawn, given, last, reach, gap }: Conflict,
  named: readonly number[] = drawn,
): Phrase {
  const nameOf = (constraint: number): Phrase => constraintPhrase(problem, constraints, constraint);
  const isRow = (constraint: number): boolean => constraint < problem.rows.length;
  const bounds = given.filter((constraint) => !isRow(constraint));
  const hasAll = bounds.length > 1 && bounds.length === constraints.length - problem.rows.length - Number(!isRow(last));
  const names = hasAll
    ? [...given.filter(isRow).map(nameOf), isRow(last) ? 'the bounds' : 'the other bounds']
    : given.map(nameOf);
  const { terms, rhs } = constraints[last];
  const sum = linearPhrase(problem, coefficientsOf(terms, problem.variables.length), ITEMS_SHOWN);
  const limit = compare(reach, rhs) < 0 ? 'at most' : 'at least';
  const unneeded = named.filter(
    (constraint) => isRow(constraint) && constraint !== last && !given.includes(constraint),
  );
  const claim = drawn.some((constraint) => !named.includes(constraint))
    ? 'No point is feasible, for a second reason besides the one that the walk finds'
    : phrase`No point is feasible${unneeded.length ? phrase`, even without ${joined(unneeded.map(nameOf))}` : []}`;
  return phrase`${claim}. Shown is the region of ${joined(names)}. There ${sum} is ${limit} ${reach}, which misses ${nameOf(last)} by ${gap}.`;
}

const joined = (names: readonly (Phrase | string)[]): Phrase | string =>
  names.length > 1 ? phrase`${listed(names.slice(0, -1), ITEMS_SHOWN)} and ${names[names.length - 1]}` : names[0];
