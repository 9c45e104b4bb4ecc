import { proofOf } from '../analysis/duality/multipliers.ts';
import { add, isZero, mul, ZERO } from '../math/rational.ts';
import type { Vector } from '../math/vector.ts';
import type { Constraint } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import type { Outcome, Status } from '../simplex/walk.ts';
import { type NotatedWalk, objectiveOf } from './notation/names.ts';
import {
  constraintPhrase,
  linearPhrase,
  listed,
  type Phrase,
  phrase,
  pointPhrase,
  symbol,
  unrounded,
} from './phrase.ts';
import { isReadable, provedMultipliers } from './proof.ts';

// How a walk ended, in words, with its evidence.

const ITEMS_SHOWN = 8;

export const STATUS_TITLES: Readonly<Record<Status, string>> = {
  optimal: 'Optimal',
  unbounded: 'Unbounded',
  infeasible: 'Infeasible',
  cycling: 'Cycling',
  'pivot-limit': 'Pivot limit reached',
  paused: 'Your move',
  'numerical-trouble': 'Numerical trouble',
};

export function verdictOf(walk: NotatedWalk, constraints: readonly Constraint[]): Phrase[] {
  const { problem, outcome, proof } = walk;
  const z = objectiveOf(walk);
  switch (outcome.status) {
    case 'optimal': {
      const exact = provedMultipliers(walk);
      return [
        phrase`${walk.corrected ? 'The optimum is' : 'No edge improves the objective:'} ${z}\u00a0=\u00a0${outcome.objective} at ${coordinates(problem, outcome.x)}.`,
        outcome.another
          ? phrase`There are several optima: ${coordinates(problem, outcome.another)} is as good, and so is every point between.`
          : [],
        exact
          ? unrounded(dualsPhrase(walk, constraints, exact))
          : dualsPhrase(walk, constraints, proofOf(problem, outcome)),
      ].filter((sentence) => sentence.length > 0);
    }
    case 'unbounded':
      return [
        phrase`Nothing stops the ray from ${coordinates(problem, outcome.x)} in the direction ${coordinates(problem, outcome.ray)}, and ${z} ${problem.objective?.sense === 'min' ? 'falls' : 'grows'} along it without end.`,
      ];
    case 'infeasible': {
      // Rounded multipliers leave crumbs in the sum. Very long ones would take seconds to add up.
      const isShort = proof?.status === 'infeasible' && proof.farkas.every(({ den }) => den < 1e100);
      const sentences = contradiction(problem, constraints, isShort ? { ...outcome, farkas: proof.farkas } : outcome);
      return isShort && isReadable(proof.farkas) ? sentences.map(unrounded) : sentences;
    }
    case 'cycling':
      return [
        phrase`This is the basis of step ${`${outcome.from}`} again, so these ${`${walk.pivots - outcome.from}`} pivots would repeat for ever.`,
      ];
    case 'pivot-limit':
      return [
        phrase`The walk was stopped after ${walk.pivots.toLocaleString('en')} pivots, before it reached an answer.`,
      ];
    case 'paused':
      return [phrase`With “Pivot by hand” open, click an edge in the picture or an entry of the tableau.`];
    case 'numerical-trouble':
      return [[outcome.reason], phrase`The exact engine has no rounding errors.`];
  }
}

/** The multipliers that, times their right-hand sides, give the optimum. A bound of 0 adds nothing, and is left out. */
function dualsPhrase(
  { problem, options, proof }: NotatedWalk,
  constraints: readonly Constraint[],
  multipliers: Vector,
): Phrase {
  const { rows, objective } = problem;
  const counts = ({ bounds, rhs }: Constraint, k: number): boolean =>
    bounds === null ? rows.length <= ITEMS_SHOWN || !isZero(multipliers[k]) : !isZero(multipliers[k]) && !isZero(rhs);
  const prices = constraints.flatMap((constraint, k) =>
    counts(constraint, k) ? [phrase`${constraintPhrase(problem, constraints, k)}:\u00a0${multipliers[k]}`] : [],
  );
  const others = rows.some((_, k) => !counts(constraints[k], k)) ? '; the other rows have 0' : '';
  const constant =
    objective && !isZero(objective.constant) ? phrase`, with the constant ${unrounded([objective.constant])}` : [];
  const claim = options.engine === 'exact' || proof?.status === 'optimal' ? phrase`prove it${constant}:` : 'are';
  return prices.length ? phrase`The duals ${claim} ${listed(prices, ITEMS_SHOWN)}${others}.` : [];
}

/** A short vector as a point, a long one by its nonzero entries. */
export function coordinates({ variables }: Problem, x: Vector): Phrase {
  if (x.length <= ITEMS_SHOWN) return pointPhrase(x);
  const entries = x.flatMap((value, j) =>
    isZero(value) ? [] : [phrase`${symbol(variables[j].name)}\u00a0=\u00a0${value}`],
  );
  return entries.length
    ? phrase`(${listed(entries, ITEMS_SHOWN)}${entries.length < x.length ? '; the rest 0' : ''})`
    : ['the origin'];
}

function contradiction(
  problem: Problem,
  constraints: readonly Constraint[],
  { farkas, conflict }: Extract<Outcome, { status: 'infeasible' }>,
): Phrase[] {
  const names = conflict.map((constraint) => constraintPhrase(problem, constraints, constraint));
  const claim = phrase`No point satisfies ${listed(names, ITEMS_SHOWN)}${names.length > 1 ? ' together' : ''}.`;
  const multiples = problem.rows.flatMap(({ name }, i) =>
    isZero(farkas[i]) ? [] : [phrase`${farkas[i]}\u00a0·\u00a0${symbol(name, i)}`],
  );
  if (!multiples.length) return [claim];
  const sum = problem.variables.map(() => ZERO);
  let rhs = ZERO;
  problem.rows.forEach((row, i) => {
    rhs = add(rhs, mul(farkas[i], row.rhs));
    for (const { variable, coefficient } of row.terms) sum[variable] = add(sum[variable], mul(farkas[i], coefficient));
  });
  const within = sum.every(isZero) ? 'which is false' : 'which no point within the bounds can meet';
  return [
    claim,
    phrase`Adding up ${listed(multiples, ITEMS_SHOWN)} gives ${linearPhrase(problem, sum, ITEMS_SHOWN)}\u00a0≤\u00a0${rhs}, ${within}.`,
  ];
}
