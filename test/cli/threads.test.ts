import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { growthCsv } from '../../src/explain/reports/csv.ts';
import { growth } from '../support/growth.ts';
import { CLI, output, refusal } from './run-cli.ts';

/** Node's own log tells how many threads were started. */
function withThreads(args: string) {
  const env = { ...process.env, NODE_DEBUG: 'worker' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args.split(' ')], { encoding: 'utf8', env });
  expect(status).toBe(0);
  expect(stderr).not.toContain('A thread failed');
  return { stdout, stderr, started: stderr.match(/created Worker with ID/g)?.length ?? 0 };
}

test('threads give the results of one, also where seeds and sizes end at the pivot limit', () => {
  const rules = ['dantzig', 'random-edge', 'score:cost/norm', 'cunningham'];
  const points = growth('klee-minty', rules, { from: 6, to: 16, maxPivots: 90, seeds: 150 });
  expect(points.findLast(({ rule }) => rule === 'random-edge')).toMatchObject({
    status: 'pivot-limit',
    runs: expect.toSatisfy((runs) => runs > 1 && runs < 150),
  });
  const { stdout, started } = withThreads(
    `compare --family klee-minty --dim 6..16 --rules ${rules} --max-pivots 90 --seeds 150 --csv --threads 3`,
  );
  expect(stdout).toBe(growthCsv(points));
  expect(started).toBe(2);
});

test('they join in during a long first walk, and a rule that cannot serve says why', () => {
  const args = 'compare --family klee-minty --dim 20 --rules dantzig,bland,zadeh --json';
  const { stdout, started } = withThreads(`${args} --threads 2`);
  expect([JSON.parse(stdout).results.map(({ pivots }) => pivots)[0], started]).toEqual([2 ** 20 - 1, 1]);
  const dual = 'compare --family random --dim 3..8 --method dual --seeds 3';
  expect(output(`${dual} --threads 3`)).toBe(output(`${dual} --threads 1`));
});

test('a timed search has one on each thread, and the best can be found again on one', () => {
  const size = 'worst --dim 5';
  const { stdout, stderr, started } = withThreads(`${size} --seconds 0.8 --threads 2`);
  const [, flags] = /To find it again: (--seed (?:1|1000001) --tries \d+)/.exec(stderr);
  const again = withThreads(`${size} ${flags} --threads 2`);
  expect([started, again.started, again.stdout]).toEqual([1, 0, stdout]);
});

test.each([
  ['compare --family klee-minty --dim 3 --threads 0', 'from 1 to 256'],
  ['compare --family klee-minty --dim 3 --seeds 20000', 'from 1 to 10000'],
  ['compare --family klee-minty --dim 3..101', 'from 1 to 100'],
])('%s is refused', (args, cause) => expect(refusal(args)).toContain(cause));
