import type { FamilyParameters } from '../problem/families/family.ts';
import { generate } from '../problem/families/list.ts';
import { InputError } from '../problem/input-error.ts';
import { findRule } from '../simplex/rules/list.ts';
import type { PivotRule } from '../simplex/rules/rule.ts';
import { type CompareOptions, compare, type Measured, type RuleResult } from './compare.ts';

export interface GrowthOptions extends CompareOptions {
  /** The sizes, both included. */
  readonly from: number;
  readonly to: number;
  readonly parameters?: FamilyParameters;
}

export type GrowthPoint = RuleResult & {
  /** The family's size, which is the dimension of a cube. */
  readonly dimension: number;
  /** The share of all pairs of a rule and a dimension that are now run or ruled out; 1 at the last point. */
  readonly progress: number;
};

/** A rule's next run. */
interface Pending {
  readonly rule: PivotRule;
  readonly dimension: number;
  /** A guess at its work, from the run before. */
  readonly work: number;
}

/** The rule is run at the next size too. */
export const goesOn = (result: RuleResult): result is Measured =>
  result.status !== 'unavailable' && result.status !== 'pivot-limit';

/** A guess at the work of the next size. */
export const nextWork = ({ runs, pivots }: Measured, dimension: number): number =>
  runs * (pivots.mean + dimension) * dimension ** 2;

/**
 * Runs the rules on a family, one result at a time: each rule by rising dimension, and among the rules the cheapest run
 * first. A rule that hits the pivot limit or can't serve is left out of the larger dimensions.
 */
export function* growth(
  family: string,
  rules: readonly (string | PivotRule)[],
  options: GrowthOptions,
): Generator<GrowthPoint, void> {
  const { from, to, parameters, ...shared } = options;
  // Bad input is refused before the first point, not in the middle of the stream.
  for (const dimension of [from, to]) generate(family, dimension, parameters);
  if (from > to) throw new InputError(`The sizes must rise, but ${from} is above ${to}.`);
  const queue = rules.map((rule): Pending => ({ rule: findRule(rule), dimension: from, work: 0 }));
  const total = rules.length * (to - from + 1);
  for (let next = queue.shift(); next; next = queue.shift()) {
    const { rule, dimension } = next;
    const [result] = compare(generate(family, dimension, parameters), [rule], shared);
    if (dimension < to && goesOn(result)) {
      queue.push({ rule, dimension: dimension + 1, work: nextWork(result, dimension) });
      queue.sort((a, b) => a.work - b.work);
    }
    const left = queue.reduce((sum, pending) => sum + to - pending.dimension + 1, 0);
    yield { ...result, dimension, progress: 1 - left / total };
  }
}
