import { expose } from 'comlink';
import { afterEach, expect, test } from 'vitest';
import { compare, trialsOf } from '../../src/analysis/compare.ts';
import { compareAcross } from '../../src/analysis/compare-across.ts';
import { forEveryObjective } from '../../src/analysis/paths/every-objective.ts';
import { grow } from '../../src/app/panels/growth/grow.ts';
import { directionsOn } from '../../src/app/panels/paths/directions.ts';
import { FIRST_SIZE } from '../../src/app/state/document/growth.ts';
import { createPool } from '../../src/app/state/workers/pool.ts';
import { trialsOn } from '../../src/app/state/workers/trials.ts';
import { attempt } from '../../src/problem/failure.ts';
import { generate } from '../../src/problem/families/list.ts';
import { findRule } from '../../src/simplex/rules/list.ts';
import { growth } from '../support/growth.ts';

const pools = [];
afterEach(() => pools.splice(0).map((pool) => pool.close()));

/** Its workers are in this thread. Each answers at its own pace, so results arrive out of order. */
function poolOf(size, api) {
  const used = new Set();
  let spawned = 0;
  const spawn = () => {
    const { port1, port2 } = new MessageChannel();
    const id = spawned++;
    const paced = Object.entries(api).map(([name, answer]) => [
      name,
      async (...given) => {
        used.add(id);
        await new Promise((done) => setTimeout(done, id % 2 ? 1 : 12));
        return attempt(() => answer(...given));
      },
    ]);
    expose(Object.fromEntries(paced), port1);
    return Object.assign(port2, { terminate: () => port2.close() });
  };
  const pool = createPool(spawn, size);
  pools.push(pool);
  return { pool, used };
}

/** Every walk seems to take 20 ms, so that each seed travels alone. */
function slowClock() {
  let time = 0;
  return () => (time += 20);
}

test.each([1, 4])('growth on %i workers uses them all, and gives the points of the library', async (size) => {
  const request = { rules: ['dantzig', 'random-edge', 'bland'], to: 6, maxPivots: 20, parameters: {} };
  const { pool, used } = poolOf(size, {
    trials: ({ family, dimension }, options, seeds) =>
      trialsOf(generate(family, dimension), { ...options, now: slowClock() }, seeds),
  });
  let points = [];
  await grow(pool, { family: 'klee-minty', ...request }, (all) => {
    points = all;
  });
  const expected = request.rules.flatMap((rule) => [...growth('klee-minty', [rule], { from: FIRST_SIZE, ...request })]);
  expect(points).toEqual(expected.map((point) => ({ ...point, progress: 1 })));
  expect(used.size).toBe(size);
});

test.each([1, 3])('on %i workers, seeds after the first to hit the limit do not count', async (size) => {
  const problem = generate('klee-minty', 6);
  const [{ pivots }] = compare(problem, ['random-edge']);
  const options = { maxPivots: pivots.max - 1 };
  const [expected] = compare(problem, ['random-edge'], options);
  expect(expected).toMatchObject({ status: 'pivot-limit', runs: expect.toSatisfy((runs) => runs > 1 && runs < 20) });
  const { pool } = poolOf(size, {
    trials: (seeds) => trialsOf(problem, { ...options, rule: 'random-edge', now: slowClock() }, seeds),
  });
  const trials = trialsOn(pool, (worker, seeds) => worker.trials(seeds), 0);
  expect(await compareAcross(findRule('random-edge'), options, trials)).toEqual(expected);
});

test('the directions come in their order round the circle', async () => {
  const problem = generate('klee-minty', 3);
  const { pool } = poolOf(3, { directions: (given, options) => [...forEveryObjective(given, options)] });
  const value = [...forEveryObjective(problem, { directions: 100 })];
  expect(await directionsOn(pool, problem, { directions: 100 }, () => {})).toEqual({ ok: true, value });
});

test('cheap work goes first, and work that was cleared never settles', async () => {
  const { pool } = poolOf(1, { echo: (word) => word });
  const heard = [];
  const say = (word, cost) =>
    pool.run((worker) => worker.echo(word), cost).then((result) => heard.push(result.ok && result.value));
  void say('cleared', 0);
  void say('cleared too', 0);
  pool.clear();
  await Promise.all([say('begun', 9), say('dear', 5), say('cheap', 1)]);
  expect(heard).toEqual(['begun', 'cheap', 'dear']);
});
