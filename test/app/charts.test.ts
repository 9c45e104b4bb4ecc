import { expect, test } from 'vitest';
import { growthSeries } from '../../src/app/panels/growth/growth-series.ts';
import { tickText } from '../../src/app/parts/charts/scales.ts';
import { spreadApart, thinned } from '../../src/app/parts/charts/series.ts';
import { bitsOf, countingSteps, stripsOf } from '../../src/app/parts/families/bits.ts';
import { constraintsOf } from '../../src/problem/constraints.ts';
import { generate } from '../../src/problem/families/list.ts';
import { replay } from '../../src/simplex/replay.ts';
import { solve } from '../../src/simplex/solve.ts';
import { growth } from '../support/growth.ts';

test('thinning keeps both ends and a lone spike', () => {
  const points = Array.from({ length: 10_000 }, (_, x) => ({ x, y: x === 4321 ? 99 : 0 }));
  const kept = thinned(points, 100).map(({ x }) => x);
  expect(kept.length).toBeLessThanOrEqual(102);
  expect(kept).toEqual(expect.arrayContaining([0, 4321, 9999]));
});

test('labels move apart in their order and stay in range', () => {
  expect(spreadApart([100, 20, 99, 21], 10, [0, 100])).toEqual([100, 20, 90, 30]);
});

test('ticks are short', () => {
  expect([0, 2.5, -1000, 20_000, 1e6, 1e18].map(tickText)).toEqual(['0', '2.5', '−1,000', '20,000', '1M', '1e18']);
});

const walked = (family, size, rule, parameters = {}) => {
  const problem = generate(family, size, parameters);
  return { steps: replay(solve(problem, { rule })), bits: bitsOf(problem, constraintsOf(problem)) };
};

const numberIn = (strips, step) =>
  strips.reduce(
    (sum, { runs }, bit) => sum + (runs.some(([from, to]) => from <= step && step <= to) ? 2 ** bit : 0),
    0,
  );

test.each([
  ['klee-minty', 'dantzig', {}, 'cube'],
  ['klee-minty', 'dantzig', { noise: '1e-9' }, 'shaken-cube'],
  ['klee-minty-repeated', 'partial', {}, 'copies'],
])('the strips of %s under %s with %o spell the Gray code', (family, rule, parameters, kind) => {
  const { steps, bits } = walked(family, 5, rule, parameters);
  const strips = stripsOf(steps.trail(), bits);
  expect(bits.kind).toBe(kind);
  for (let step = 0; step < 32; step++) expect(numberIn(strips, step)).toBe(step ^ (step >> 1));
});

test.each([
  ['avis-friedmann', 'cunningham'],
  ['disser-friedmann-hopp', 'zadeh'],
])('the strips of %s count under %s, and not under greatest improvement', (family, rule) => {
  const { steps, bits } = walked(family, 3, rule);
  const strips = stripsOf(steps.trail(), bits);
  expect(countingSteps(steps.trail(), bits).map((step) => numberIn(strips, step))).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect(countingSteps(walked(family, 3, 'greatest-improvement').steps.trail(), bits)).toEqual([]);
});

test('a sampled step stands for those up to the next', () => {
  const bits = { kind: 'counter', bits: [{ name: '1', constraint: null, isSet: (tight) => tight.has(0) }] };
  const trail = [[0], [0], [], [0]].map((tight, k) => ({ step: 10 * k, tight }));
  expect(stripsOf(trail, bits)[0].runs).toEqual([
    [0, 19],
    [30, 30],
  ]);
});

test('a run that hit the limit is marked as a lower bound', () => {
  const points = [...growth('klee-minty', ['dantzig'], { from: 2, to: 8, maxPivots: 20 })];
  const [dantzig] = growthSeries(points, ['dantzig'], [], () => {});
  expect(dantzig.points.map(({ y, atLeast }) => [y, atLeast])).toEqual([
    [3, false],
    [7, false],
    [15, false],
    [20, true],
  ]);
});
