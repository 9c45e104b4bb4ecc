import { rational } from '../math/rational.ts';
import { reduced, type Vector } from '../math/vector.ts';
import { constraintsOf } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import { Budget, CUTTING_LIMITS, DEFAULT_LIMITS, type EnumerationLimits, OverBudget } from './budget.ts';
import { cuttingWithForecast, type Method } from './cone.ts';
import { facetsOf, orderFacets } from './facets.ts';
import { coneOver, isVertex, planeOf } from './homogeneous.ts';
import { exactOf, height, type IntegerVector } from './integer-vector.ts';
import { verticesOf } from './points.ts';
import type { Enumeration, Polyhedron } from './polyhedron.ts';
import type { ConeRay } from './rays.ts';
import { redundantRows, redundantWhenEmpty } from './redundancy.ts';
import { simplicialCone } from './simplicial.ts';
import { insert } from './sorted-sets.ts';

/** The vertices, rays, lines, edges and facets of the problem's region, exactly. */
export function enumerate(problem: Problem, limits: Partial<EnumerationLimits> = {}): Enumeration {
  const found = within(problem, { ...DEFAULT_LIMITS, ...limits });
  if (found.status === 'enumerated' || found.limit !== 'work' || limits.work !== undefined) return found;
  // Taking turns multiplies the work, and nothing tells how near the end it was.
  const cut = within(problem, { ...CUTTING_LIMITS, ...limits }, cuttingWithForecast());
  return cut.status === 'enumerated' ? cut : found;
}

function within(problem: Problem, limits: EnumerationLimits, method?: Method): Enumeration {
  try {
    return { status: 'enumerated', polyhedron: polyhedronOf(problem, new Budget(limits), method) };
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    const reason = `This polyhedron is too large to enumerate: ${error.message}.`;
    return { status: 'too-large', reason, limit: error.limit };
  }
}

const NOTHING = {
  dimension: -1,
  vertices: [],
  rays: [],
  lines: [],
  edges: [],
  unboundedEdges: [],
  facets: [],
  equalities: [],
};

/** Throws an OverBudget. */
export function polyhedronOf(problem: Problem, budget: Budget, method?: Method): Polyhedron {
  const ambient = problem.variables.length;
  budget.hold('variables', ambient);
  const planes = constraintsOf(problem).map((constraint) => planeOf(constraint, ambient));
  const cone = coneOver(planes, ambient, budget, method);
  if (!cone.rays.some(isVertex))
    return { ambient, ...NOTHING, redundant: redundantWhenEmpty(planes, problem.rows.length, ambient) };

  const { lines } = cone;
  const rays = sorted(cone.rays);
  const vertices = rays.filter(isVertex);
  const count = vertices.length;
  budget.hold('edges', vertices.reduce((ends, { neighbours }) => ends + neighbours.length, 0) / 2);

  const { facets, equalities } = facetsOf(rays, planes.length, ambient - lines.length);
  const normals = equalities.map((index) => planes[index]);
  const dimension = simplicialCone(ambient + 1, normals, [], budget).lines.length - 1;
  if (ambient === 3 && dimension === 3 && lines.length === 0) orderFacets(facets, rays, planes);

  return {
    ambient,
    dimension,
    vertices: verticesOf(vertices, budget),
    rays: rays.slice(count).map(directionOf),
    lines: lines.map(directionOf),
    ...edgesOf(vertices),
    facets: facets.map(({ constraints, members }) => ({
      constraints,
      vertices: count === rays.length ? members : members.filter((k) => k < count),
      rays: count === rays.length ? [] : members.filter((k) => k >= count).map((k) => k - count),
    })),
    equalities,
    redundant: redundantRows(planes, problem.rows.length, ambient, { facets, equalities, dimension }),
  };
}

function edgesOf(vertices: readonly ConeRay[]): Pick<Polyhedron, 'edges' | 'unboundedEdges'> {
  const edges: [number, number][] = [];
  const unboundedEdges: { vertex: number; ray: number }[] = [];
  const ends: number[] = [];
  vertices.forEach(({ neighbours }, vertex) => {
    let count = 0;
    for (let k = 0; k < neighbours.length; k++)
      if (neighbours[k].index > vertex) insert(ends, neighbours[k].index, count++);
    for (let k = 0; k < count; k++) {
      if (ends[k] < vertices.length) edges.push([vertex, ends[k]]);
      else unboundedEdges.push({ vertex, ray: ends[k] - vertices.length });
    }
  });
  return { edges, unboundedEdges };
}

const directionOf = (ray: IntegerVector): Vector => reduced(exactOf(ray).slice(1)).map((entry) => rational(entry));

/** Numbers them: the vertices first, and then by coordinates. That is only for a tidy listing, so doubles will do. */
function sorted(rays: readonly ConeRay[]): ConeRay[] {
  const size = rays[0].doubles.length;
  const keys = new Float64Array(rays.length * size);
  const order = rays.map(({ doubles }, k) => {
    const scale = doubles[0] || height(doubles);
    keys[k * size] = doubles[0] > 0 ? 0 : 1;
    for (let j = 1; j < size; j++) keys[k * size + j] = doubles[j] / scale;
    return k;
  });
  order.sort((a, b) => {
    for (let j = 0; j < size; j++) {
      const difference = keys[a * size + j] - keys[b * size + j];
      if (difference) return difference > 0 ? 1 : -1;
    }
    return 0;
  });
  return order.map((k, index) => {
    rays[k].index = index;
    return rays[k];
  });
}
