import { toFraction } from '../../math/format.ts';
import type { Vector } from '../../math/vector.ts';
import type { Polyhedron } from '../../polyhedron/polyhedron.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import type { Problem } from '../../problem/problem.ts';

type Coordinates = readonly string[];

/** The keys of `pivotwalk vertices --json`. */
export interface PolyhedronReport {
  readonly dimension: number;
  /** The order of the coordinates. */
  readonly variables: readonly string[];
  readonly vertices: readonly Coordinates[];
  readonly rays: readonly Coordinates[];
  readonly lines: readonly Coordinates[];
  readonly edges: Polyhedron['edges'];
  readonly facets: readonly { readonly rows: readonly string[]; readonly vertices: readonly number[] }[];
  readonly redundant: readonly string[];
}

const coordinates = (vector: Vector): Coordinates => vector.map(toFraction);

/** A coordinate that a vertex shares with the one before is written once. */
function pointsOf({ vertices }: Polyhedron): Coordinates[] {
  let written: Coordinates = [];
  return vertices.map(({ point }, i) => {
    const before = i > 0 ? vertices[i - 1].point : [];
    written = point.map((value, j) => (value === before[j] ? written[j] : toFraction(value)));
    return written;
  });
}

export function polyhedronReport(problem: Problem, polyhedron: Polyhedron): PolyhedronReport {
  const constraints = constraintsOf(problem);
  const names = (indices: readonly number[]): string[] => indices.map((index) => constraints[index].name);
  return {
    dimension: polyhedron.dimension,
    variables: problem.variables.map(({ name }) => name),
    vertices: pointsOf(polyhedron),
    rays: polyhedron.rays.map(coordinates),
    lines: polyhedron.lines.map(coordinates),
    edges: polyhedron.edges,
    facets: polyhedron.facets.map((facet) => ({ rows: names(facet.constraints), vertices: facet.vertices })),
    redundant: names(polyhedron.redundant),
  };
}
