import { expect, test } from 'vitest';
import { principalDirections } from '../../src/figure/geometry/principal.ts';
import { FIXED_COLOURS, TIME_INKS } from '../../src/figure/inks.ts';
import { generate } from '../../src/problem/families/list.ts';
import { dietProblem } from '../../src/problem/models.ts';
import { drawingAt, panesAt } from '../../src/staging/drawing.ts';
import { facingOf, stagedOf } from '../../src/staging/staged.ts';
import { solvedFor } from '../figure/support.ts';

const FOUR = 'max 3 a + 2 b + 4 c + d + 7\na + b + c + d <= 10\n2 a + c <= 8\nb + 3 d <= 9\na + 2 c + d <= 11';
const SHEET = { width: 700, height: 700, magnification: 1 };

const dot = (a, b) => a.reduce((sum, entry, k) => sum + entry * b[k], 0);
function correlation(a, b) {
  const [u, v] = [a, b].map((values) => values.map((value) => value - values.reduce((x, y) => x + y) / values.length));
  return dot(u, v) / Math.sqrt(dot(u, u) * dot(v, v));
}

test('the directions find the two waves that most variables share, whatever their units', () => {
  const times = Array.from({ length: 40 }, (_, k) => (2 * Math.PI * (k + 0.5)) / 40);
  const [first, second, third] = [1, 2, 3].map((turns) => times.map((t) => Math.cos(turns * t)));
  const points = times.map((t, k) => [
    t,
    first[k],
    1e-6 * first[k],
    5 - first[k],
    second[k],
    3 * second[k],
    1e9 * third[k],
    4,
  ]);
  const across = principalDirections(points, [1, 0, 0, 0, 0, 0, 0, 0], 2).map((way) => points.map((x) => dot(way, x)));
  expect(Math.abs(correlation(across[0], first))).toBeCloseTo(1, 6);
  expect(Math.abs(correlation(across[1], second))).toBeCloseTo(1, 6);
});

test('a straight path has no direction across it', () => {
  const points = [0, 1, 2].map((t) => [t, 2 * t, 1, -t]);
  expect(principalDirections(points, [1, 1, 0, 0], 2).flat()).toEqual(new Array(8).fill(0));
});

test('a large problem opens with its objective upward, coloured by time, and says so', () => {
  const solved = solvedFor(dietProblem(60));
  const { projection } = stagedOf(solved).scenery;
  expect(projection.kind).toBe('principal');
  for (const { x, objective } of solved.trail) expect(projection.place(x)[2]).toBeCloseTo(objective, 6);
  const { labels, shapes } = drawingAt(solved, {}, SHEET);
  const words = labels.filter(({ label }) => label.style === 'key').map(({ label }) => label.text);
  expect(words.join(' ')).toBe(
    `pivot 0 ${solved.walk.pivots} Up: objective. Across: principal directions of the path.`,
  );
  expect(shapes.filter(({ ink, width }) => ink === 'time-0' && !width).length).toBeGreaterThan(0);
});

test('the height’s name owns up to the objective’s constant', () => {
  const solved = solvedFor(FOUR);
  const { projection } = stagedOf(solved).scenery;
  expect(projection.axisNames[2]).toBe('objective − 7');
  expect(projection.place(solved.trail.at(-1).x)[2]).toBeCloseTo(solved.trail.at(-1).objective - 7);
});

test('special projections come first, and an old link keeps its three variables', () => {
  const kind = (source, view) => stagedOf(solvedFor(source), view).scenery.projection.kind;
  expect(kind(generate('klee-minty', 5), {})).toBe('nested-cubes');
  expect(kind(generate('klee-minty', 5), { fallback: 'variables' })).toBe('nested-cubes');
  expect(kind(FOUR, { fallback: 'variables' })).toBe('variables');
  expect(kind(FOUR, { variables: [0, 1, 3] })).toBe('variables');
  expect(kind(FOUR.slice(FOUR.indexOf('\n')), {})).toBe('principal');
});

test('a polyhedron stands still when the rule changes, and the caption says what it is drawn along', () => {
  const problem = generate('klee-minty', 4);
  const first = solvedFor(problem);
  const view = { projection: 'principal', facing: facingOf(first, { projection: 'principal' }) };
  const [before, after] = [first, solvedFor(problem, { rule: 'bland' })].map(
    (solved) => stagedOf(solved, view).scenery,
  );
  expect(after.vertices).toEqual(before.vertices);
  expect([before, after].map(({ projection }) => projection.caption.includes('before'))).toEqual([false, true]);
});

test('each pivot of a long path in many dimensions has the colour of its time, and a short one the rule’s', () => {
  const inks = (n) =>
    panesAt(solvedFor(generate('klee-minty', n)))[0]
      .figure.layers.find(({ id }) => id === 'trail')
      .marks.flatMap(({ kind, ink }) => (kind === 'line' ? ink : []));
  expect(inks(6)).toEqual(Array.from({ length: 63 }, (_, k) => `time-${Math.floor((TIME_INKS * (k + 0.5)) / 63)}`));
  expect(new Set(inks(4))).toEqual(new Set(['path']));
});

test('the ramp grows lighter all the way, so that it reads without colour', () => {
  const luminances = Array.from({ length: TIME_INKS }, (_, k) => {
    const channels = FIXED_COLOURS[`time-${k}`].match(/\w\w/g).map((hex) => (Number.parseInt(hex, 16) / 255) ** 2.2);
    return dot(channels, [0.2126, 0.7152, 0.0722]);
  });
  expect(luminances).toEqual(luminances.toSorted((a, b) => a - b));
});
