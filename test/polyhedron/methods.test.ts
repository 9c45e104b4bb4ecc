import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mul, parseRational, rational } from '../../src/math/rational.ts';
import { Budget, DEFAULT_LIMITS } from '../../src/polyhedron/budget.ts';
import { cutting, cuttingWithForecast, pivoting, quickest } from '../../src/polyhedron/cone.ts';
import { polyhedronOf } from '../../src/polyhedron/enumerate.ts';
import { HashIndex, NONE } from '../../src/polyhedron/hash-index.ts';
import { hullOf } from '../../src/polyhedron/hull.ts';
import { byPrimalDual } from '../../src/polyhedron/primal-dual.ts';
import { raysOfSolid } from '../../src/polyhedron/solid-rays.ts';
import { generate } from '../../src/problem/families/list.ts';
import { tangentPlanes } from '../../src/problem/families/sphere.ts';
import { problems } from '../support/problems.ts';
import { checkedPolyhedron } from './invariants.ts';
import * as shapes from './shapes.ts';

const { FREE, region } = shapes;

/** With the method that finished and the steps that all of them took. */
function run(problem, method = quickest, limits = {}) {
  const budget = new Budget({ ...DEFAULT_LIMITS, ...limits });
  let finisher = '';
  const polyhedron = polyhedronOf(problem, budget, function* (cone) {
    const found = yield* method(cone, budget);
    finisher = found.method;
    return found;
  });
  return { polyhedron, method: finisher, steps: budget.spent };
}

function* primalDual(cone, budget) {
  const rays = cone.start.walls.length > 0 && (yield* byPrimalDual(cone, budget));
  return rays ? { rays, method: 'primal-dual' } : yield* cutting(cone, budget);
}

const scaledBy = (problem, factor) => {
  const scaled = (value) => value && mul(value, parseRational(factor));
  return {
    ...problem,
    rows: problem.rows.map((row) => ({ ...row, rhs: scaled(row.rhs) })),
    variables: problem.variables.map((one) => ({ ...one, lower: scaled(one.lower), upper: scaled(one.upper) })),
  };
};

const FACTORS = ['1', '1e9', '1e-9'];

test('pivoting finds what cutting finds on random regions, at any scale', () => {
  fc.assert(
    fc.property(
      problems({ minVariables: 4, maxVariables: 6, maxRows: 7 }),
      fc.constantFrom(...FACTORS),
      (problem, factor) => {
        const scaled = scaledBy(problem, factor);
        expect(run(scaled, pivoting).polyhedron).toEqual(run(scaled, cutting).polyhedron);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('pivoting and cutting agree on highly degenerate regions', () => {
  const row = fc.tuple(fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 4, maxLength: 4 }), fc.nat(1));
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 4, maxLength: 30, size: 'max' }),
      fc.constantFrom(...FACTORS),
      (drawn, factor) => {
        const rows = drawn.map(([normal, rhs]) => [...normal, '<=', rhs]);
        const problem = scaledBy(region(4, rows, [FREE, FREE, FREE, FREE]), factor);
        const polyhedron = checkedPolyhedron(problem, pivoting);
        expect(run(problem, cutting).polyhedron).toEqual(polyhedron);
      },
    ),
    { seed: 2, numRuns: 120 },
  );
});

test('the primal–dual method finds what cutting finds on the hulls of random points', () => {
  const point = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 5, maxLength: 5 });
  let finished = 0;
  fc.assert(
    fc.property(fc.array(point, { minLength: 9, maxLength: 12 }), fc.constantFrom(...FACTORS), (drawn, factor) => {
      const points = drawn.map((entries) => entries.map((entry) => rational(entry)));
      const rows = hullOf({ ambient: 5, points, rays: [], lines: [] });
      const problem = scaledBy({ ...region(5, [], new Array(5).fill(FREE)), rows }, factor);
      const { polyhedron, method } = run(problem, primalDual);
      expect(polyhedron).toEqual(run(problem, cutting).polyhedron);
      if (method === 'primal-dual') finished++;
    }),
    { seed: 4, numRuns: 25 },
  );
  expect(finished).toBeGreaterThan(15);
});

test('pivoting keeps every invariant where doubles guess wrong', () => {
  const entry = fc.constantFrom(0, 1, -1, '1e20', '100000000000000000001', '-1e20', '-100000000000000000003', '1e400');
  fc.assert(
    fc.property(fc.array(fc.tuple(entry, entry, entry, entry), { minLength: 2, maxLength: 4 }), (normals) => {
      const problem = region(
        4,
        normals.map((normal) => [...normal, '<=', '1e20']),
      );
      expect(checkedPolyhedron(problem, pivoting).vertices.length).toBe(
        run(problem, cutting).polyhedron.vertices.length,
      );
    }),
    { seed: 3, numRuns: 40 },
  );
});

test('solids whose corners are merged afterwards keep every invariant', () => {
  let finished = 0;
  function* solid(cone, budget) {
    const rays = cone.start.walls.length === 4 && raysOfSolid(cone, budget);
    if (rays) finished++;
    return rays ? { rays, method: 'solid' } : yield* cutting(cone, budget);
  }
  const unit = fc.integer({ min: -2, max: 2 });
  const row = fc.tuple(unit, unit, unit, fc.constant('<='), fc.constantFrom(2, 1, 0, 2, 3, -1));
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 3, maxLength: 20, size: 'max' }),
      fc.constantFrom(...FACTORS),
      (rows, factor) => {
        const problem = scaledBy(region(3, rows, [FREE, FREE, FREE]), factor);
        const unordered = ({ facets, ...rest }) => [rest, facets.map(({ vertices }) => vertices.toSorted())];
        expect(unordered(checkedPolyhedron(problem, solid))).toEqual(unordered(run(problem, cutting).polyhedron));
      },
    ),
    { seed: 5, numRuns: 200 },
  );
  expect(finished).toBeGreaterThan(150);
});

const flat = region(2, [
  [1, 1, '<=', 1],
  [1, 1, '>=', 1],
]);

// Vertices, edges, facets, redundant rows, and the method that finishes.
describe.each([
  ['a Klee–Minty cube', generate('klee-minty', 10), [1024, 5120, 20, 0, 'pivoting']],
  ['Chvátal’s cube', generate('klee-minty-chvatal', 10), [1024, 5120, 20, 0, 'pivoting']],
  ['a cube with repeated rows', shapes.repeatedCube(9), [512, 2304, 18, 27, 'pivoting']],
  ['a cube that rows touch', shapes.touchedCube(9), [512, 2304, 18, 36, 'pivoting']],
  ['an open cube', shapes.chimney(11), [1024, 5120, 21, 0, 'pivoting']],
  ['a product of simplices', shapes.simplices(4, 4), [625, 5000, 20, 0, 'pivoting']],
  [
    'an octahedron times a cube',
    shapes.product(shapes.crossPolytope(3), shapes.cube(7)),
    [768, 4224, 22, 0, 'pivoting'],
  ],
  ['the dual of a cyclic polytope', shapes.dualCyclic(16, 6), [352, 1056, 16, 0, 'pivoting']],
  ['a pyramid over a cube', shapes.pyramid(9), [513, 2816, 19, 0, 'cutting']],
  ['Birkhoff’s polytope', shapes.birkhoff(5), [120, 5040, 25, 1, 'cutting']],
  ['a cross-polytope', shapes.crossPolytope(8), [16, 112, 256, 0, 'primal-dual']],
  [
    'a cross-polytope times a segment of two rows',
    shapes.product(shapes.crossPolytope(7), flat),
    [28, 182, 130, 0, 'primal-dual'],
  ],
  ['a cyclic polytope', shapes.cyclic(14, 6), [14, 91, 210, 0, 'primal-dual']],
  ['planes around a sphere', tangentPlanes(4), [4, 6, 4, 0, 'cutting']],
  ['a pyramid over a polygon', shapes.polygonPyramid(400), [401, 800, 401, 0, 'solid']],
])('%s', (_, problem, wanted) => {
  test.each(FACTORS)('has its faces at scale %s', (factor) => {
    const { polyhedron, method } = run(scaledBy(problem, factor));
    const { vertices, edges, facets, redundant } = polyhedron;
    expect([vertices, edges, facets, redundant].map(({ length }) => length)).toEqual(wanted.slice(0, 4));
    if (factor === '1') expect(method).toBe(wanted[4]);
  });
});

test.each([
  ['Klee–Minty cubes', (n) => generate('klee-minty', n), 9, 13],
  ['cubes with repeated rows', shapes.repeatedCube, 8, 12],
  ['cubes that rows touch', shapes.touchedCube, 8, 12],
  ['pyramids over cubes', shapes.pyramid, 11, 14],
  ['products of simplices', (n) => shapes.simplices(n, 3), 4, 6],
  ['duals of cyclic polytopes', (m) => shapes.dualCyclic(m, 6), 11, 22],
  ['cross-polytopes', shapes.crossPolytope, 7, 11],
  ['cyclic polytopes', (points) => shapes.cyclic(points, 6), 12, 22],
  ['solids', tangentPlanes, 400, 4000],
  ['pyramids over polygons', shapes.polygonPyramid, 400, 4000],
])('the steps for %s grow as their edges and incidences do', (_, make, ...sizes) => {
  const [small, large] = sizes.map((size) => {
    const { polyhedron, steps } = run(make(size));
    return {
      steps,
      output: polyhedron.vertices.reduce((sum, { tight }) => sum + tight.length, polyhedron.edges.length),
    };
  });
  expect(large.output / small.output).toBeGreaterThan(9);
  expect(large.steps / small.steps).toBeLessThan((1.5 * large.output) / small.output);
});

test('the vertex limit is about the region, and not about the cones on the way to it', () => {
  expect(() => run(shapes.crossPolytope(8), cutting, { vertices: 100 })).toThrow(/limit of 100 vertices/);
  expect(run(shapes.crossPolytope(8), quickest, { vertices: 100 }).polyhedron.vertices.length).toBe(16);
});

test('long numbers count as more steps', () => {
  const [short, long] = [3, 100].map((digits) => run(shapes.dense(4, 10, digits)).steps);
  expect(long).toBeGreaterThan(20 * short);
});

test('the rows of a hull keep their order, since it names them in saved work', () => {
  const points = Array.from({ length: 12 }, (_, t) =>
    [1, 2, 3, 4, 5].map((j) => rational(((t + j) ** j % 3) - ((t * j) % 7 === 1 ? 1 : 0))),
  );
  const rows = hullOf({ ambient: 5, points, rays: [], lines: [] });
  expect(rows.map(({ rhs }) => rhs.num).join(' ')).toBe('-7 3 -2 1 1 -3 5 -2 4 -2 9 6 -11 4 1 -4 3 1 -1 1 5 5 2');
});

test('an index gives back all that has one hash, however it has grown', () => {
  const index = new HashIndex();
  for (let item = 0; item < 3000; item++) index.add((item % 1000) << 12, item, -item);
  const found = [];
  for (let entry = index.first(7 << 12); entry !== NONE; entry = index.next(entry))
    found.push([index.item(entry), index.part(entry)]);
  expect(found).toEqual([
    [2007, -2007],
    [1007, -1007],
    [7, -7],
  ]);
  expect(index.first(1)).toBe(NONE);
});

test('a forecast lets a region finish that fits, and stops a hopeless one long before the limit', () => {
  const forecast = cuttingWithForecast(1e5);
  const fitting = shapes.dense(5, 60);
  const { steps, polyhedron } = run(fitting, cutting);
  expect(run(fitting, forecast, { work: 2 * steps }).polyhedron).toEqual(polyhedron);
  const budget = new Budget(DEFAULT_LIMITS);
  expect(() => polyhedronOf(generate('klee-minty', 40), budget, forecast)).toThrow(/limit of [\d,]+ steps/);
  expect(budget.spent).toBeLessThan(DEFAULT_LIMITS.work / 10);
});
