import { expect, test } from 'vitest';
import { generate } from '../../../src/problem/families/list.ts';
import { dietProblem, transportationProblem } from '../../../src/problem/models.ts';
import { largestGain, steepestBy } from '../../../src/simplex/rules/best.ts';
import { findRule } from '../../../src/simplex/rules/list.ts';
import { solve } from '../../../src/simplex/solve.ts';

const LONG_WAYS = {
  largestGain: (pricing) => () => largestGain(pricing)(pricing.improving()),
  steepestEdge: (pricing) => steepestBy(pricing, (variable) => pricing.edgeWeight(variable)),
};

test.each([
  ['dantzig', 'largestGain', { engine: 'exact' }],
  ['dantzig', 'largestGain', { engine: 'revised', profile: 'textbook' }],
  ['dantzig', 'largestGain', { engine: 'revised', profile: 'solver' }],
  ['steepest-edge', 'steepestEdge', { engine: 'revised', profile: 'textbook' }],
  ['steepest-edge', 'steepestEdge', { engine: 'revised', profile: 'solver' }],
])('%s takes the shortcut %s, for the same walk and work: %j', (name, shortcut, options) => {
  const rule = findRule(name);
  let calls = 0;
  const watched = {
    ...rule,
    start(pricing) {
      const original = pricing[shortcut].bind(pricing);
      pricing[shortcut] = () => {
        calls++;
        return original();
      };
      return rule.start(pricing);
    },
  };
  const longWay = { ...rule, start: (pricing) => ({ choose: LONG_WAYS[shortcut](pricing) }) };
  let pivots = 0;
  for (const problem of [generate('klee-minty', 5), dietProblem(12, 2), transportationProblem(3, 2)]) {
    for (const method of ['primal', 'dual']) {
      const [short, long] = [watched, longWay].map((rule) => solve(problem, { ...options, method, rule }));
      expect([short.log, short.work]).toEqual([long.log, long.work]);
      pivots += short.pivots;
    }
  }
  expect(calls).toBeGreaterThanOrEqual(pivots);
  expect(pivots).toBeGreaterThan(20);
});
