import { isZero, type Rational, toNumber } from '../../math/rational.ts';
import type { Problem } from '../../problem/problem.ts';
import { doubles, integers } from './arrays.ts';
import type { SparseMatrix } from './sparse.ts';

/** A problem in doubles, unscaled and in the user's own signs. */
export interface NumericProblem {
  /** Aᵀ: each column is one of the problem's rows. */
  readonly rows: SparseMatrix;
  readonly rhs: Float64Array;
  /** 1 for ≤, −1 for ≥, 0 for =. */
  readonly facing: Int8Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly costs: Float64Array;
  readonly constant: number;
  /** 1 to maximize, −1 to minimize. */
  readonly sense: number;
  readonly names: { row(index: number): string; variable(index: number): string };
  /** Where the first number is that doubles cannot work with, such as "row A". */
  readonly outOfRange: string | null;
}

/** Squares and products of numbers within 10^±150 are still doubles. */
const RANGE = 1e150;

const isInRange = (value: number): boolean => Math.abs(value) <= RANGE && Math.abs(value) >= 1 / RANGE;

export const clamped = (value: number): number => Math.max(-RANGE, Math.min(RANGE, value));

/** Numbers out of range are replaced by the nearest in range, so that what is computed from them stays finite. */
export function numericProblem({ variables, rows, objective }: Problem): NumericProblem {
  let outOfRange: string | null = null;
  const convert = (exact: Rational, kind: string, name: string): number => {
    if (isZero(exact)) return 0;
    const value = toNumber(exact);
    if (isInRange(value)) return value;
    outOfRange ??= `${kind} ${name}`;
    return Math.abs(value) > 1 ? clamped(value) : (exact.num > 0n ? 1 : -1) / RANGE;
  };
  const start = integers(rows.length + 1);
  for (let i = 0; i < rows.length; i++) start[i + 1] = start[i] + rows[i].terms.length;
  const index = integers(start[rows.length]);
  const value = doubles(index.length);
  const rhs = doubles(rows.length);
  const facing = new Int8Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const { name, terms, relation } = rows[i];
    for (let k = 0, at = start[i]; k < terms.length; k++, at++) {
      index[at] = terms[k].variable;
      value[at] = toNumber(terms[k].coefficient);
      if (!isInRange(value[at])) value[at] = convert(terms[k].coefficient, 'row', name);
    }
    rhs[i] = convert(rows[i].rhs, 'row', name);
    facing[i] = relation === '<=' ? 1 : relation === '>=' ? -1 : 0;
  }
  const lower = doubles(variables.length).fill(-Infinity);
  const upper = doubles(variables.length).fill(Infinity);
  const costs = doubles(variables.length);
  variables.forEach((variable, j) => {
    if (variable.lower) lower[j] = convert(variable.lower, 'a bound of', variable.name);
    if (variable.upper) upper[j] = convert(variable.upper, 'a bound of', variable.name);
  });
  for (const term of objective?.terms ?? []) costs[term.variable] = convert(term.coefficient, 'the', 'objective');
  const constant = objective ? convert(objective.constant, 'the', 'objective') : 0;
  const sense = objective?.sense === 'min' ? -1 : 1;
  const matrix = { rows: variables.length, columns: rows.length, start, index, value };
  const names = { row: (i: number): string => rows[i].name, variable: (j: number): string => variables[j].name };
  return { rows: matrix, rhs, facing, lower, upper, costs, constant, sense, names, outOfRange };
}

export function objectiveValue({ costs, constant }: NumericProblem, x: ArrayLike<number>): number {
  let sum = constant;
  for (let j = 0; j < costs.length; j++) sum += costs[j] * x[j];
  return sum;
}
