import type { Tree } from '../../analysis/integer/tree.ts';
import { type Attempt, attempt } from '../../problem/failure.ts';
import { hasIntegers } from '../../problem/problem.ts';
import type { Walk } from '../../simplex/walk.ts';
import { fromScratch } from './engine-choice.ts';
import type { Compute } from './workers/use-computed.ts';

/** The tree that the worked solution needs, from a worker. */
export const branching =
  ({ problem, options }: Walk, maxNodes: number): Compute<Tree | null> =>
  async (worker): Promise<Attempt<Tree | null>> =>
    hasIntegers(problem) ? worker.branch(problem, { ...fromScratch(options), maxNodes }) : attempt(() => null);
