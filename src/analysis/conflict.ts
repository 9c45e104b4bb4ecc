import { abs, compare, equals, type Rational, rational, sign, sub } from '../math/rational.ts';
import { plus, scaled, type Vector } from '../math/vector.ts';
import { enumerate } from '../polyhedron/enumerate.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import { type Constraint, constraintsOf } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import { evaluate } from '../problem/terms.ts';

/** Why a problem is infeasible, as a region and a constraint that misses it. Constraints are indices into `constraintsOf`. */
export interface Conflict {
  /** No point meets these and the fixed ones. Without any one of these, some point does. */
  readonly constraints: readonly number[];
  /** The one of them that is left out. */
  readonly last: number;
  /** What cuts out the region: the rest of them, the fixed ones, and the other bounds if they leave anything. */
  readonly given: readonly number[];
  readonly region: Polyhedron;
  /** The middle of the region's points that come nearest to meeting the last. */
  readonly nearest: Vector;
  /** The last one's left side there, and how far that is from its right side. */
  readonly reach: Rational;
  readonly gap: Rational;
}

/**
 * An irreducible conflict `among` constraints that have no point in common, for a problem small enough to enumerate.
 * The `fixed` ones always hold. Null if a row contradicts itself, which leaves no gap to show.
 */
export function conflictOf(problem: Problem, among: readonly number[], fixed: readonly number[] = []): Conflict | null {
  const all = constraintsOf(problem);
  const regionOf = (chosen: readonly number[]): Polyhedron | null => regionWithin(problem, all, chosen);
  let constraints = among.filter((constraint) => !fixed.includes(constraint));
  for (const constraint of constraints) {
    const others = constraints.filter((other) => other !== constraint);
    if (regionOf([...fixed, ...others])?.dimension === -1) constraints = others;
  }
  const bounds = [...all.keys()].slice(problem.rows.length);
  const ways = constraints.flatMap((last): Conflict[] => {
    const rest = [...fixed, ...constraints];
    for (const tried of [[...new Set([...rest, ...bounds])], rest]) {
      const given = tried.filter((constraint) => constraint !== last).sort((a, b) => a - b);
      const region = regionOf(given);
      if (region && region.dimension >= 0 && all[last].terms.length)
        return [{ constraints, last, given, region, ...approach(region, all[last]) }];
    }
    return [];
  });
  // A row is left out sooner than a bound, and a closed, full region is the easiest to take in.
  const merit = ({ last, region: { dimension, rays, lines } }: Conflict): number =>
    8 * Number(last < problem.rows.length) + 2 * Number(!rays.length && !lines.length) + dimension;
  return ways.reduce<Conflict | null>((best, way) => (best && merit(best) > merit(way) ? best : way), null);
}

/** The region of some constraints alone, with their own indices. */
function regionWithin(problem: Problem, all: readonly Constraint[], chosen: readonly number[]): Polyhedron | null {
  const variables = problem.variables.map((variable) => ({ ...variable, lower: null, upper: null }));
  const found = enumerate(
    { variables, rows: chosen.map((k) => all[k]), objective: null },
    { variables: variables.length },
  );
  if (found.status !== 'enumerated') return null;
  const { polyhedron } = found;
  const renumbered = (indices: readonly number[]): number[] => indices.map((k) => chosen[k]);
  return {
    ...polyhedron,
    vertices: polyhedron.vertices.map(({ point, tight }) => ({ point, tight: renumbered(tight) })),
    facets: polyhedron.facets.map((facet) => ({ ...facet, constraints: renumbered(facet.constraints) })),
    equalities: renumbered(polyhedron.equalities),
    redundant: renumbered(polyhedron.redundant),
  };
}

/** The region lies wholly on one side of the plane, so it comes nearest at a vertex. */
function approach({ vertices }: Polyhedron, { terms, rhs }: Constraint): Pick<Conflict, 'nearest' | 'reach' | 'gap'> {
  const values = vertices.map(({ point }) => evaluate(terms, point));
  const side = sign(sub(rhs, values[0]));
  const reach = values.reduce((best, value) => (compare(value, best) * side > 0 ? value : best));
  const closest = vertices.filter((_, k) => equals(values[k], reach)).map(({ point }) => point);
  const nearest = scaled(
    closest.reduce((sum, point) => plus(sum, point)),
    rational(1n, BigInt(closest.length)),
  );
  return { nearest, reach, gap: abs(sub(rhs, reach)) };
}
