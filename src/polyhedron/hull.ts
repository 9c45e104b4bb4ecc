import { neg, ONE, type Rational, rational, ZERO } from '../math/rational.ts';
import { reduced, type Vector } from '../math/vector.ts';
import { InputError } from '../problem/input-error.ts';
import type { Generators, Row } from '../problem/problem.ts';
import { termsOf } from '../problem/terms.ts';
import { Budget, CUTTING_LIMITS, OverBudget } from './budget.ts';
import { type Cone, coneOf, cutting, type Plane } from './cone.ts';
import { planeFrom } from './homogeneous.ts';
import { exactOf } from './integer-vector.ts';

/** The equalities and facets of a polyhedron given by its generators. Without a point it is empty. */
export function hullOf(generators: Generators): Row[] {
  const count = generators.points.length;
  if (!count) return [{ name: 'r1', terms: [], relation: '<=', rhs: neg(ONE) }];
  const { lines, rays } = validInequalities(generators);
  // The one ray that touches no point only says that 1 ≥ 0.
  const facets = rays
    .filter(({ tight }) => tight.some((generator) => generator < count))
    .map((ray) => reduced([...exactOf(ray)]));
  return [...lines.map(exactOf), ...facets].map(([rhs, ...coefficients], i) => ({
    name: `r${i + 1}`,
    terms: termsOf(coefficients.map((entry) => rational(-entry))),
    relation: i < lines.length ? '=' : '<=',
    rhs: rational(rhs),
  }));
}

/** The cone of all (b, −a) with a · x ≤ b on the polyhedron. */
function validInequalities({ ambient, points, rays, lines }: Generators): Cone {
  const lifted = (vectors: readonly Vector[], t: Rational, isEquation = false): Plane[] =>
    vectors.map((vector) => planeFrom([t, ...vector], isEquation));
  try {
    // A region past the limit can still be solved, but an .ext file can't even be read, so a hull may take longer.
    const budget = new Budget(CUTTING_LIMITS);
    budget.hold('variables', ambient);
    const planes = [...lifted(points, ONE), ...lifted(rays, ZERO), ...lifted(lines, ZERO, true)];
    // Always by cutting, since the order of the rays names the rows.
    return coneOf({ size: ambient + 1, planes, first: 0, isPolyhedron: false }, budget, cutting);
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    throw new InputError(`The hull of these points is too large to find: ${error.message}.`);
  }
}
