import { describe, expect, test } from 'vitest';
import { parse } from '../../src/analysis/parse.ts';
import { isOwnWork } from '../../src/app/state/captions.ts';
import { patched } from '../../src/app/state/document/document.ts';
import { fromStored, toStored } from '../../src/app/state/document/stored.ts';
import { solveOptionsFor } from '../../src/app/state/engine-choice.ts';
import { TOURS } from '../../src/app/state/tours/list.ts';
import { documentAt, isAt } from '../../src/app/state/tours/tour.ts';
import { plainText } from '../../src/explain/phrase.ts';
import { toFraction } from '../../src/math/format.ts';
import { FAMILIES, generate } from '../../src/problem/families/list.ts';
import { replay } from '../../src/simplex/replay.ts';
import { RULES } from '../../src/simplex/rules/list.ts';
import { solve } from '../../src/simplex/solve.ts';

function opened(tour, stop) {
  const document = documentAt(tour, stop);
  const { problem } = parse(document.text);
  const run = (rule = document.settings.rule) =>
    solve(problem, solveOptionsFor(problem, { ...document.settings, rule }));
  const walk = run();
  return {
    document,
    problem,
    walk,
    points: () =>
      replay(walk)
        .trail()
        .map((_, k) => replay(walk).step(k).x.map(toFraction).join()),
    entering: () =>
      Array.from({ length: walk.pivots }, (_, k) => walk.columns[replay(walk).step(k).next.entering].name),
    race: () => document.race.rules.map((rule) => run(rule).pivots),
  };
}

describe.each(TOURS)('$title', (tour) => {
  test('takes about two minutes to read, at 180 words a minute', () => {
    const words = tour.stops.flatMap(({ caption }) => plainText(caption).split(' ')).length;
    expect(Math.round(words / 180)).toBe(2);
  });

  test.each(tour.stops.map((stop, k) => [stop.title, k]))('%s is a document that a link reopens', (_, k) => {
    const { document, walk, race } = opened(tour, k);
    expect(isAt(fromStored(toStored(document)), document)).toBe(true);
    expect(isOwnWork(document)).toBe(false);
    const length = document.view.tab === 'compare' ? Math.max(...race()) : walk.pivots;
    expect(tour.stops[k].playTo ?? 0).toBeLessThanOrEqual(length);
  });
});

test('a caption holds while the user looks around, and not once the problem or the rule is another', () => {
  const stop = documentAt(TOURS[0], 3);
  const holds = (patch) => isAt(patched(stop, patch), stop);
  expect([{ step: 2 }, { scene: { trueScale: true } }, { view: { speed: 4 } }].map(holds)).toEqual([true, true, true]);
  const changes = [{ text: 'max x' }, { settings: { rule: 'bland' } }, { view: { tab: 'growth' } }];
  expect(changes.map(holds)).toEqual([false, false, false]);
});

const pivots = (family, size, rule, parameters = {}) => solve(generate(family, size, parameters), { rule }).pivots;

const CUBE = ['0,0,0', '5,0,0', '5,5,0', '0,25,0', '0,25,25', '5,5,65', '5,0,85', '0,0,125'];

// What the captions claim, beside the words that claim it.
test.each([
  [
    'The tableau',
    '170, 150 and 180',
    ({ problem }) => problem.rows.map(({ rhs }) => toFraction(rhs)),
    ['170', '150', '180'],
  ],
  [
    'How far?',
    'at 85 and B at 150',
    ({ walk }) =>
      replay(walk)
        .step(0)
        .next.ratios.map(({ ratio }) => toFraction(ratio)),
    ['85', '150', '60'],
  ],
  ['Again, and again', 'Now x1 enters', (it) => it.entering(), ['x2', 'x1', 'y_C']],
  [
    'The optimum',
    '(130, 20), with 49,000',
    (it) => [it.points(), toFraction(it.walk.outcome.objective)],
    [['0,0', '0,60', '50,60', '130,20'], '49000'],
  ],
  ['Finding a start', 'Then phase II', ({ walk }) => [walk.phaseOnePivots, walk.pivots], [2, 4]],
  ['More variables', 'the region is a solid', ({ problem, walk }) => [problem.variables.length, walk.pivots], [3, 4]],
  ['The bait', 'after 5 units, the other after 25', (it) => it.points(), ['0,0', '5,0', '5,5', '0,25']],
  ['The roof', 'backwards: 3 + 1 + 3', (it) => it.points(), CUBE],
  ['Twice, and one more', '15 pivots', ({ walk }) => walk.pivots, 15],
  ['Ten variables', '1,023 pivots. Every pivot gains', ({ walk }) => [walk.pivots, walk.degeneratePivots], [1023, 0]],
  ['Exponential growth', 'over 36,000 years', () => Math.floor(2 ** 60 / 1e6 / 86_400 / 365.25 / 1000), 36],
  ['A way out?', 'a single pivot', (it) => it.race(), [7, 1]],
  ['A race', '7 pivots and Bland’s 5', (it) => it.race(), [7, 5, 1, 1]],
  ['Bland’s bad day', 'all 8 corners', (it) => it.race(), [1, 7]],
  ['Steepest edge’s bad day', '7 pivots', (it) => it.race(), [7, 1]],
  ['Greed’s bad day', '5 pivots', ({ walk }) => [walk.options.rule, walk.pivots], ['greatest-improvement', 5]],
  [
    'Stack the trap',
    '13 here, then 29, then 61',
    ({ walk }) => [walk.pivots, ...[3, 4].map((size) => pivots('hexagon-tower', size, walk.options.rule))],
    [13, 29, 61],
  ],
  [
    'Fairness fails too',
    '119 pivots',
    ({ walk }) => [walk.pivots, pivots('avis-friedmann', 5, walk.options.rule)],
    [119, 321],
  ],
  [
    'The whole table',
    'Every rule here that leaves nothing to chance',
    () =>
      RULES.map(({ name }) => name).filter(
        (name) => !FAMILIES.some(({ traps }) => traps.some(({ rule }) => rule === name)),
      ),
    ['random-edge', 'random-facet'],
  ],
  [
    'Traps are fragile',
    'about a dozen',
    ({ document: { growth } }) =>
      Math.abs(pivots('klee-minty', 10, growth.shakenRule, growth.shaken.parameters) - 12) <= 2,
    true,
  ],
  [
    'An ordinary day',
    '120 foods',
    ({ problem, walk }) => [problem.variables.length, `${walk.pivots}`.length],
    [120, 3],
  ],
])('%s: %s', (title, words, fact, wanted) => {
  const tour = TOURS.find(({ stops }) => stops.some((stop) => stop.title === title));
  const k = tour.stops.findIndex((stop) => stop.title === title);
  expect(plainText(tour.stops[k].caption)).toContain(words);
  expect(fact(opened(tour, k))).toEqual(wanted);
});
