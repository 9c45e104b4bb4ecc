import { toFraction } from '../math/format.ts';
import { compare, mul, ONE, rational } from '../math/rational.ts';
import { commonDenominator, type Vector } from '../math/vector.ts';
import type { Problem, Row } from './problem.ts';
import { evaluate } from './terms.ts';

/** A row or a bound. A bound's name is its inequality, such as `x1 >= 0`. */
export interface Constraint extends Row {
  /** The variable that this bounds; null for a row. */
  readonly bounds: number | null;
}

/**
 * The rows in order, then each variable's lower and upper bound.
 * An index into this list names a constraint everywhere: in the polyhedron, the walk, the scene and the editor.
 */
export function constraintsOf(problem: Problem): Constraint[] {
  const constraints: Constraint[] = problem.rows.map(({ name, terms, relation, rhs }) => ({
    name,
    terms,
    relation,
    rhs,
    bounds: null,
  }));
  problem.variables.forEach(({ name, lower, upper }, variable) => {
    const terms = [{ variable, coefficient: ONE }];
    for (const [relation, rhs] of [
      ['>=', lower],
      ['<=', upper],
    ] as const) {
      if (rhs)
        constraints.push({ name: `${name} ${relation} ${toFraction(rhs)}`, terms, relation, rhs, bounds: variable });
    }
  });
  return constraints;
}

export function satisfies({ terms, relation, rhs }: Row, x: Vector): boolean {
  const side = compare(evaluate(terms, x), rhs);
  return side === 0 || relation === (side < 0 ? '<=' : '>=');
}

/** The indices of the constraints that x breaks. Clearing its denominators first spares a long gcd for every term. */
export function brokenAt(constraints: readonly Row[], x: Vector): number[] {
  const den = commonDenominator(x);
  const whole = x.map((entry) => rational(entry.num * (den / entry.den)));
  const multiple = rational(den);
  return constraints.flatMap((row, k) => (satisfies({ ...row, rhs: mul(row.rhs, multiple) }, whole) ? [] : [k]));
}

export const isTight = ({ terms, rhs }: Row, x: Vector): boolean => compare(evaluate(terms, x), rhs) === 0;
