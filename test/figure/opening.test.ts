import { expect, test } from 'vitest';
import { between, inner } from '../../src/figure/geometry/points.ts';
import { distanceToSegment, pixelDistance } from '../../src/figure/view/pixels.ts';
import { HOME, holds, viewOf } from '../../src/figure/view/view.ts';
import { FIRST_EXAMPLE, GALLERY } from '../../src/problem/gallery.ts';
import { panesAt } from '../../src/staging/drawing.ts';
import { facingOf, stagedOf } from '../../src/staging/staged.ts';
import { isBehindSolid, seededSolid, solvedFor } from './support.ts';

const SHEET = { left: 0, top: 0, width: 730, height: 740 };

function seen(solved, camera = null) {
  const { scenery } = stagedOf(solved);
  const view = viewOf(scenery.frame, camera, SHEET, 1);
  const stops = solved.trail.filter(({ stalled }) => !stalled).map(({ x }) => x);
  const legs = stops.slice(1).map((to, k) => !isBehindSolid(scenery, view, between(stops[k], to, 0.5)));
  const facings = scenery.polyhedron.facets.map(({ constraints }) =>
    inner(view.world.normal(scenery.halfSpaces[constraints[0]].normal), view.towardsViewer),
  );
  // Vertices that are well apart in space.
  const gaps = scenery.vertices.flatMap((a, i) =>
    scenery.vertices
      .slice(0, i)
      .filter((b) => Math.hypot(...view.world.into(a).map((entry, axis) => entry - view.world.into(b)[axis])) > 0.3)
      .map((b) => pixelDistance(view.project(a), view.project(b))),
  );
  return {
    start: !isBehindSolid(scenery, view, stops[0]),
    path: legs.length ? legs.filter(Boolean).length / legs.length : 1,
    faces: facings.filter((facing) => facing > 0).length,
    edgeOn: Math.min(...facings.map(Math.abs)),
    closest: Math.min(...gaps),
  };
}

test('the first cube shows its start, all of its path and four faces, which the textbook’s view does not', () => {
  const solved = solvedFor(FIRST_EXAMPLE.source);
  expect(seen(solved)).toMatchObject({ start: true, path: 1, faces: 4 });
  expect(seen(solved, HOME).start).toBe(false);
});

const SOLIDS = ['klee-minty-3', 'pyramid', 'cycle', 'dodecahedron', 'many-faces', 'arch', 'hexagon-tower', 'bounded'];

test.each(SOLIDS)('%s opens with its start and most of its path in sight', (id) => {
  const { source, rule = 'dantzig', startAt } = GALLERY.find((example) => example.id === id);
  const { start, path, edgeOn, closest } = seen(solvedFor(source, { rule, start: startAt && { tight: startAt } }));
  expect(start).toBe(true);
  expect(path).toBeGreaterThanOrEqual(0.75);
  if (id === 'many-faces') return;
  expect(edgeOn).toBeGreaterThan(0.08);
  expect(closest).toBeGreaterThan(20);
});

test('so do seeded solids, with no face edge-on and no vertex on another', () => {
  const all = Array.from({ length: 80 }, (_, seed) => seen(solvedFor(seededSolid(seed))));
  expect(all.filter(({ start, path }) => !start || path <= 0.5)).toEqual([]);
  expect(all.filter(({ edgeOn, closest }) => edgeOn < 0.03 || closest < 10)).toEqual([]);
});

test('a held view outlasts a new number and a new row, but not a row that hides the start', () => {
  const cube = solvedFor(FIRST_EXAMPLE.source);
  const facing = facingOf(cube, {});
  const angles = (source, held) => stagedOf(solvedFor(source), { facing: held }).scenery.frame.facing;
  const { constraints, ...first } = facing;
  const edited = FIRST_EXAMPLE.source.replace('4 x1 + 2 x2', '-4 x1 + 9 x2');
  expect(angles(edited, null)).not.toEqual(first);
  expect(angles(edited, facing)).toEqual(first);
  expect(angles(`${edited}x2 + x3 <= 90`, facing)).toEqual(first);
  const behind = { azimuth: HOME.azimuth, elevation: HOME.elevation };
  expect(angles(FIRST_EXAMPLE.source, { ...behind, constraints })).toEqual(behind);
  expect(angles(FIRST_EXAMPLE.source, { ...behind, constraints: constraints - 1 })).toEqual(first);
});

test('the start of a phase I does not lie on a later leg', () => {
  const solved = solvedFor('max x + 2 y + z\n500 <= x <= 510\n500 <= y <= 510\n500 <= z <= 510');
  const { project } = viewOf(stagedOf(solved).scenery.frame, null, SHEET, 1);
  const [start, ...stops] = solved.trail.map(({ x }) => project(x));
  expect(Math.min(...stops.slice(1).map((to, k) => distanceToSegment(start, stops[k], to)))).toBeGreaterThan(30);
});

test('the objective’s arrow ends in the picture, also at an apex', () => {
  const pyramid = 'max z\n2 x - z >= 0\n2 y - z >= 0\n2 x + z <= 8\n2 y + z <= 8';
  for (const source of [pyramid, ...Array.from({ length: 20 }, (_, seed) => seededSolid(seed))]) {
    const [{ figure }] = panesAt(solvedFor(source));
    const { project } = viewOf(figure.frame, null, SHEET, 1);
    const tip = figure.layers.find(({ id }) => id === 'level').marks.at(-1).at;
    expect(holds({ left: 10, top: 10, width: 710, height: 720 }, project(tip)), source).toBe(true);
  }
});

test('a steep view is not held into principal directions', () => {
  const facing = { azimuth: 0.6, elevation: 0.5, constraints: 6 };
  const { frame } = stagedOf(solvedFor('max a + 2 b + c + d\na + b + c + d <= 4\nb <= 1\nc <= 2'), { facing }).scenery;
  expect(frame.facing.elevation).toBeLessThan(0.3);
});

test('a race is seen as the walk is', () => {
  const solved = solvedFor(seededSolid(3));
  const others = solvedFor(seededSolid(3), { rule: 'bland' }).trail;
  expect(stagedOf(solved, {}, others).scenery.frame.facing).toEqual(stagedOf(solved).scenery.frame.facing);
});
