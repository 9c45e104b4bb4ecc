import { describe, expect, test } from 'vitest';
import { compare } from '../../src/analysis/compare.ts';
import { borrowedPivots, sparingLimit } from '../../src/analysis/race.ts';
import { plainText, symbol } from '../../src/explain/phrase.ts';
import {
  chanceNote,
  limitNote,
  pivotsText,
  possibleNote,
  profileNote,
  raceVerdict,
  remarkOn,
  runTitle,
} from '../../src/explain/race.ts';
import { toNumber } from '../../src/math/rational.ts';
import { generate } from '../../src/problem/families/list.ts';
import { replay } from '../../src/simplex/replay.ts';
import { solve } from '../../src/simplex/solve.ts';
import { example, MIXTURE, raceOn } from '../app/race-support.ts';

const CUBE = generate('klee-minty', 3);
const plain = (words) => plainText(words).replaceAll('\u00a0', ' ');

test.each([
  [CUBE, undefined, {}, 'All 16 rules reach the optimum, z = 125, by 5 different paths.'],
  [CUBE, ['dantzig', 'first'], {}, 'Both rules reach the optimum, z = 125, by the same path.'],
  [CUBE, ['dantzig', 'bland'], { maxPivots: 5 }, 'Bland reaches the optimum, z = 125.'],
  [CUBE, ['dantzig', 'bland'], { maxPivots: 1 }, 'No rule finishes within the pivot limit.'],
  [example('cycle'), ['dantzig'], {}, 'The rule does not finish.'],
  [example('unbounded'), ['bland'], {}, 'Bland finds the problem unbounded.'],
  [example('infeasible'), ['bland'], {}, 'Bland finds the problem infeasible.'],
])('the verdict %# says how the rules ended', (problem, rules, options, words) => {
  const { results, paths } = raceOn(problem, rules, options);
  expect(plain(raceVerdict(symbol('z'), results, paths.length))).toBe(words);
});

describe('random edge’s expectation', () => {
  test.each([
    ['a phase I', MIXTURE, {}, /phase I included/],
    ['Big-M', MIXTURE, { phaseOne: 'big-m' }, /entering variable/],
    ['degenerate pivots', example('pyramid'), {}, /stay in place included/],
    ['the dual method', example('dual-simplex'), { method: 'dual' }, /leaving variable/],
  ])('with %s counts what its row counts', (_, problem, options, words) => {
    const { possible } = raceOn(problem, [], options);
    const [{ pivots }] = compare(problem, ['random-edge'], { ...options, seeds: 500 });
    expect(Math.abs(toNumber(possible.expected) - pivots.mean)).toBeLessThanOrEqual(
      (4 * pivots.deviation) / Math.sqrt(500),
    );
    expect(plain(possibleNote(possible, options.method))).toMatch(words);
  });

  test('is given as a fraction with its decimal', () =>
    expect(plain(possibleNote(raceOn(CUBE, []).possible, 'primal'))).toMatch(
      /path are taken over all choices of the entering variable\. .*exactly 37\/12 pivots \(about 3.08\)\.$/,
    ));

  test('is withheld, with the longest path, where choices cycle', () =>
    expect(plain(possibleNote(raceOn(example('cycle'), []).possible, 'primal'))).toMatch(
      /cycle, so there is no longest\.$/,
    ));
});

describe('the pivot limit', () => {
  const problem = generate('klee-minty', 9);

  test('that is named is the one that stopped the rule', () => {
    const maxPivots = sparingLimit(problem, { maxPivots: 2 ** 22 });
    const results = compare(problem, ['dantzig'], { maxPivots });
    expect(pivotsText(results[0])).toBe('>\u00a0180');
    expect(limitNote(results, 2 ** 22)).toMatch(/limit is 180 \(10 for each row and variable\), not the 4,194,304/);
  });

  test('is the settings’ own where that is lower', () => {
    const results = compare(problem, ['dantzig'], { maxPivots: sparingLimit(problem, { maxPivots: 50 }) });
    expect(limitNote(results, 50)).toBe('The pivot limit is 50, as set under Method.');
  });

  test('goes unsaid where it stopped nobody', () => expect(limitNote(compare(CUBE, ['dantzig']), 2 ** 22)).toBeNull());
});

test('the profile is named wherever there are two that could have counted', () => {
  const [solver, textbook] = ['solver', 'textbook'].map((profile) =>
    compare(CUBE, ['dantzig'], { engine: 'revised', profile }),
  );
  expect(solver[0].pivots.mean).not.toBe(textbook[0].pivots.mean);
  expect(profileNote(solver)).toContain('solver profile');
  expect(profileNote(textbook)).toContain('textbook profile');
  expect(profileNote(compare(CUBE, ['dantzig']))).toBeNull();
});

test('the seed in a run’s name repeats that run, which has the median count', () => {
  const { results, paths } = raceOn(CUBE, ['random-edge']);
  const seed = Number(/\(seed (\d+)\)$/.exec(runTitle(results[0]))[1]);
  const counts = Array.from({ length: 20 }, (_, k) => solve(CUBE, { rule: 'random-edge', seed: k + 1 }).pivots);
  expect(replay(solve(CUBE, { rule: 'random-edge', seed })).trail()).toEqual(paths[0].trail);
  expect(counts[seed - 1]).toBe(counts.toSorted()[9]);
  expect(chanceNote(results)).toContain('20 seeds');
  expect(chanceNote(compare(CUBE, ['dantzig']))).toBeNull();
});

test('a rule is not credited with the pivots that Dantzig chose for it', () => {
  const before = solve(example('production'));
  const { basis } = replay(before).step(before.pivots);
  const { rows, ...rest } = example('production');
  const tightened = { ...rest, rows: rows.with(1, { ...rows[1], rhs: { num: 100n, den: 1n } }) };
  const walk = solve(tightened, { rule: 'shadow-vertex', start: { basis } });
  expect(remarkOn(walk.outcome.status, borrowedPivots(walk))).toBe('Dantzig chose 1 pivot for it');
  expect(remarkOn('optimal', borrowedPivots(solve(CUBE, { rule: 'hybrid' })))).toBe('');
});
