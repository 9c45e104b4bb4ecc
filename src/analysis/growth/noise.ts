import type { FamilyParameters } from '../../problem/families/family.ts';
import { generate } from '../../problem/families/list.ts';
import { DEFAULT_OPTIONS } from '../../simplex/options.ts';
import type { PivotRule } from '../../simplex/rules/rule.ts';
import { solve } from '../../simplex/solve.ts';
import type { Status } from '../../simplex/walk.ts';
import { checkWhole } from '../search/candidate.ts';
import { NOISE_SEEDS, SIGMAS } from './sigmas.ts';

export interface NoiseOptions {
  readonly parameters?: FamilyParameters;
  readonly sigmas?: readonly string[];
  /** How many seeds, counting up from `seed`. */
  readonly seeds?: number;
  readonly seed?: number;
  readonly maxPivots?: number;
}

export interface NoisePoint {
  readonly sigma: string;
  /** Noise can open the region, and a walk that ends `unbounded` counts like any other. */
  readonly runs: readonly { readonly seed: number; readonly pivots: number; readonly status: Status }[];
  /** A lower bound if a run hit the pivot limit, as are `min` and `max`. */
  readonly median: number;
  readonly min: number;
  readonly max: number;
  /** The share of the points that are done. */
  readonly progress: number;
}

/** A rule's pivots on a shaken member of a family, one σ at a time from the last, which is the quickest. */
export function* pivotsUnderNoise(
  rule: string | PivotRule,
  family: string,
  size: number,
  options: NoiseOptions = {},
): Generator<NoisePoint, void> {
  const {
    parameters,
    sigmas = SIGMAS,
    seeds = NOISE_SEEDS,
    seed: firstSeed = DEFAULT_OPTIONS.seed,
    maxPivots = 100_000,
  } = options;
  checkWhole('seeds', seeds, 1, 10_000);
  for (const [done, sigma] of sigmas.toReversed().entries()) {
    const runs = Array.from({ length: seeds }, (_, k) => {
      const seed = firstSeed + k;
      const { pivots, outcome } = solve(generate(family, size, { ...parameters, noise: sigma, seed }), {
        rule,
        seed,
        maxPivots,
      });
      return { seed, pivots, status: outcome.status };
    });
    yield noisePoint(sigma, runs, (done + 1) / sigmas.length);
  }
}

export function noisePoint(sigma: string, runs: NoisePoint['runs'], progress = 1): NoisePoint {
  const sorted = runs.map(({ pivots }) => pivots).sort((a, b) => a - b);
  const median = (sorted[(runs.length - 1) >> 1] + sorted[runs.length >> 1]) / 2;
  return { sigma, runs, median, min: sorted[0], max: sorted[runs.length - 1], progress };
}
