import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { branchAndBound } from '../../../src/analysis/integer/branch-and-bound.ts';
import { parse, solve } from '../../../src/index.ts';
import { toDecimal, toFraction } from '../../../src/math/format.ts';
import { add, ONE, rational, sub, toNumber, ZERO } from '../../../src/math/rational.ts';
import { dietProblem, transportationProblem } from '../../../src/problem/models.ts';
import type { Problem } from '../../../src/problem/problem.ts';
import { coefficientsOf, evaluate, termsOf } from '../../../src/problem/terms.ts';
import type { Outcome, Walk } from '../../../src/simplex/walk.ts';
import { certify } from '../../support/certify.ts';
import { problems } from '../../support/problems.ts';
import { nearlyParallel } from './nearly-parallel.ts';

const REVISED = { engine: 'revised' } as const;
const read = (text: string) => parse(text).problem;
const PARALLEL = 'max x + y\nx - y <= 2\n-x + 1.0000000002 y <= 3';

/** By the tests' own checker, which shares nothing with the proof's. */
function certifyProof({ problem, proof }: Walk) {
  if (proof?.status !== 'optimal') return certify(problem, proof as Outcome);
  const reducedCosts = coefficientsOf(problem.objective?.terms ?? [], problem.variables.length);
  for (const [i, { terms }] of problem.rows.entries()) {
    for (const term of terms) {
      reducedCosts[term.variable] = sub(reducedCosts[term.variable], evaluate([{ ...term, variable: i }], proof.duals));
    }
  }
  certify(problem, { ...proof, reducedCosts });
}

const decimals = (evidence) =>
  ['x', 'duals', 'ray', 'farkas'].map((key) => evidence[key]?.map((value) => toDecimal(value, 15)));

function expectExactAnswer(problem: Problem, options) {
  const walk = solve(problem, options);
  const { proof, outcome } = walk;
  const exact = solve(problem, { rule: 'bland' }).outcome;
  expect(proof).toMatchObject({ status: exact.status, ...('objective' in exact && { objective: exact.objective }) });
  certifyProof(walk);
  if (outcome.status === 'optimal' && exact.status === 'infeasible') {
    for (const { terms, relation, rhs } of problem.rows) {
      const excess = toNumber(sub(evaluate(terms, outcome.x), rhs));
      expect({ '<=': excess, '>=': -excess, '=': Math.abs(excess) }[relation]).toBeLessThanOrEqual(1e-9);
    }
    return 'rounded data';
  }
  expect([outcome.status, decimals(outcome)]).toEqual([exact.status, decimals(proof)]);
  if (outcome.status === 'optimal' && exact.status === 'optimal' && outcome.another !== undefined) {
    expect(outcome.another === null).toBe(exact.another === null);
  }
  return `${walk.corrected?.status ?? 'right'} → ${outcome.status}`;
}

test('on rows that share 6 to 12 digits the proof is the exact engine’s answer, and the outcome follows it', () => {
  const met = Array.from({ length: 400 }, (_, k) => nearlyParallel(2000 + k)).map(({ problem, options }) =>
    expectExactAnswer(problem, options),
  );
  const corrections = ['unbounded → optimal', 'optimal → unbounded', 'infeasible → optimal', 'optimal → infeasible'];
  expect(met).toEqual(expect.arrayContaining([...corrections, 'optimal → optimal', 'rounded data']));
});

test('degenerate problems with every kind of row and bound need no correction of their status', () => {
  const options = fc.record({
    method: fc.constantFrom('primal', 'dual', 'bounded'),
    profile: fc.constantFrom('textbook', 'solver'),
    presolve: fc.boolean(),
  });
  fc.assert(
    fc.property(problems(), options, (problem, chosen) => {
      expect(expectExactAnswer(problem, { ...REVISED, ...chosen })).toMatch(/^right|^(\w+) → \1$/);
    }),
    { numRuns: 300, seed: 1 },
  );
});

test.each([false, true])('a wrong verdict is corrected, and remembered (presolve %s)', (presolve) => {
  const { outcome, proof, corrected } = solve(read(PARALLEL), { ...REVISED, presolve });
  const objective = rational(50_000_000_002);
  expect([outcome, proof, corrected]).toMatchObject([{ objective }, { objective, pivots: 1 }, { status: 'unbounded' }]);
});

test('a right basis is proved without a pivot, with fractions of over a hundred digits', () => {
  const walk = solve(dietProblem(500), { ...REVISED, method: 'dual', rule: 'steepest-edge', presolve: true });
  expect(walk.proof).toMatchObject({ status: 'optimal', pivots: 0, refinements: 0 });
  expect(walk.proof?.status === 'optimal' && toFraction(walk.proof.objective).length).toBeGreaterThan(200);
  expect(walk.corrected).toBeUndefined();
  certifyProof(walk);
});

describe('many faults too small for floating point are left to refinement', () => {
  const plain = transportationProblem(18);
  const tiny = (k: number) => rational(1 + ((k * 7919) % 997), 1e14);
  const level = plain.variables.map(() => ONE);
  const objective = (costs) => ({ sense: 'min' as const, terms: termsOf(costs), constant: ZERO });
  const nudged = (row, i) => ({
    ...row,
    rhs: row.relation === '<=' ? add(rational(10), tiny(i)) : sub(rational(5), tiny(i)),
  });
  test.each([
    ['in the costs', { ...plain, objective: objective(level.map((cost, j) => add(cost, tiny(j)))) }],
    ['in the right-hand sides', { ...plain, rows: plain.rows.map(nudged) }],
  ])('%s', (_, problem) => {
    const walk = solve(problem, REVISED);
    expect(walk.proof).toMatchObject({ refinements: expect.toSatisfy((rounds) => rounds > 0) });
    expect(walk.proof).toMatchObject({ pivots: expect.toSatisfy((pivots) => pivots <= 5) });
    certifyProof(walk);
  });
});

test('numbers beyond floating point are solved by the proof alone', () => {
  const walk = solve(read('max x + y\n1e200 x + y <= 1e200\nx + 1e-200 y <= 3'), REVISED);
  expect([walk.corrected?.status, walk.outcome.status]).toEqual(['numerical-trouble', 'optimal']);
  expect(walk.outcome).toMatchObject({ objective: rational(10n ** 200n) });
});

describe.each([false, true])('rounded data, presolve %s', (presolve) => {
  const shares = (total: string, share: string) =>
    solve(read(`min 2a + 3b + 4c\na + b + c = ${total}\na = ${share}\nb = ${share}\nc = ${share}`), {
      ...REVISED,
      presolve,
    });
  test.each([
    ['2', '0.6666666666666666', 6],
    ['1', '0.3333333333', 3],
    ['2e6', '666666.6666666666', 6e6],
  ])('%s in thirds of %s stays optimal', (total, share, optimum) => {
    const walk = shares(total, share);
    expect(walk.outcome.status === 'optimal' && toNumber(walk.outcome.objective) / optimum).toBeCloseTo(1, 8);
    expect(walk.proof?.status).toBe('infeasible');
    certifyProof(walk);
  });
  test('a conflict above 1e-9 is infeasible, though floating point lets it pass', () => {
    expect(shares('1', '0.333333332').outcome.status).toBe('infeasible');
  });
  test.each([
    ['2e9', '666666666.666667'],
    ['300000000000001', '1e14'],
  ])('so is %s in thirds of %s, although the numbers are large', (total, share) => {
    expect(shares(total, share).outcome.status).toBe('infeasible');
  });
});

test('past its work limit the verdict is not proved, and stays floating point’s', () => {
  const { outcome, proof, corrected } = solve(read(PARALLEL), { ...REVISED, proofLimit: 0 });
  expect([outcome.status, proof?.status, corrected]).toEqual(['unbounded', 'not-proved', undefined]);
  expect(() => solve(read(PARALLEL), { proofLimit: -1 })).toThrow('work limit');
});

test.each([[{ ...REVISED, proof: false }], [{ ...REVISED, maxPivots: 0 }], [{}]])('%o has no proof', (options) => {
  expect(solve(read(PARALLEL), options)).not.toHaveProperty('proof');
});

test('branch and bound takes the proved verdict of each relaxation', () => {
  const problem = read(`${PARALLEL}\nint x`);
  expect(branchAndBound(problem, REVISED).outcome).toMatchObject({ objective: rational(50_000_000_002) });
  expect(branchAndBound(problem, { ...REVISED, proof: false }).outcome.status).toBe('unbounded');
});

test.each([
  ['max x\nx <= 0.9999999', 0],
  ['max x\nx + y <= 1000.99999999', 1000],
  ['min x\n0.333333333333 x >= 1', 3],
])('a whole value may break a row only as rounded data may: %j', (text, best) => {
  expect(branchAndBound(read(`${text}\nint x`), REVISED).outcome).toMatchObject({ objective: rational(best) });
});
