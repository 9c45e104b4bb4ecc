import { describe, expect, test } from 'vitest';
import { placeLabels } from '../../../src/figure/view/labels.ts';
import { FIRST_EXAMPLE, GALLERY } from '../../../src/problem/gallery.ts';
import { centreOf, faultsOf, seenAt } from './faults.ts';
import { DESK, FAR, FAR_SOLID, PHONE, pictured } from './pictures.ts';

const ticksOf = (labels, axis) =>
  labels.filter(({ label }) => label.style === 'tick' && label.axis === axis).map(({ label }) => Number(label.text));

describe.each([-0.5, 0.62, 2, 3.8])('the cube from an azimuth of %d', (azimuth) => {
  const { scenery, filmed } = pictured(FIRST_EXAMPLE.source);
  const [{ layers, view }] = filmed(DESK, { azimuth, elevation: 0.36 })(0);
  const labels = placeLabels(layers, view);

  test('has no number over it, and yet one on each axis', () => {
    const ticks = labels.filter(({ label }) => label.style === 'tick');
    expect(ticks.flatMap((tick) => seenAt(scenery, view, centreOf(tick)))).toEqual([]);
    expect(new Set(ticks.map(({ label }) => label.axis)).size).toBe(3);
  });

  test('has no axis drawn along its edges', () => {
    const isOnEdge = (point) =>
      point.filter(Boolean).length === 1 && point.every((entry, axis) => entry < 0.99 * [5, 25, 125][axis]);
    const lines = layers[0].marks.filter(({ kind, opacity }) => kind === 'line' && opacity > 0.2);
    const middles = lines.map(({ points: [from, to] }) => from.map((entry, axis) => (entry + to[axis]) / 2));
    expect(middles.length).toBeGreaterThan(3);
    expect(middles.filter(isOnEdge)).toEqual([]);
  });
});

describe('a fit to the region', () => {
  test.each([
    [FAR, true],
    [FAR_SOLID, true],
    ['max x + y\nx >= 500\nx <= 510\ny <= 8', true],
    ['max x + y\nx >= 500\nx <= 510\ny = 700', true],
    ['min x + y\nx + 2 y >= 1510\nx >= 500\ny >= 500', true],
    ['max x + y\nx = 500\ny = 700', false],
    ['max x + y\nx >= 500\nx <= 400', false],
    ['x >= 500\nx <= 510\ny >= 500\ny <= 510', false],
    ...['phase-one', 'klee-minty-3', 'dual-simplex', 'todd'].map((id) => [
      GALLERY.find((one) => one.id === id).source,
      false,
    ]),
  ])('of %j is offered: %s', (source, offered) => {
    expect(pictured(source).offersFit).toBe(offered);
    if (!offered) return;
    const { min, max, axisNames } = pictured(source, { fitRegion: true }).scenery.frame;
    expect(min[0]).toBeGreaterThan(495);
    for (const axis of axisNames.keys()) expect(max[axis] - min[axis]).toBeLessThan(25);
  });

  test.each([FAR, FAR_SOLID])('has true ticks, and nothing that looks like an axis through the origin', (source) => {
    const [{ layers, view }] = pictured(source, { fitRegion: true }).filmed(DESK)(0);
    const labels = placeLabels(layers, view);
    for (const axis of view.frame.axisNames.keys()) {
      expect(ticksOf(labels, axis).length).toBeGreaterThan(2);
      expect(Math.min(...ticksOf(labels, axis))).toBeGreaterThan(498);
    }
    expect(layers[0].marks.filter(({ arrows, width }) => arrows || width > 1.2)).toEqual([]);
  });

  test('keeps numbers that are too long for the margin', () => {
    const source = 'max x + y\nx >= 70000000\nx <= 70000010\ny >= 70000000\ny <= 70000010';
    const { scenery, filmed, pivots } = pictured(source, { fitRegion: true });
    const [shot] = filmed(PHONE)(pivots);
    const labels = placeLabels(shot.layers, shot.view);
    expect(faultsOf(labels, scenery, shot)).toEqual([]);
    for (const axis of [0, 1]) expect(ticksOf(labels, axis).filter((value) => value >= 7e7).length).toBeGreaterThan(1);
  });

  test('says where the walk is until it comes into view', () => {
    const shotsAt = pictured(FAR, { fitRegion: true }).filmed(DESK);
    const pointers = [0, 1, 2].map((step) => {
      const [{ layers, view }] = shotsAt(step);
      return placeLabels(layers, view).find(({ label }) => label.style === 'pointer')?.label.text;
    });
    expect(pointers).toEqual(['step 0 at (0, 0)', 'step 1 at (500, 0)', undefined]);
  });
});
