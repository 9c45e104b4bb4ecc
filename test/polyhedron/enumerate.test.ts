import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isZero, mul, parseRational } from '../../src/math/rational.ts';
import { enumerate } from '../../src/polyhedron/enumerate.ts';
import { hullOf } from '../../src/polyhedron/hull.ts';
import { constraintsOf, satisfies } from '../../src/problem/constraints.ts';
import { generate } from '../../src/problem/families/list.ts';
import { tangentPlanes } from '../../src/problem/families/sphere.ts';
import { coefficientsOf } from '../../src/problem/terms.ts';
import { problems } from '../support/problems.ts';
import { checkedPolyhedron, echelon, keyOf } from './invariants.ts';
import { crossPolytope, FREE, region, subsets } from './shapes.ts';

const counts = ({ dimension, vertices, edges, facets, rays, lines }) => [
  dimension,
  ...[vertices, edges, facets, rays, lines].map(({ length }) => length),
];

// Dimension, vertices, edges, facets, rays, lines.
const SHAPES = [
  [
    'a pyramid',
    region(3, [
      [0, -1, 1, '<=', 0],
      [-1, 0, 1, '<=', 0],
      [0, 1, 1, '<=', 4],
      [1, 0, 1, '<=', 4],
    ]),
    [3, 5, 8, 5, 0, 0],
  ],
  ['an octahedron', crossPolytope(3), [3, 6, 12, 8, 0, 0]],
  ['a cross-polytope in 5D', crossPolytope(5), [5, 10, 40, 32, 0, 0]],
  ['the orthant', region(3, []), [3, 1, 0, 3, 3, 0]],
  ['a triangle in 3D', region(3, [[1, 1, 1, '=', 1]]), [2, 3, 3, 3, 0, 0]],
  [
    'a segment from two opposite rows',
    region(2, [
      [1, 1, '<=', 2],
      [1, 1, '>=', 2],
    ]),
    [1, 2, 1, 2, 0, 0],
  ],
  ['a point', region(3, [[1, 1, 1, '<=', 0]]), [0, 1, 0, 0, 0, 0]],
  ['nothing', region(2, [[1, 1, '<=', -1]]), [-1, 0, 0, 0, 0, 0]],
  ['nothing but a direction', region(2, [[1, 0, '<=', -1]]), [-1, 0, 0, 0, 0, 0]],
  ['crossed bounds', region(1, [], [[2, 1]]), [-1, 0, 0, 0, 0, 0]],
  [
    'a strip',
    region(
      2,
      [
        [1, -1, '<=', 1],
        [1, -1, '>=', -1],
      ],
      [FREE, FREE],
    ),
    [2, 2, 1, 2, 0, 1],
  ],
  ['all of space', region(3, [[0, 0, 0, '<=', 0]], [FREE, FREE, FREE]), [3, 1, 0, 0, 0, 3]],
  ['no variables', region(0, []), [0, 1, 0, 0, 0, 0]],
  [
    'a hairline corner',
    region(2, [
      [1, 0, '<=', 1],
      [0, 1, '<=', 1],
      [1, 1, '<=', `1.${'9'.repeat(400)}`],
    ]),
    [2, 5, 5, 5, 0, 0],
  ],
  ['a Klee–Minty cube in 5D', generate('klee-minty-chvatal', 5), [5, 32, 80, 10, 0, 0]],
  ['30 planes around a sphere', tangentPlanes(30), null],
];

describe.each(SHAPES)('%s', (_, problem, wanted) => {
  test.each(['1', '1e9', '1e-9'])('has the same faces at scale %s', (text) => {
    const factor = parseRational(text);
    const larger = {
      ...problem,
      rows: problem.rows.map((row) => ({ ...row, rhs: mul(row.rhs, factor) })),
    };
    expect(counts(checkedPolyhedron(larger))).toEqual(wanted ?? counts(enumerate(problem).polyhedron));
  });
});

function verticesByBruteForce(problem) {
  const n = problem.variables.length;
  const constraints = constraintsOf(problem);
  const points = subsets(constraints, n)
    .map((chosen) => echelon(chosen.map(({ terms, rhs }) => [...coefficientsOf(terms, n), rhs])))
    .filter((rows) => rows.length === n && !isZero(rows[n - 1][n - 1]))
    .map((rows) => rows.map((row) => row[n]))
    .filter((point) => constraints.every((constraint) => satisfies(constraint, point)));
  return [...new Set(points.map(keyOf))].sort();
}

const outline = ({ dimension, vertices, rays, lines }) => ({
  sizes: [dimension, vertices.length, rays.length, lines.length],
  generators: lines.length ? null : [vertices.map(({ point }) => keyOf(point)).sort(), rays.map(keyOf).sort()],
});

test('random regions have the vertices that brute force finds', () => {
  fc.assert(
    fc.property(problems(), (problem) => {
      const { vertices, lines } = checkedPolyhedron(problem);
      expect(lines.length ? [] : vertices.map(({ point }) => keyOf(point)).sort()).toEqual(
        verticesByBruteForce(problem),
      );
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('highly degenerate solids keep every invariant', () => {
  const unit = fc.integer({ min: -1, max: 1 });
  const rows = (n) =>
    fc.array(fc.tuple(fc.array(unit, { minLength: n, maxLength: n }), fc.nat(2)), { minLength: 6, maxLength: 12 });
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 4 }).chain(rows), (drawn) => {
      const n = drawn[0][0].length;
      const problem = region(
        n,
        drawn.map(([normal, rhs]) => [...normal, '<=', rhs]),
        new Array(n).fill(FREE),
      );
      const { vertices, lines } = checkedPolyhedron(problem);
      expect(lines.length ? 0 : vertices.length).toBe(verticesByBruteForce(problem).length);
    }),
    { seed: 2, numRuns: 120 },
  );
});

test('solids whose determinants outgrow doubles keep every invariant', () => {
  const entry = fc.oneof(fc.integer({ min: -1e6, max: 1e6 }), fc.constantFrom(0, 1e6, -1e6, '1e30', '-1e30'));
  fc.assert(
    fc.property(fc.array(fc.tuple(entry, entry, entry), { minLength: 5, maxLength: 10 }), (normals) => {
      const problem = region(
        3,
        normals.map((normal) => [...normal, '<=', 999_983]),
        [FREE, FREE, FREE],
      );
      const { vertices, lines } = checkedPolyhedron(problem);
      expect(lines.length ? 0 : vertices.length).toBe(verticesByBruteForce(problem).length);
    }),
    { seed: 5, numRuns: 150 },
  );
});

test('the redundant rows can go together, and then no other can', () => {
  fc.assert(
    fc.property(problems({ maxRows: 8 }), (problem) => {
      const { polyhedron } = enumerate(problem);
      const lean = enumerate({
        ...problem,
        rows: problem.rows.filter((_, i) => !polyhedron.redundant.includes(i)),
      }).polyhedron;
      expect(outline(lean)).toEqual(outline(polyhedron));
      expect(lean.redundant).toEqual([]);
    }),
    { seed: 3, numRuns: 600 },
  );
});

test('of repeated rows the first stays, and a row that repeats a bound goes', () => {
  const problem = region(2, [
    [1, 1, '<=', 1],
    [2, 2, '<=', 2],
    [1, 0, '>=', 0],
    [1, 0, '<=', 1],
  ]);
  expect(checkedPolyhedron(problem).redundant).toEqual([1, 2, 3]);
});

test('the hull of a region’s generators is that region, with no row to spare', () => {
  fc.assert(
    fc.property(problems(), (problem) => {
      const { polyhedron } = enumerate(problem);
      const rows = hullOf({ ...polyhedron, points: polyhedron.vertices.map(({ point }) => point) });
      const variables = problem.variables.map((variable) => ({ ...variable, lower: null, upper: null }));
      const again = enumerate({ variables, rows, objective: null }).polyhedron;
      expect(outline(again)).toEqual(outline(polyhedron));
      expect(again.redundant).toEqual([]);
    }),
    { seed: 4, numRuns: 400 },
  );
});

test('thousands of planes around a sphere are all facets', () => {
  const { vertices, edges, facets } = enumerate(tangentPlanes(3000)).polyhedron;
  expect(facets.length).toBe(3000);
  expect(vertices.length - edges.length + facets.length).toBe(2);
});

test('a thousand planes may meet in one apex', () => {
  const sides = Array.from({ length: 1000 }, (_, k) => [2 * k, -1, -k * k, '<=', 0]);
  const { vertices, facets } = enumerate(region(3, [...sides, [0, 0, 1, '<=', 1]], [FREE, FREE, [0, null]])).polyhedron;
  expect(Math.max(...vertices.map(({ tight }) => tight.length))).toBe(1001);
  expect(facets.length).toBe(1002);
});

test('past a limit the answer says which', () => {
  expect(enumerate(generate('klee-minty', 12), { vertices: 1000 }).reason).toMatch(/limit of 1,000 vertices/);
  expect(enumerate(generate('klee-minty', 12), { edges: 1000 }).reason).toMatch(/limit of 1,000 edges/);
  expect(enumerate(tangentPlanes(500), { edges: 1000 }).reason).toMatch(/limit of 1,000 edges/);
  expect(enumerate(generate('klee-minty', 12), { work: 1000 }).reason).toMatch(/limit of 1,000 steps/);
  expect(enumerate(generate('klee-minty', 12), { variables: 11 }).reason).toMatch(/limit of 11 variables/);
});
