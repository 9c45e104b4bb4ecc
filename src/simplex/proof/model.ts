import { bitsOf, magnitude } from '../../math/euclid.ts';
import { neg, type Rational, ZERO } from '../../math/rational.ts';
import type { Problem } from '../../problem/problem.ts';
import { cleared, type Fraction, type Line, times } from './fractions.ts';
import type { Matrix } from './linear/system.ts';

/**
 * What the exact pivots solve: maximize costs · v within the bounds. The variables v are the problem's own, then each
 * row's left side, scaled so that its coefficients are integers.
 */
export interface Model extends Matrix {
  readonly own: number;
  readonly nonzeros: number;
  /** What each row was multiplied by. */
  readonly scales: readonly bigint[];
  readonly lower: readonly (Fraction | null)[];
  readonly upper: readonly (Fraction | null)[];
  readonly costs: readonly Fraction[];
}

export function modelOf({ variables, rows: given, objective }: Problem): Model {
  const columns = variables.map((): Line => ({ index: [], value: [] }));
  const lower = variables.map((variable) => variable.lower);
  const upper = variables.map((variable) => variable.upper);
  const scales: bigint[] = [];
  let nonzeros = 0;
  let largest = 1n;
  const rows = given.map(({ terms, relation, rhs }, i): Line => {
    const row = cleared(terms);
    row.value.forEach((entry, k) => {
      if (magnitude(entry) > largest) largest = magnitude(entry);
      columns[row.index[k]].index.push(i);
      columns[row.index[k]].value.push(entry);
    });
    const limit = times(rhs, row.scale);
    lower.push(relation === '<=' ? null : limit);
    upper.push(relation === '>=' ? null : limit);
    scales.push(row.scale.num);
    nonzeros += terms.length;
    return row;
  });
  const costs = lower.map((): Rational => ZERO);
  for (const { variable, coefficient } of objective?.terms ?? []) {
    costs[variable] = objective?.sense === 'min' ? neg(coefficient) : coefficient;
  }
  return { rows, columns, bits: bitsOf(largest), own: variables.length, nonzeros, scales, lower, upper, costs };
}

/** The user's units in one of the model's, for estimates. */
export const unitOf = ({ own, scales }: Model, variable: number): number =>
  variable < own ? 1 : 1 / Number(scales[variable - own]);
