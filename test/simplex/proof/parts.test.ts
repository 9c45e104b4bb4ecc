import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { longGcd, reconstruct } from '../../../src/math/euclid.ts';
import { toDecimal } from '../../../src/math/format.ts';
import { add, compare, gcd, parseRational, rational, ZERO } from '../../../src/math/rational.ts';
import type { Problem } from '../../../src/problem/problem.ts';
import { ExactBasis, type Side } from '../../../src/simplex/proof/basis.ts';
import { Budget } from '../../../src/simplex/proof/budget.ts';
import { holds } from '../../../src/simplex/proof/check.ts';
import { dot, inLowestTerms, whole } from '../../../src/simplex/proof/fractions.ts';
import { primeFor } from '../../../src/simplex/proof/linear/primes.ts';
import { independentPart, System } from '../../../src/simplex/proof/linear/system.ts';
import { modelOf } from '../../../src/simplex/proof/model.ts';
import { pivotToEnd } from '../../../src/simplex/proof/pivots.ts';
import type { Certificate } from '../../../src/simplex/proof/proof.ts';
import { rounded } from '../../../src/simplex/proof/rounding.ts';
import { solve } from '../../../src/simplex/solve.ts';
import { feasibleProblems, problemOf, problems } from '../../support/problems.ts';

const budget = new Budget(Infinity);
const SEEDED = { numRuns: 200, seed: 1 };
const long = (bits: number) => fc.noBias(fc.bigInt({ min: 1n, max: 1n << BigInt(bits) }));
const lengths = fc.oneof(long(20), long(120), long(2500));

test('Lehmer’s steps give Euclid’s divisor, and lowest terms', () => {
  const agrees = (a: bigint, b: bigint, common: bigint) => {
    expect(longGcd(-a * common, b * common)).toBe(gcd(a, b) * common);
    expect(add(rational(1n, a * common), rational(-a, b * common))).toEqual(rational(b - a * a, a * b * common));
    const fractions = [a * common, -b, 0n, 6n * a].map((num) => ({ num, den: b * common }));
    expect(inLowestTerms(fractions, budget)).toEqual(fractions.map(({ num, den }) => rational(num, den)));
  };
  fc.assert(fc.property(lengths, lengths, lengths, agrees), { ...SEEDED, numRuns: 60 });
});

test('reconstruction finds a short fraction, and none in noise', () => {
  const modulus = 10n ** 400n + 1n;
  // −10 · 10^399 is 1 modulo that.
  expect(reconstruct(7n ** 100n * 10n ** 250n, modulus, 10n ** 200n)).toEqual({ num: -(7n ** 100n), den: 10n ** 150n });
  expect(reconstruct(3n ** 5000n, modulus, 10n ** 200n)).toBeNull();
});

test('rounding gives the nearest decimal of 15 digits', () => {
  const isNearest = (num: bigint, den: bigint) => {
    expect(rounded({ num: -num, den: den + 1n })).toEqual(parseRational(toDecimal({ num: -num, den: den + 1n }, 15)));
  };
  fc.assert(fc.property(lengths, lengths, isNearest), SEEDED);
});

describe('a sparse system', () => {
  const matrixOf = (rows: bigint[][]) =>
    modelOf(
      problemOf(
        'max',
        rows[0].map(String),
        rows.map((row) => [...row.map(String), '=', 0]),
      ),
    );

  test('is solved both ways, whatever its blocks and the length of its numbers', () => {
    const entry = fc.oneof(fc.constant(0n), fc.constant(0n), fc.bigInt({ min: -3n, max: 3n }), long(150));
    const square = (n: number) =>
      fc.array(fc.array(entry, { minLength: n, maxLength: n }), { minLength: n, maxLength: n });
    const solves = (entries: bigint[][], target: bigint) => {
      const matrix = matrixOf(entries);
      const all = [...entries.keys()];
      const part = independentPart(matrix, { rows: all, columns: all }, budget);
      expect(System.of(matrix, { rows: all, columns: all }, 0, budget) === null).toBe(part.rows.length < all.length);
      const system = System.of(matrix, part, 0, budget);
      const targets = all.map((k) => rational(target - BigInt(k), k + 1));
      const [x, y] = [all.map(() => ZERO), all.map(() => ZERO)];
      system?.solve(x, targets);
      system?.solveTransposed(y, targets);
      for (const i of part.rows) expect(compare(dot(matrix.rows[i], x), targets[i])).toBe(0);
      for (const j of part.columns) expect(compare(dot(matrix.columns[j], y), targets[j])).toBe(0);
    };
    fc.assert(fc.property(fc.noBias(fc.integer({ min: 1, max: 9 }).chain(square)), lengths, solves), SEEDED);
  });

  test('whose determinant is the prime takes the next one', () => {
    const matrix = matrixOf([
      [BigInt(primeFor(4, 0)) + 1n, 1n],
      [1n, 1n],
    ]);
    const all = { rows: [0, 1], columns: [0, 1] };
    expect(System.of(matrix, all, 0, budget)).toBeNull();
    const x = [ZERO, ZERO];
    System.of(matrix, all, 1, budget)?.solve(x, [whole(1n), ZERO]);
    expect(compare(x[0], rational(1, primeFor(4, 0)))).toBe(0);
  });
});

test('exact pivots reach the verdict from any set of variables, a singular one too', () => {
  const sides = fc.array(fc.constantFrom(0, 1, -1), { minLength: 10, maxLength: 10 });
  const reaches = (problem: Problem, chosen: number[]) => {
    fc.pre(problem.variables.every(({ lower, upper }) => !lower || !upper || compare(lower, upper) <= 0));
    const model = modelOf(problem);
    const resting = new Map(model.costs.flatMap((_, v) => (chosen[v] ? [[v, chosen[v] as Side] as const] : [])));
    const ending = pivotToEnd(new ExactBasis(model, resting, budget), {}, () => {});
    expect(ending.status).toBe(solve(problem, { rule: 'bland' }).outcome.status);
  };
  fc.assert(fc.property(problems(), sides, reaches), SEEDED);
});

describe('the checker', () => {
  const vector = (...values: (number | string)[]) => values.map((value) => parseRational(`${value}`));
  const of = (sense, costs, ...rows) => problemOf(sense, costs, rows);

  test('accepts the exact engine’s evidence', () => {
    const accepts = (problem: Problem) => {
      expect(holds(problem, solve(problem, { rule: 'bland' }).outcome as Certificate, budget)).toBe(true);
    };
    fc.assert(fc.property(problems(), accepts), SEEDED);
  });

  test('refuses a Farkas proof for a feasible problem', () => {
    const multipliers = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 6, maxLength: 6 });
    const refuses = (problem: Problem, y: number[]) => {
      expect(holds(problem, { status: 'infeasible', farkas: vector(...y.slice(0, problem.rows.length)) }, budget)).toBe(
        false,
      );
    };
    fc.assert(fc.property(feasibleProblems(), multipliers, refuses), SEEDED);
  });

  const bounded = of('max', [1, 1], [1, 1, '<=', 2], [1, 0, '<=', 5]);
  const optimum = { status: 'optimal', objective: rational(2), x: vector(2, 0), duals: vector(1, 0) } as const;
  const open = of('min', [-1, 0], [1, -1, '<=', 2]);
  const ray = { status: 'unbounded', x: vector(0, 0), ray: vector(1, 1) } as const;
  test.each([
    ['a point outside a row', bounded, optimum, { x: vector('2.000000000000000000001', 0) }],
    ['a point outside a bound', bounded, optimum, { x: vector(3, -1) }],
    ['a point short of the optimum', bounded, optimum, { x: vector(1, 0), objective: rational(1) }],
    ['a wrong objective', bounded, optimum, { objective: rational(3) }],
    ['a dual of the wrong sign', bounded, optimum, { duals: vector(6, -2) }],
    ['duals that lean on a missing bound', bounded, optimum, { duals: vector(0, '2/5') }],
    ['a ray from outside', open, ray, { x: vector(3, 0) }],
    ['a ray that meets a row', open, ray, { ray: vector(1, '0.99999999999999999999') }],
    ['a ray that gains nothing', open, ray, { ray: vector(0, 1) }],
  ])('refuses %s', (_, problem, right, change) => {
    expect([holds(problem, right, budget), holds(problem, { ...right, ...change }, budget)]).toEqual([true, false]);
  });
});
