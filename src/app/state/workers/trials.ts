import type { Remote } from 'comlink';
import type { Trials } from '../../../analysis/compare.ts';
import type { RunTrials } from '../../../analysis/compare-across.ts';
import type { Attempt } from '../../../problem/failure.ts';
import { type Pool, resultOrThrow } from './pool.ts';

/** Lets `compareAcross` deal its seeds out to a pool. */
export const trialsOn =
  <Api>(
    pool: Pool<Api>,
    ask: (worker: Remote<Api>, seeds: readonly number[]) => Promise<Attempt<Trials>>,
    cost: number,
  ): RunTrials =>
  (seeds, isWanted) =>
    pool
      .run<Trials | null>(async (worker) => (isWanted() ? ask(worker, seeds) : { ok: true, value: null }), cost)
      .then(resultOrThrow);
