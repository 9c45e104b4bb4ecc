import { compare, neg, type Rational, sign, ZERO } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import type { Problem, Term, Variable } from '../../problem/problem.ts';
import type { Budget } from './budget.ts';
import { cleared, dot, type Fraction, forSums, minus, over, plus, times } from './fractions.ts';
import type { Certificate } from './proof.ts';

// All that has to be trusted. It knows the problem as the user gave it, and nothing of bases, presolve or primes.

/** Whether a certificate proves its verdict. */
export function holds(problem: Problem, certificate: Certificate, budget: Budget): boolean {
  if (certificate.status === 'infeasible') return refutes(problem, certificate.farkas, ZERO, budget);
  const { objective } = problem;
  const checker = new Checker(problem, budget);
  const upward = (value: Rational): Rational => (objective?.sense === 'min' ? neg(value) : value);
  const costs = (objective?.terms ?? []).map((term) => ({ ...term, coefficient: upward(term.coefficient) }));
  const reached = checker.valueAt(costs, certificate.x, (limit) => limit);
  if (!reached) return false;
  if (certificate.status === 'unbounded') return sign(checker.valueAt(costs, certificate.ray, () => ZERO) ?? ZERO) > 0;
  const ceiling = checker.ceiling(costs, certificate.duals.map(upward));
  const stated = upward(minus(certificate.objective, objective?.constant ?? ZERO));
  return ceiling !== null && compare(reached, ceiling) === 0 && compare(reached, stated) === 0;
}

/** Whether Farkas multipliers prove that every point misses some row or bound by more than `slack`. */
export function refutes(problem: Problem, farkas: Vector, slack: Rational, budget: Budget): boolean {
  const isCrossed = ({ lower, upper }: Variable): boolean =>
    lower !== null && upper !== null && compare(minus(lower, slack), plus(upper, slack)) > 0;
  // The zero objective would be negative at every other point.
  return problem.variables.some(isCrossed) || sign(new Checker(problem, budget).ceiling([], farkas, slack) ?? ZERO) < 0;
}

class Checker {
  private readonly problem: Problem;
  private readonly lines: readonly ReturnType<typeof cleared>[];
  private readonly summable: (vector: Vector) => readonly Fraction[];

  constructor(problem: Problem, budget: Budget) {
    this.problem = problem;
    this.lines = problem.rows.map(({ terms }) => cleared(terms));
    const nonzeros = this.lines.reduce((sum, { index }) => sum + index.length, 0);
    this.summable = (vector) => forSums(vector, nonzeros, budget);
  }

  /** costs · x, or null if x breaks a row or bound. For a ray, `limit` makes every right-hand side and bound zero. */
  valueAt(costs: readonly Term[], given: Vector, limit: (value: Rational) => Rational): Fraction | null {
    const { variables, rows } = this.problem;
    const x = this.summable(given);
    const isInBounds = variables.every(
      ({ lower, upper }, j) =>
        !(lower && compare(x[j], limit(lower)) < 0) && !(upper && compare(x[j], limit(upper)) > 0),
    );
    const meetsRows = rows.every(({ relation, rhs }, i) => {
      const side = compare(dot(this.lines[i], x), times(limit(rhs), this.lines[i].scale));
      return side === 0 || relation === (side < 0 ? '<=' : '>=');
    });
    const line = cleared(costs);
    return isInBounds && meetsRows ? over(dot(line, x), line.scale) : null;
  }

  /**
   * Weak duality: no feasible point has costs · x above y · b plus the most of (costs − Aᵀy) · x within the bounds.
   * Null if a multiplier has the wrong sign, or a bound is missing. Every row and bound is wider by `slack`.
   */
  ceiling(costs: readonly Term[], multipliers: Vector, slack = ZERO): Fraction | null {
    const { variables, rows } = this.problem;
    const y = this.summable(multipliers.map((multiplier, i) => over(multiplier, this.lines[i].scale)));
    const left = variables.map(() => ZERO);
    const widened = (limit: Rational, way: Fraction): Fraction => (way.num > 0n ? plus : minus)(limit, slack);
    let sum = ZERO;
    for (const [i, { relation, rhs }] of rows.entries()) {
      if (y[i].num === 0n) continue;
      if (relation === (y[i].num > 0n ? '>=' : '<=')) return null;
      const { index, value, scale } = this.lines[i];
      const { num, den } = y[i];
      for (let k = 0; k < index.length; k++) left[index[k]] = plus(left[index[k]], { num: -value[k] * num, den });
      sum = plus(sum, times(y[i], times(widened(rhs, y[i]), scale)));
    }
    for (const { variable, coefficient } of costs) left[variable] = plus(left[variable], coefficient);
    for (const [j, { lower, upper }] of variables.entries()) {
      if (left[j].num === 0n) continue;
      const bound = left[j].num > 0n ? upper : lower;
      if (!bound) return null;
      sum = plus(sum, times(left[j], widened(bound, left[j])));
    }
    return sum;
  }
}
