import { expect, test, vi } from 'vitest';
import { isHeavy } from '../../src/app/state/workers/heavy.ts';
import { generate } from '../../src/problem/families/list.ts';
import { replay } from '../../src/simplex/replay.ts';
import { solve } from '../../src/simplex/solve.ts';
import { Remembered } from '../../src/staging/remembered.ts';

test.each([
  ['the opening cube', generate('klee-minty', 3), {}, false],
  ['a cube whose numbers fit doubles', generate('klee-minty', 14), { maxPivots: 2000 }, false],
  ['the same cube, shaken', generate('klee-minty', 14, { noise: '0.000001' }), { maxPivots: 300 }, true],
  ['a small problem on the revised engine', generate('random', 10), { engine: 'revised' }, false],
  ['a large one', generate('random', 70, { rows: 70 }), { engine: 'revised', maxPivots: 5 }, true],
])('whether %s is too heavy to replay on the page', (_, problem, options, heavy) => {
  expect(isHeavy(solve(problem, options))).toBe(heavy);
});

test('what was replayed elsewhere is not replayed again, and anything else still is', () => {
  const walk = solve(generate('klee-minty', 6));
  const elsewhere = replay(walk);
  const open = vi.fn(() => replay(walk));
  const known = new Remembered(open);
  known.keepStep(elsewhere.step(0), true);
  for (let index = 1; index < 40; index++) known.keepStep(elsewhere.step(index));
  known.keepStretch(elsewhere.trail({ from: 16, to: 48 }));

  expect([0, 38, 39].map((index) => known.step(index))).toEqual([0, 38, 39].map((index) => elsewhere.step(index)));
  expect(known.trail({ from: 20, to: 48 })).toEqual(elsewhere.trail({ from: 20, to: 48 }));
  expect(open).not.toHaveBeenCalled();

  expect(known.knownStep(1)).toBeUndefined();
  expect(known.step(1)).toEqual(elsewhere.step(1));
  expect(known.trail({ from: 20, to: 49 })).toEqual(elsewhere.trail({ from: 20, to: 49 }));
  expect(open).toHaveBeenCalledOnce();
});
