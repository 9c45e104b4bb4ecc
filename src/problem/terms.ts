import { add, isZero, mul, type Rational, ZERO } from '../math/rational.ts';
import type { Vector } from '../math/vector.ts';
import type { Objective, Term } from './problem.ts';

export function termsOf(coefficients: Vector): Term[] {
  const terms: Term[] = [];
  coefficients.forEach((coefficient, variable) => {
    if (!isZero(coefficient)) terms.push({ variable, coefficient });
  });
  return terms;
}

export function coefficientsOf(terms: readonly Term[], variableCount: number): Rational[] {
  const coefficients = new Array<Rational>(variableCount).fill(ZERO);
  for (const { variable, coefficient } of terms) coefficients[variable] = coefficient;
  return coefficients;
}

export const evaluate = (terms: readonly Term[], x: Vector): Rational =>
  terms.reduce((sum, { variable, coefficient }) => add(sum, mul(coefficient, x[variable])), ZERO);

export const objectiveAt = (objective: Objective | null, x: Vector): Rational =>
  objective ? add(evaluate(objective.terms, x), objective.constant) : ZERO;
