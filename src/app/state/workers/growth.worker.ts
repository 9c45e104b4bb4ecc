import { expose } from 'comlink';
import { type Trials, trialsOf } from '../../../analysis/compare.ts';
import { type Cell, cellOf } from '../../../analysis/growth/cell.ts';
import { type NoisePoint, pivotsUnderNoise } from '../../../analysis/growth/noise.ts';
import { type Attempt, attempt } from '../../../problem/failure.ts';
import { generate } from '../../../problem/families/list.ts';
import type { SolveOptions } from '../../../simplex/options.ts';
import type { FamilyChoice } from '../document/family.ts';

const api = {
  trials: (
    { family, dimension, parameters }: FamilyChoice,
    options: Pick<SolveOptions, 'rule' | 'maxPivots'>,
    seeds: readonly number[],
  ): Attempt<Trials> =>
    attempt(() =>
      trialsOf(generate(family, dimension, parameters), { ...options, now: () => performance.now() }, seeds),
    ),
  cell: (...given: Parameters<typeof cellOf>): Attempt<Cell> => attempt(() => cellOf(...given)),
  /** For one σ. */
  noise: (...given: Parameters<typeof pivotsUnderNoise>): Attempt<NoisePoint> =>
    attempt(() => [...pivotsUnderNoise(...given)][0]),
};

export type GrowthWorker = typeof api;

expose(api);
