import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { compare } from '../../src/analysis/compare.ts';
import { spreadOf } from '../../src/analysis/spread.ts';
import { comparisonCsv, growthCsv } from '../../src/explain/reports/csv.ts';
import { rational } from '../../src/math/rational.ts';
import { generate } from '../../src/problem/families/list.ts';
import { InputError } from '../../src/problem/input-error.ts';
import { findRule } from '../../src/simplex/rules/list.ts';
import { solve } from '../../src/simplex/solve.ts';
import { CYCLING } from '../simplex/rules/examples.ts';
import { growth } from '../support/growth.ts';
import { problemOf } from '../support/problems.ts';

const cube = generate('klee-minty', 4);
const read = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

describe('compare', () => {
  it('runs a deterministic rule once, and gives plain data', () => {
    const results = compare(cube, ['dantzig', 'score:cost / norm']);
    expect(results).toMatchObject([
      {
        rule: 'dantzig',
        status: 'optimal',
        objective: rational(625),
        runs: 1,
        pivots: { mean: 15, deviation: 0 },
        milliseconds: null,
      },
      { rule: 'score:cost / norm', randomized: false, pivots: { mean: 1 } },
    ]);
    expect(structuredClone(results)).toEqual(results);
  });

  it('sums up a randomized rule over its seeds, and names a median run', () => {
    const pivotsWith = (seed) => solve(cube, { rule: 'random-edge', seed }).pivots;
    const counts = [3, 4, 5, 6, 7, 8, 9].map(pivotsWith);
    const [result] = compare(cube, ['random-edge'], { seed: 3, seeds: 7 });
    expect(result).toMatchObject({ randomized: true, runs: 7, pivots: spreadOf(counts) });
    expect(pivotsWith(result.seed)).toBe(counts.sort((a, b) => a - b)[3]);
    expect(spreadOf([1, 3, 5])).toEqual({ mean: 3, deviation: 2, min: 1, max: 5 });
  });

  it('repeats a deterministic rule under random ties', () => {
    expect(compare(CYCLING[0], ['dantzig'], { ties: 'random' })).toMatchObject([{ status: 'optimal', runs: 20 }]);
  });

  it('reports a cycle with its degenerate pivots', () => {
    expect(compare(CYCLING[0], ['dantzig'])).toMatchObject([
      { status: 'cycling', objective: null, degeneratePivots: { mean: 6 } },
    ]);
  });

  it('lets no lucky run hide one that hit the limit', () => {
    const [result] = compare(cube, ['random-edge'], { maxPivots: 5 });
    expect(result).toMatchObject({ status: 'pivot-limit', objective: null, seed: result.runs });
  });

  it('says why a rule cannot serve, and runs the others', () => {
    expect(compare(cube, ['shadow-vertex', 'dantzig'], { method: 'dual' })).toMatchObject([
      { status: 'unavailable', reason: expect.stringContaining('shadow') },
      { status: 'optimal' },
    ]);
  });

  it('times with the clock it is given', () => {
    const readings = [10, 35];
    expect(compare(cube, ['bland'], { now: () => readings.shift() })[0].milliseconds.mean).toBe(25);
  });

  it('refuses an unknown rule and a bad number of seeds', () => {
    expect(() => compare(cube, ['dantzig', 'nobody'])).toThrow(InputError);
    expect(() => compare(cube, ['dantzig'], { seeds: 0 })).toThrow(InputError);
  });
});

describe('CSV', () => {
  it('keeps a negative objective a number, and a name text', () => {
    const problem = { ...cube, objective: { ...cube.objective, constant: rational(-1251, 2) } };
    const rules = [
      'score:max(cost, 0)',
      { ...findRule('bland'), name: '=1+1' },
      { ...findRule('bland'), name: '-1+A1' },
    ];
    expect(read(comparisonCsv(compare(problem, rules)))).toMatchObject([
      { rule: 'score:max(cost, 0)', status: 'optimal', objective: '-1/2', pivots: '15', seed: '' },
      { rule: "'=1+1" },
      { rule: "'-1+A1" },
    ]);
  });

  it('lists growth by dimension, with the limit marked', () => {
    const rows = read(growthCsv([...growth('klee-minty', ['dantzig', 'bland'], { from: 2, to: 3, maxPivots: 6 })]));
    expect(rows.map(({ dimension, rule, status, pivots }) => [dimension, rule, status, pivots].join(' '))).toEqual([
      '2 dantzig optimal 3',
      '2 bland optimal 3',
      '3 dantzig pivot-limit 6',
      '3 bland optimal 5',
    ]);
  });
});

it('a rounded objective is a decimal in the CSV, and its sign is no formula', () => {
  const results = compare(problemOf('min', [-1], [[3, '<=', 1]]), ['dantzig'], { engine: 'revised' });
  expect(comparisonCsv(results)).toContain('dantzig,optimal,-0.333333333333333,');
});
