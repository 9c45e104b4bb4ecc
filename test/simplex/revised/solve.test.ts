import { describe, expect, test } from 'vitest';
import { add, rational } from '../../../src/math/rational.ts';
import { generate } from '../../../src/problem/families/list.ts';
import { dietProblem, transportationProblem } from '../../../src/problem/models.ts';
import { factorPatterns, replay } from '../../../src/simplex/replay.ts';
import { numericProblem } from '../../../src/simplex/revised/numeric.ts';
import { faultOf } from '../../../src/simplex/revised/residuals.ts';
import { solve } from '../../../src/simplex/solve.ts';
import { solveWithHighs } from '../../support/highs.ts';
import { problemOf } from '../../support/problems.ts';
import { nearlyParallel } from '../proof/nearly-parallel.ts';
import { certifyNearly, expectNear } from './support.ts';

const engine = 'revised';
const production = problemOf(
  'max',
  [300, 500],
  [
    [1, 2, '<=', 170],
    [1, 1, '<=', 150],
    [0, 3, '<=', 180],
  ],
);

describe('the revised engine', () => {
  test.each([135, 1551])('gives up on pivots that rounding leads in a circle (seed %i)', (seed) => {
    const { problem, options } = nearlyParallel(seed);
    const { outcome, pivots } = solve(problem, options);
    expect(outcome.status).toBe('numerical-trouble');
    expect(pivots).toBeLessThan(1000);
  });

  test('a copy of a walk holds the names and sentences that are made on demand', () => {
    const problem = dietProblem(30, 2);
    const walk = solve(problem, { engine, presolve: true });
    const copy = structuredClone(walk);
    expect(copy.columns.slice(0, 30).map(({ name }) => name)).toEqual(problem.variables.map(({ name }) => name));
    expect(copy.log.presolved.reductions).toEqual(walk.log.presolved.reductions);
    expect({ ...walk }.columns).toBe(walk.columns);
  });

  test.each([dietProblem(120, 2), transportationProblem(15, 2)])('solves and replays: $title', (problem) => {
    for (const options of [{}, { method: 'dual', rule: 'steepest-edge', presolve: true }]) {
      const walk = solve(problem, { ...options, engine });
      certifyNearly(problem, walk.outcome);
      expectNear([walk.outcome.objective], [solveWithHighs(problem).objective]);
      const opened = replay(structuredClone(walk));
      const trail = opened.trail({ most: 20, variables: [0, 5] });
      expect([trail.length, trail[0].infeasibility > 0, trail[19].infeasibility]).toEqual([20, true, 0]);
      for (const point of trail.toReversed()) {
        const { x, objective } = opened.step(point.step);
        expectNear([x[0], x[5], objective], [...point.x, point.objective]);
      }
      expectNear(opened.step(walk.pivots).x, walk.outcome.x);
    }
  });

  test('continues from a named basis', () => {
    const problem = dietProblem(120);
    const cold = solve(problem, { engine });
    const start = { basis: replay(cold).step(cold.pivots).basis };
    expect(solve(problem, { engine, start }).pivots).toBe(0);
    const rows = problem.rows.map((row, i) => (i < 5 ? { ...row, rhs: add(row.rhs, rational(30)) } : row));
    const warm = solve({ ...problem, rows }, { engine, start });
    expectNear([warm.outcome.objective], [solveWithHighs(warm.problem).objective]);
    expect(warm.pivots).toBeLessThan(cold.pivots / 4);
  });

  test('gives triangular patterns for the factors', () => {
    const walk = solve(dietProblem(120), { engine });
    const { size, basis, lower, upper } = factorPatterns(walk)(walk.pivots);
    expect([size, new Set(basis.columns).size]).toEqual([61, 61]);
    expect(lower.rows.every((row, k) => row >= lower.columns[k])).toBe(true);
    expect(upper.rows.every((row, k) => row <= upper.columns[k])).toBe(true);
    expect(lower.rows.length + upper.rows.length - size).toBeGreaterThanOrEqual(basis.rows.length);
  });

  test('walks the whole Klee–Minty cube, with progress and a limit', () => {
    const reports = [];
    expect(solve(generate('klee-minty', 13), { engine }, (report) => reports.push(report)).pivots).toBe(8191);
    expect(reports[1].objective).toBeGreaterThan(reports[0].objective);
    const { outcome, pivots } = solve(generate('klee-minty', 13), { engine, maxPivots: 9 });
    expect([outcome.status, pivots]).toEqual(['pivot-limit', 9]);
  });

  test("perturbs its way out of Beale's cycle", () => {
    const rows = [
      ['1/4', -8, -1, 9, '<=', 0],
      ['1/2', -12, '-1/2', 3, '<=', 0],
      [0, 0, 1, 0, '<=', 1],
    ];
    const beale = problemOf('max', ['3/4', -20, '1/2', -6], rows);
    expect(solve(beale).outcome.status).toBe('cycling');
    expect(solve(beale, { engine }).outcome.objective).toEqual(rational(5, 4));
  });

  test('says what it cannot do', () => {
    expect(() => solve(production, { engine, ties: 'lexicographic' })).toThrow(/can't serve the revised engine/);
    for (const extreme of ['1e400', '1e-400']) {
      const walk = solve(problemOf('max', [1, 1], [[extreme, 1, '<=', 1]]), { engine });
      expect(walk.outcome).toEqual({ status: 'numerical-trouble', reason: expect.stringMatching(/row r1/) });
      expect(replay(walk).trail()[0].x).toEqual([0, 0]);
    }
  });

  test('faults a wrong answer', () => {
    const fault = (x, duals) =>
      faultOf(numericProblem(production), {
        status: 'optimal',
        x: new Float64Array(x),
        duals: new Float64Array(duals),
      });
    expect(fault([130, 20], [200, 100, 0])).toBeNull();
    expect(fault([130, 20.001], [200, 100, 0])).toMatch(/row r1 is broken/);
    expect(fault([130, 20], [200, 99, 0])).toMatch(/x1 could still improve/);
    expect(fault([129, 20], [200, 100, 0])).toMatch(/differ/);
  });
});
