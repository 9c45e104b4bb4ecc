import type { FamilyParameters } from '../problem/families/family.ts';
import { generate } from '../problem/families/list.ts';
import { InputError } from '../problem/input-error.ts';
import type { Problem } from '../problem/problem.ts';
import type { Measured, RuleResult } from './compare.ts';

/** Members of a family. */
export interface Sizes {
  /** Both included. */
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

/** The rule is run at the next size too. */
export const goesOn = (result: RuleResult): result is Measured =>
  result.status !== 'unavailable' && result.status !== 'pivot-limit';

/** A guess at the work of the next size. */
export const nextWork = ({ runs, pivots }: Measured, dimension: number): number =>
  runs * (pivots.mean + dimension) * dimension ** 2;

/** The largest member of these. Throws an InputError if one of them doesn't exist. */
export function checkedLargest(family: string, { from, to, parameters }: Sizes): Problem {
  generate(family, from, parameters);
  const largest = generate(family, to, parameters);
  if (from > to) throw new InputError(`The sizes must rise, but ${from} is above ${to}.`);
  return largest;
}
