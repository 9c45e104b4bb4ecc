import { expect } from 'vitest';
import { toFraction } from '../../src/math/format.ts';
import { div, isZero, mul, rational, sign, sub, ZERO } from '../../src/math/rational.ts';
import { dot, minus, plus, scaled } from '../../src/math/vector.ts';
import { Budget, DEFAULT_LIMITS } from '../../src/polyhedron/budget.ts';
import { quickest } from '../../src/polyhedron/cone.ts';
import { polyhedronOf } from '../../src/polyhedron/enumerate.ts';
import { constraintsOf, isTight, satisfies } from '../../src/problem/constraints.ts';
import { coefficientsOf } from '../../src/problem/terms.ts';

export const keyOf = (vector) => vector.map(toFraction).join(' ');

/** Reduced row echelon form, without its zero rows. */
export function echelon(matrix) {
  let rest = matrix;
  let done = [];
  for (let j = 0; j < (matrix[0]?.length ?? 0); j++) {
    const row = rest.find((one) => !isZero(one[j]));
    if (!row) continue;
    const unit = row.map((entry) => div(entry, row[j]));
    const clear = (other) => minus(other, scaled(unit, other[j]));
    rest = rest.map(clear);
    done = [...done.map(clear), unit];
  }
  return done;
}

const rank = (matrix) => echelon(matrix).length;
const cross = (a, b) =>
  [0, 1, 2].map((i) => sub(mul(a[(i + 1) % 3], b[(i + 2) % 3]), mul(a[(i + 2) % 3], b[(i + 1) % 3])));

/** Enumerates, and checks by linear algebra alone everything that must hold of any answer. */
export function checkedPolyhedron(problem, method = quickest) {
  const polyhedron = polyhedronOf(problem, new Budget(DEFAULT_LIMITS), method);
  const { vertices, rays, lines, edges, facets, dimension, ambient } = polyhedron;
  if (dimension < 0) {
    expect([vertices, rays, lines, edges, facets].flat()).toEqual([]);
    return polyhedron;
  }
  const constraints = constraintsOf(problem);
  const normals = constraints.map(({ terms }) => coefficientsOf(terms, ambient));
  const rankOf = (tight) => rank(tight.map((index) => normals[index]));
  const pointed = ambient - lines.length;
  const spanOf = (points, directions) =>
    rank([...points.map((point) => minus(point, points[0])), ...directions, ...lines]);
  const points = vertices.map(({ point }) => point);

  expect(rank(normals)).toBe(pointed);
  expect(new Set(points.map(keyOf)).size).toBe(points.length);
  expect(spanOf(points, rays)).toBe(dimension);
  for (const { point, tight } of vertices) {
    expect(constraints.every((constraint) => satisfies(constraint, point))).toBe(true);
    expect(tight).toEqual([...constraints.keys()].filter((index) => isTight(constraints[index], point)));
    expect(rankOf(tight)).toBe(pointed);
  }
  for (const ray of rays) {
    expect(constraints.every((constraint) => satisfies({ ...constraint, rhs: ZERO }, ray))).toBe(true);
    expect(rankOf([...normals.keys()].filter((index) => isZero(dot(normals[index], ray))))).toBe(pointed - 1);
  }
  for (const line of lines) expect(normals.every((normal) => isZero(dot(normal, line)))).toBe(true);

  const shared = (a, b) => vertices[a].tight.filter((index) => vertices[b].tight.includes(index));
  const pairs = points.flatMap((_, b) => points.slice(0, b).map((_, a) => [a, b]));
  expect(edges.map(String).sort()).toEqual(
    pairs
      .filter(([a, b]) => rankOf(shared(a, b)) === pointed - 1)
      .map(String)
      .sort(),
  );
  for (const { vertex, ray } of polyhedron.unboundedEdges) {
    const further = plus(points[vertex], rays[ray]);
    expect(rankOf(vertices[vertex].tight.filter((index) => isTight(constraints[index], further)))).toBe(pointed - 1);
  }

  const faceDimension = (index) => {
    const on = points.filter((point) => isTight(constraints[index], point));
    return on.length
      ? spanOf(
          on,
          rays.filter((ray) => isZero(dot(normals[index], ray))),
        )
      : -2;
  };
  expect(facets.flatMap((facet) => facet.constraints).sort()).toEqual(
    [...constraints.keys()].filter((index) => faceDimension(index) === dimension - 1).sort(),
  );

  if (ambient === 3 && dimension === 3 && !lines.length) {
    if (!rays.length) expect(vertices.length - edges.length + facets.length).toBe(2);
    for (const facet of facets) {
      const [index] = facet.constraints;
      const outward = scaled(normals[index], rational(constraints[index].relation === '>=' ? -1 : 1));
      const ring = facet.vertices.map((vertex) => points[vertex]);
      const outline = facet.rays.length
        ? [plus(ring[0], rays[facet.rays.at(-1)]), ...ring, plus(ring.at(-1), rays[facet.rays[0]])]
        : [...ring, ring[0], ring[1]];
      for (let i = 2; i < outline.length; i++) {
        expect(
          sign(dot(cross(minus(outline[i - 1], outline[i - 2]), minus(outline[i], outline[i - 1])), outward)),
        ).toBe(1);
      }
    }
  }
  return polyhedron;
}
