import { isZero, toNumber, ZERO } from '../../math/rational.ts';
import { constraintAt, isFixed } from '../columns.ts';
import { AT_LOWER, AT_UPPER, Partition } from '../revised/partition.ts';
import type { RevisedLog } from '../revised/run.ts';
import type { Column, Walk } from '../walk.ts';
import type { Side } from './basis.ts';
import { over, whole } from './fractions.ts';
import type { Model } from './model.ts';
import type { Hints } from './pivots.ts';
import { simplest } from './rounding.ts';

// What the proof takes from a walk of the revised engine, in the terms of its own model.

/** The nonbasic variables where the walk ended. */
export function lastBasis(walk: Walk<RevisedLog>): Map<number, Side> {
  const { problem, columns, log } = walk;
  const own = problem.variables.length;
  const partition = new Partition(columns.length, log.order, log.order.length - own);
  for (let k = 0; k < log.changes.length; k += 2) {
    const [variable, other] = [log.changes[k], log.changes[k + 1]];
    if (other < 0) partition.rest(variable, other === -AT_UPPER ? AT_UPPER : AT_LOWER);
    else partition.exchange(variable, other);
  }
  // In the order of constraintsOf. A row has one side only, or two that are the same.
  const holders = problem.rows.map((_, i): [number, Side] => [own + i, 1]);
  problem.variables.forEach(({ lower, upper }, j) => {
    if (lower) holders.push([j, -1]);
    if (upper) holders.push([j, 1]);
  });
  return new Map(
    partition.nonbasic().map((j): [number, Side] => {
      const column = columns[j];
      const tight = constraintAt(column, isFixed(column) ? leansUp(walk, column) : partition.status[j] === AT_UPPER);
      return tight === null ? [j, -1] : holders[tight];
    }),
  );
}

/** A variable may be fixed by rows that became its bounds. The one that counts is the one with a multiplier. */
function leansUp({ problem, outcome }: Walk, { constraint, upperConstraint }: Column): boolean {
  const multipliers = outcome.status === 'optimal' ? outcome.duals : 'farkas' in outcome ? outcome.farkas : [];
  const isUsed = (index: number | null): boolean => index !== null && !isZero(multipliers[index] ?? ZERO);
  const isBound = (upperConstraint ?? 0) >= problem.rows.length;
  return isUsed(upperConstraint) || (isBound && !isUsed(constraint));
}

export function hintsOf({ problem, outcome }: Walk, { own, columns, scales }: Model): Hints {
  /** A sum of doubles, or 0 if it is no more than their rounding. */
  const clearly = (terms: readonly number[]): number => {
    const sum = terms.reduce((total, term) => total + term, 0);
    return terms.some((term) => Math.abs(sum) < 1e-10 * Math.abs(term)) ? 0 : sum;
  };
  if (outcome.status === 'unbounded') {
    const ray = outcome.ray.map(toNumber);
    const rateOf = (i: number): number =>
      clearly(problem.rows[i].terms.map(({ variable, coefficient }) => toNumber(coefficient) * ray[variable]));
    return { rate: (variable) => (variable < own ? ray[variable] : rateOf(variable - own)) };
  }
  if (outcome.status !== 'infeasible') return {};
  const y = outcome.farkas.map(toNumber);
  return {
    penalty(variable) {
      if (variable >= own) return over(simplest(-y[variable - own]), whole(scales[variable - own]));
      const { index, value } = columns[variable];
      return simplest(clearly(index.map((i, k) => y[i] * toNumber({ num: value[k], den: scales[i] }))));
    },
  };
}
