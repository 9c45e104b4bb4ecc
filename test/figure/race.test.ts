import { describe, expect, test } from 'vitest';
import { lanesOf, WIDEST_BAND } from '../../src/figure/layers/lanes.ts';
import { racePicture } from '../../src/figure/race.ts';
import { drawingOf } from '../../src/figure/vector/drawing.ts';
import { pick } from '../../src/figure/view/pick.ts';
import { paneViews, shotsOf } from '../../src/figure/view/shots.ts';
import { HOME } from '../../src/figure/view/view.ts';
import { generate } from '../../src/problem/families/list.ts';
import { lookOf } from '../../src/staging/rule-look.ts';
import { MIXTURE, raceOn } from '../app/race-support.ts';
import { sceneryFor } from './support.ts';

const CUBE = generate('klee-minty', 3);
const scenery = sceneryFor(CUBE);
const { paths } = raceOn(CUBE);
const SHEET = { width: 730, height: 740, magnification: 1 };
const marksOf = ({ figure }, id) => figure.layers.find((layer) => layer.id === id).marks;
const legsOf = (on, some) =>
  lanesOf(
    on,
    some.map(({ trail }) => ({ trail, style: { ink: 'ink', width: 4 } })),
  ).flat();

describe('lanes', () => {
  const bandsOf = (legs) => {
    const bands = new Map();
    for (const { line } of legs) {
      const edge = line.points.map(String).sort().join(' ');
      const offset = `${line.points[0]}` < `${line.points[1]}` ? line.offset : -line.offset;
      bands.set(edge, [...(bands.get(edge) ?? []), { offset, width: line.width }]);
    }
    return [...bands.values()].map((band) => band.sort((a, b) => a.offset - b.offset));
  };

  test.each([
    ['the cube’s five paths', paths],
    ['sixteen on the same edges', new Array(16).fill(paths[4])],
    [
      'two in opposite directions',
      [paths[4], { trail: paths[4].trail.toReversed().map((point, step) => ({ ...point, step })) }],
    ],
  ])('of %s lie side by side in a narrow band, centred on each edge', (_, some) => {
    for (const band of bandsOf(legsOf(scenery, some))) {
      expect(band[0].offset + band.at(-1).offset).toBeCloseTo(0);
      expect(band.length * band[0].width).toBeLessThanOrEqual(4 * WIDEST_BAND);
      for (let k = 1; k < band.length; k++) expect(band[k].offset - band[k - 1].offset).toBeCloseTo(band[k].width);
    }
  });

  test('part two moves of phase I that overlap without the same ends', () => {
    const move = (...points) => ({ trail: points.map((x, step) => ({ step, x, tight: [], infeasibility: 1 })) });
    const legs = legsOf(sceneryFor(MIXTURE), [
      move([9, 0], [8, 3]),
      move([9, 0], [7.5, 4.5]),
      move([7.5, 4.5], [7, 6]),
    ]);
    expect(legs.map(({ line }) => Math.abs(line.offset) / line.width)).toEqual([0.5, 0.5, 0]);
    expect(legs[0].line.offset).toBe(-legs[1].line.offset);
  });
});

test.each([CUBE, MIXTURE])('the region of a race has no colour', (problem) => {
  const [pane] = racePicture(sceneryFor(problem), raceOn(problem).paths, true)(null)(0);
  expect(new Set(marksOf(pane, 'region').flatMap(({ ink, swatch }) => swatch ?? ink))).toEqual(new Set(['muted']));
});

test('a rule that is brought forward has its whole path in its own colour, and the others fade', () => {
  const [pane] = racePicture(scenery, paths, true)('zadeh')(0);
  const lines = marksOf(pane, 'forward').filter(({ kind, ink }) => kind === 'line' && ink === lookOf('zadeh', []).ink);
  const { trail } = paths.find(({ names }) => names.some(({ id }) => id === 'zadeh'));
  expect(lines.map(({ points, offset }) => [points[1], offset])).toEqual(trail.slice(1).map(({ x }) => [x, undefined]));
  expect(Math.max(...marksOf(pane, 'trail').map(({ opacity }) => opacity))).toBeLessThan(0.5);
});

describe.each([
  [true, SHEET],
  [false, SHEET],
  [true, { ...SHEET, width: 627, height: 600 }],
  [false, { ...SHEET, width: 627, height: 600 }],
])('with overlaid %s on %j', (overlaid, sheet) => {
  const panes = racePicture(scenery, paths, overlaid)(null)(7);

  test('the key names every rule once, within the sheet and clear of the pictures', () => {
    const names = drawingOf(panes, HOME, sheet).labels.filter(({ label }) => label.style === 'key');
    expect(names.map(({ label }) => label.text).sort()).toEqual(
      paths.flatMap((path) => path.names.map(({ title }) => title)).sort(),
    );
    const pictures = shotsOf(panes, paneViews(panes[0].figure.frame, panes.length, HOME, sheet)).slice(0, panes.length);
    for (const { box } of names) {
      expect(box.top + box.height).toBeLessThanOrEqual(sheet.height);
      for (const { view } of pictures)
        expect(box.top >= view.bounds.top + view.bounds.height || box.top + box.height <= view.bounds.top).toBe(true);
    }
    expect(new Set(pictures.map(({ view }) => view.pixelsPerUnit.toFixed(6))).size).toBe(1);
  });

  test('a name in the key is found under the pointer', () => {
    const shots = shotsOf(panes, paneViews(panes[0].figure.frame, panes.length, HOME, sheet));
    const { box } = drawingOf(panes, HOME, sheet).labels.find(({ label }) => label.text === 'Zadeh');
    const found = shots.flatMap(
      ({ layers, view }) => pick(layers, view, [box.left + box.width / 2, box.top + box.height / 2], 13) ?? [],
    );
    expect(found).toEqual([{ kind: 'other', id: 'zadeh' }]);
  });
});

test('on a phone the names that find no room are counted', () => {
  const panes = racePicture(scenery, paths, false)(null)(7);
  const texts = drawingOf(panes, HOME, { width: 390, height: 400, magnification: 1 })
    .labels.filter(({ label }) => label.style === 'key')
    .map(({ label }) => label.text);
  expect(texts.some((text) => text.startsWith('+'))).toBe(true);
  expect(texts.reduce((sum, text) => sum + (text.startsWith('+') ? Number(text.slice(1)) : 1), 0)).toBe(16);
});
