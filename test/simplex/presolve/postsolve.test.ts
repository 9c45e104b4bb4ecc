import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mul, rational, sign, toNumber } from '../../../src/math/rational.ts';
import { plus, scaled } from '../../../src/math/vector.ts';
import { constraintsOf, isTight, satisfies } from '../../../src/problem/constraints.ts';
import { evaluate, objectiveAt } from '../../../src/problem/terms.ts';
import { presolveOf } from '../../../src/simplex/engine-walk.ts';
import { replay } from '../../../src/simplex/replay.ts';
import { solve } from '../../../src/simplex/solve.ts';
import { certify } from '../../support/certify.ts';
import { problems } from '../../support/problems.ts';
import { certifyNearly, expectNear, randomProblem } from '../revised/support.ts';

const methods = fc.constantFrom('primal', 'dual', 'bounded');

/** Sparse enough for every reduction, with one row repeated at another scale and the other way round. */
function reducible(seed) {
  const problem = randomProblem(seed, {
    rows: 4 + (seed % 9),
    variables: 8,
    density: 0.33,
    shortfall: seed % 3 ? 0 : 0.1,
  });
  const [{ terms, relation, rhs }] = problem.rows;
  const factor = rational([-100, 3, -1, 1000][seed % 4]);
  const copy = terms.map(({ variable, coefficient }) => ({ variable, coefficient: mul(factor, coefficient) }));
  const twin = { name: 'twin', terms: copy, relation, rhs: mul(mul(factor, rhs), rational(seed % 5 ? 1 : 2)) };
  return { ...problem, rows: seed % 7 < 4 ? [twin, ...problem.rows] : [...problem.rows, twin] };
}

function expectExactAnswer(problem, method) {
  const walk = solve(problem, { presolve: true, rule: 'bland', method });
  const wanted = solve(problem, { rule: 'bland' }).outcome;
  certify(problem, walk.outcome);
  expect(walk.outcome.status).toBe(wanted.status);
  if (wanted.status === 'optimal') expect(walk.outcome.another === null).toBe(wanted.another === null);
  return walk;
}

describe('postsolve', () => {
  test('gives exact certificates on small awkward problems', () => {
    const property = fc.property(problems(), methods, (problem, method) => void expectExactAnswer(problem, method));
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  test('gives certificates after chains of every kind of reduction', () => {
    const kinds = new Set();
    for (let seed = 0; seed < 500; seed++) {
      const problem = reducible(seed);
      const walk = expectExactAnswer(problem, seed % 2 ? 'bounded' : 'dual');
      for (const { kind } of presolveOf(walk).reductions) kinds.add(kind);
      const { outcome } = solve(problem, { presolve: true, engine: 'revised' });
      expect(outcome.status).toBe(walk.outcome.status);
      certifyNearly(problem, outcome);
    }
    expect(kinds.size).toBe(11);
  });

  test('names a conflict that is infeasible by itself', () => {
    const infeasible = Array.from({ length: 150 }, (_, k) => reducible(3 * k))
      .flatMap((problem) =>
        ['exact', 'revised'].map((engine) => solve(problem, { presolve: true, rule: 'bland', engine })),
      )
      .filter(({ outcome }) => outcome.status === 'infeasible');
    expect(infeasible.length).toBeGreaterThan(20);
    for (const { problem, outcome } of infeasible) {
      const variables = problem.variables.map((variable) => ({ ...variable, lower: null, upper: null }));
      const rows = constraintsOf(problem).filter((_, index) => outcome.conflict.includes(index));
      expect(solve({ variables, rows, objective: null }, { rule: 'bland' }).outcome.status).toBe('infeasible');
    }
  });

  test('shows every step in the terms of the original problem', () => {
    for (let seed = 0; seed < 150; seed++) {
      const problem = reducible(seed);
      const constraints = constraintsOf(problem);
      const walk = solve(problem, { presolve: true, rule: 'bland', method: seed % 2 ? 'primal' : 'bounded' });
      const opened = replay(structuredClone(walk));
      const path = [...opened.path()];
      expect(walk.problem).toBe(problem);
      expect(new Set(walk.columns.map(({ name }) => name)).size).toBe(walk.columns.length);
      for (const [k, point] of opened.trail().entries()) {
        const { x, objective, tight, violated, edges, next, tableau } = opened.step(k);
        expect(objective).toEqual(objectiveAt(problem.objective, x));
        expect(tight.filter((index) => !isTight(constraints[index], x))).toEqual([]);
        expect(violated).toEqual([...constraints.keys()].filter((index) => !satisfies(constraints[index], x)));
        expect([path[k].x, point.tight, point.infeasibility > 0]).toEqual([x, tight, violated.length > 0]);
        expectNear([...point.x, point.objective], [...x, objective]);
        const values = tableau.basic
          .map((j) => walk.columns[j].expression)
          .map(({ terms, constant }) => toNumber(evaluate(terms, x)) + toNumber(constant));
        expectNear(values, tableau.values);
        const taken = edges.find(({ variable }) => variable === next?.entering);
        if (taken) expect(plus(x, scaled(taken.direction, taken.length))).toEqual(next.to);
        if (taken && violated.length === 0)
          expect(sign(evaluate(problem.objective.terms, taken.direction))).toBe(seed % 2 ? 1 : -1);
      }
      if (walk.outcome.status === 'optimal') expect(opened.step(walk.pivots).duals).toEqual(walk.outcome.duals);
    }
  });
});
