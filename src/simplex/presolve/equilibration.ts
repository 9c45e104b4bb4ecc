import { div, mul, ONE, type Rational, rational } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import type { Problem, Term } from '../../problem/problem.ts';
import { numericProblem } from '../revised/numeric.ts';
import { equilibrate } from '../revised/scaling.ts';

/** Coefficients within this factor of 1 are left as the user wrote them. */
const WELL_SCALED = 32;

export interface Equilibrated {
  readonly problem: Problem;
  /** What each row was multiplied by, and how many of the user's units make one unit of each variable. */
  readonly rowScales: Vector;
  readonly variableScales: Vector;
}

const exactly = (power: number): Rational => (power >= 1 ? rational(power) : rational(1n, 1 / power));

export const unscaled = (problem: Problem): Equilibrated => ({
  problem,
  rowScales: problem.rows.map(() => ONE),
  variableScales: problem.variables.map(() => ONE),
});

/** Scales rows and variables by powers of two. Null when there is no need. */
export function equilibrated(problem: Problem): Equilibrated | null {
  const { rows } = numericProblem(problem);
  if (rows.value.every((entry) => Math.abs(entry) <= WELL_SCALED && Math.abs(entry) >= 1 / WELL_SCALED)) return null;
  const scales = equilibrate(rows, problem.variables.length);
  if ([...scales.rows, ...scales.variables].some((scale) => !Number.isFinite(scale + 1 / scale))) return null;
  const rowScales = Array.from(scales.rows, exactly);
  const variableScales = Array.from(scales.variables, exactly);
  const scaledTerms = (terms: readonly Term[], factor: Rational): Term[] =>
    terms.map(({ variable, coefficient }) => ({
      variable,
      coefficient: mul(coefficient, mul(factor, variableScales[variable])),
    }));
  const { objective, startObjective } = problem;
  const scaled: Problem = {
    ...problem,
    variables: problem.variables.map((variable, j) => ({
      ...variable,
      lower: variable.lower && div(variable.lower, variableScales[j]),
      upper: variable.upper && div(variable.upper, variableScales[j]),
    })),
    rows: problem.rows.map((row, i) => ({
      ...row,
      terms: scaledTerms(row.terms, rowScales[i]),
      rhs: mul(row.rhs, rowScales[i]),
    })),
    objective: objective && { ...objective, terms: scaledTerms(objective.terms, ONE) },
    startObjective: startObjective && scaledTerms(startObjective, ONE),
  };
  return { problem: scaled, rowScales, variableScales };
}
