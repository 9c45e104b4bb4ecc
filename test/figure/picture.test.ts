import { describe, expect, test } from 'vitest';
import { inner, moved, normalized } from '../../src/figure/geometry/points.ts';
import { nestedCubes } from '../../src/figure/geometry/projection.ts';
import { worldOf } from '../../src/figure/geometry/world.ts';
import { levelLayer } from '../../src/figure/layers/level.ts';
import { outcomeLayer } from '../../src/figure/layers/outcome.ts';
import { regionLayer } from '../../src/figure/layers/region.ts';
import { swapMarks } from '../../src/figure/layers/swap.ts';
import { trailMarks } from '../../src/figure/layers/trail.ts';
import { placeLabels } from '../../src/figure/view/labels.ts';
import { zoomed } from '../../src/figure/view/moves.ts';
import { pixelDistance } from '../../src/figure/view/pixels.ts';
import { HOME, isHidden, viewOf } from '../../src/figure/view/view.ts';
import { constraintsOf } from '../../src/problem/constraints.ts';
import { cubePairs } from '../../src/problem/families/cube-pairs.ts';
import { generate } from '../../src/problem/families/list.ts';
import { GALLERY } from '../../src/problem/gallery.ts';
import { replay } from '../../src/simplex/replay.ts';
import { solve } from '../../src/simplex/solve.ts';
import { sceneryFor } from './support.ts';

const SHEET = { left: 0, top: 0, width: 730, height: 740 };

const ofKind = ({ marks }, kind) => marks.filter((mark) => mark.kind === kind);

describe.each([false, true])('with true scale %s', (trueScale) => {
  const scenery = sceneryFor(generate('klee-minty', 3), { trueScale });
  const layer = levelLayer(scenery, [5, 5, 0], null, 'z');

  test('the level plane holds only points of its value', () => {
    const corners = ofKind(layer, 'polygon').flatMap(({ points }) => points);
    expect(corners.length).toBeGreaterThan(6);
    for (const corner of corners) expect(inner([4, 2, 1], corner)).toBeCloseTo(30, 6);
  });

  test('the arrow looks perpendicular to it, and points uphill', () => {
    const { into } = worldOf(scenery.frame);
    const [foot, tip] = layer.marks.find(({ arrows }) => arrows).points;
    const way = (to) => normalized(moved(into(to), into(foot), -1));
    for (const corner of ofKind(layer, 'polygon')[0].points) expect(inner(way(tip), way(corner))).toBeCloseTo(0, 6);
    expect(inner([4, 2, 1], tip)).toBeGreaterThan(30);
  });
});

test.each([
  ['max x\nx - y <= 1', 2],
  ['max x\nx - y - z <= 1', 2],
  ['max x\nx + y <= 1\nx, y free', 0],
])('%j fades to nothing at the cut, and only its %i vertices are dots', (text, vertices) => {
  const scenery = sceneryFor(text);
  const layer = regionLayer(scenery);
  const { min, max } = scenery.horizon.edge;
  const corners = ofKind(layer, 'polygon').flatMap(({ points, fade }) =>
    points.map((point, i) => ({ point, fade: fade[i] })),
  );
  const atCut = corners.filter(({ point }) =>
    point
      .slice(0, scenery.frame.dimension)
      .some((entry, axis) => Math.min(entry - min[axis], max[axis] - entry) < 1e-6),
  );
  expect(atCut.length).toBeGreaterThan(1);
  for (const { fade } of atCut) expect(fade).toBeCloseTo(0, 5);
  expect(ofKind(layer, 'dot')).toHaveLength(vertices);
});

test('exactly the three edges at the far corner of a cube are hidden', () => {
  const scenery = sceneryFor('x <= 1\ny <= 1\nz <= 1');
  const view = viewOf(scenery.frame, HOME, SHEET, 1);
  const hidden = ofKind(regionLayer(scenery), 'line').filter(({ faces }) => isHidden(view, faces));
  expect(hidden.map(({ points }) => points[0])).toEqual(new Array(3).fill([0, 0, 0]));
});

test('an optimal face is lit whole', () => {
  const scenery = sceneryFor('max x + y + z\nx + y + z <= 1');
  const layer = outcomeLayer(scenery, solve(scenery.problem), true, [1, 0, 0]);
  expect([ofKind(layer, 'polygon').length, ofKind(layer, 'line').filter(({ width }) => width).length]).toEqual([1, 3]);
});

test('phase I is dashed and phase II is not', () => {
  const scenery = sceneryFor(GALLERY.find(({ id }) => id === 'phase-one').source);
  const marks = trailMarks(scenery, replay(solve(scenery.problem)).trail(), { ink: 'path', width: 4 });
  expect(marks.map(({ dashed }) => dashed)).toEqual([true, true, false, false]);
});

test('nested cubes give each vertex of a 10-cube a place of its own', () => {
  const problem = generate('klee-minty-chvatal', 10);
  const constraints = constraintsOf(problem);
  const projection = nestedCubes(
    cubePairs(problem).map(({ lower, upper }) => [constraints[lower], constraints[upper]]),
  );
  expect(
    new Set(sceneryFor(problem, { projection }).vertices.map((at) => at.map((entry) => entry.toFixed(2)).join())).size,
  ).toBe(1024);
});

test('zooming keeps the point under the pointer', () => {
  const { frame } = sceneryFor('x + y <= 7');
  const view = viewOf(frame, HOME, SHEET, 1);
  const [x, y] = viewOf(frame, zoomed(HOME, view, 3, [200, 500]), SHEET, 1).project(view.unproject([200, 500]));
  expect(Math.hypot(x - 200, y - 500)).toBeCloseTo(0, 6);
});

test.each(['cycle', 'pyramid'])('in the %s both planes of a swap are named, clear of the point', (id) => {
  const scenery = sceneryFor(GALLERY.find((example) => example.id === id).source);
  const walk = solve(scenery.problem);
  const view = viewOf(scenery.frame, HOME, SHEET, 1);
  const steps = Array.from({ length: walk.pivots }, (_, k) => replay(walk).step(k)).filter(
    ({ next }) => next.degenerate,
  );
  expect(steps.length).toBeGreaterThan(0);
  for (const step of steps) {
    const placed = placeLabels([{ id: 'swap', marks: swapMarks(scenery, step, 0) }], view);
    expect(placed.map(({ label }) => label.text.split(' ').at(-1))).toEqual(['go', 'over']);
    const at = view.project(scenery.place(step.x));
    for (const { label } of placed) expect(pixelDistance(view.project(label.at), at)).toBeGreaterThan(25);
  }
});
