import { equals, isZero, toNumber, ZERO } from '../../math/rational.ts';
import type { Bound } from '../columns.ts';
import { outlineOf } from '../outline.ts';
import { formMethod } from '../revised/model.ts';
import { AT_LOWER, AT_UPPER, Partition } from '../revised/partition.ts';
import type { RevisedLog } from '../revised/run.ts';
import type { Walk } from '../walk.ts';
import type { Side } from './basis.ts';
import { over, whole } from './fractions.ts';
import type { Model } from './model.ts';
import type { Hints } from './pivots.ts';
import { simplest } from './rounding.ts';

// What the proof takes from a walk of the revised engine, in the terms of its own model.

/** The nonbasic variables where the walk ended. */
export function lastBasis(walk: Walk<RevisedLog>): Map<number, Side> {
  const { problem, options, profile, log } = walk;
  const { ranges, rows, slacks, capped } = outlineOf(problem, formMethod(options.method, profile));
  const rowOfSlack = new Map(slacks.map((slack, i) => [slack, rows[i]]));
  const own = problem.variables.length;
  const partition = new Partition(own + problem.rows.length + capped.length, log.order, rows.length);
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
  const holderOf = (column: number): [number, Side] => {
    if (column >= own) return holders[rowOfSlack.get(column) ?? 0];
    const { lower, upper } = ranges[column];
    const isFixed = lower && upper && equals(lower.value, upper.value);
    const isUp = isFixed ? leansUp(walk, lower, upper) : partition.status[column] === AT_UPPER;
    const bound = isUp ? (upper ?? lower) : (lower ?? upper);
    return bound ? holders[bound.constraint] : [column, -1];
  };
  return new Map(partition.nonbasic().map(holderOf));
}

/** A variable may be fixed by rows that became its bounds. The one that counts is the one with a multiplier. */
function leansUp({ problem, outcome }: Walk, lower: Bound, upper: Bound): boolean {
  const multipliers = outcome.status === 'optimal' ? outcome.duals : 'farkas' in outcome ? outcome.farkas : [];
  const isUsed = ({ constraint }: Bound): boolean => !isZero(multipliers[constraint] ?? ZERO);
  return isUsed(upper) || (upper.constraint >= problem.rows.length && !isUsed(lower));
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
