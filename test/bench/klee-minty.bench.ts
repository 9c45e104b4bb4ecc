import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { randomInteger, seededRandom } from '../../src/math/random.ts';
import { generate } from '../../src/problem/families/list.ts';
import { replay } from '../../src/simplex/replay.ts';
import { solve } from '../../src/simplex/solve.ts';
import type { Figure } from './figure.ts';
import { fastest, scratchFile, timeCli, timeNode } from './measure.ts';

const DIMENSION = 20;
const DENSE = fileURLToPath(new URL('./klee-minty-dense.js', import.meta.url));

function wholeProcess(): Figure[] {
  const file = scratchFile('cube.txt', timeCli(['generate', 'klee-minty', '--dim', `${DIMENSION}`]).stdout);
  const ours = fastest(3, () => timeCli(['solve', file, '--json']));
  const dense = fastest(2, () => timeNode([DENSE, `${DIMENSION}`]));
  const { pivots, objective } = JSON.parse(ours.stdout);
  assert.deepEqual({ pivots, objective }, JSON.parse(dense.stdout));
  return [
    {
      work: `exact Dantzig walk on Klee–Minty n = ${DIMENSION}, against a dense bigint tableau`,
      value: dense.seconds / ours.seconds,
      unit: '× faster',
      better: 'higher',
      bar: 8,
      aim: 15,
      detail: `${ours.seconds.toFixed(2)} s against ${dense.seconds.toFixed(2)} s, whole process`,
    },
    { work: 'peak memory of that walk', value: ours.megabytes, unit: 'MB', better: 'lower', bar: 200 },
  ];
}

function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function scrubbing(): Figure[] {
  const walk = solve(generate('klee-minty', DIMENSION));
  const opened = replay(walk);
  const random = seededRandom(1);
  const times = Array.from({ length: 200 }, () =>
    milliseconds(() => opened.step(randomInteger(random, 0, walk.pivots))),
  );
  times.sort((a, b) => a - b);
  const detail = `the slowest of 200 random steps; median ${times[100].toFixed(2)} ms`;
  const trail = milliseconds(() => opened.trail({ most: 2000 }));
  return [
    {
      work: 'replaying any step of a million',
      value: times[199],
      unit: 'ms',
      better: 'lower',
      bar: 50,
      aim: 16,
      detail,
    },
    { work: 'a trail of 2,000 points of that walk', value: trail, unit: 'ms', better: 'lower' },
  ];
}

export default (): Figure[] => [...wholeProcess(), ...scrubbing()];
