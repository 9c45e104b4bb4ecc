import { useMemo } from 'react';
import { type NoisePoint, noisePoint } from '../../../analysis/growth/noise.ts';
import { NOISE_SEEDS, SIGMAS } from '../../../analysis/growth/sigmas.ts';
import type { Failure } from '../../../problem/failure.ts';
import { DEFAULT_OPTIONS } from '../../../simplex/options.ts';
import type { FamilyChoice } from '../../state/document/family.ts';
import { useDocument } from '../../state/history.ts';
import type { GrowthWorker } from '../../state/workers/growth.worker.ts';
import { spawnGrowthWorker } from '../../state/workers/spawn-growth.ts';
import { type Batch, type Results, type Task, usePool } from '../../state/workers/use-pool.ts';

export interface Noise {
  readonly run: Batch;
  /** Without noise. */
  readonly plain: NoisePoint | undefined;
  /** By rising σ, as far as they are measured. */
  readonly points: readonly NoisePoint[];
  readonly failure: Failure | undefined;
}

// The most noise is the quickest.
const ORDER = ['0', ...SIGMAS.toReversed()];
const SEEDS = Array.from({ length: NOISE_SEEDS }, (_, k) => DEFAULT_OPTIONS.seed + k);

/** A seed each. */
const measured: Results<NoisePoint> = new Map();

/** The chosen rule on the chosen family, at every σ and over the same seeds. */
export function useNoise(): Noise {
  const rule = useDocument(({ growth }) => growth.shakenRule);
  // As text, so that moving the slider or changing the seed starts nothing afresh.
  const member = useDocument(({ growth: { shaken } }) => {
    const { noise: _sigma, seed: _seed, ...parameters } = shaken.parameters;
    return JSON.stringify({ ...shaken, parameters });
  });
  const tasks = useMemo(() => {
    const { family, dimension, parameters }: FamilyChoice = JSON.parse(member);
    return ORDER.flatMap((sigma) =>
      SEEDS.map(
        (seed): Task<NoisePoint, GrowthWorker> => ({
          key: [member, rule, sigma, seed].join(),
          compute: (worker) => worker.noise(rule, family, dimension, { parameters, sigmas: [sigma], seed, seeds: 1 }),
        }),
      ),
    );
  }, [member, rule]);
  const run = usePool(spawnGrowthWorker, tasks, measured);
  const results = tasks.map(({ key }) => measured.get(key));
  const [plain, ...shaken] = ORDER.map((sigma, k) => {
    const runs = results
      .slice(k * NOISE_SEEDS, (k + 1) * NOISE_SEEDS)
      .flatMap((one) => (one?.ok ? one.value.runs : []));
    return runs.length === NOISE_SEEDS ? noisePoint(sigma, runs) : undefined;
  });
  return {
    run,
    plain,
    points: shaken.flatMap((point) => point ?? []).reverse(),
    failure: results.flatMap((result) => (result?.ok === false ? result.failure : []))[0],
  };
}
