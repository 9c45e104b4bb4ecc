import type { Tree } from '../../analysis/integer/tree.ts';
import type { Block } from '../../explain/blocks.ts';
import { notate, objectiveOf } from '../../explain/notation/names.ts';
import type { Pictures } from '../../explain/worked/html.ts';
import { workedSolution } from '../../explain/worked/solution.ts';
import { stepPictures } from '../../figure/steps.ts';
import { type Attempt, attempt } from '../../problem/failure.ts';
import { hasIntegers } from '../../problem/problem.ts';
import { replay } from '../../simplex/replay.ts';
import type { Walk } from '../../simplex/walk.ts';
import { stagedOf } from '../../staging/staged.ts';
import type { Document } from './document/document.ts';
import { fromScratch } from './engine-choice.ts';
import type { Solution } from './solution.ts';
import type { Compute } from './workers/use-computed.ts';

/** What each format of the worked solution takes. */
export interface Worked {
  readonly blocks: readonly Block[];
  readonly decimals: boolean;
  readonly pictures: Pictures;
}

/** The tree that the worked solution needs, from a worker. */
export const branching =
  ({ problem, options }: Walk, maxNodes: number): Compute<Tree | null> =>
  async (worker): Promise<Attempt<Tree | null>> =>
    hasIntegers(problem) ? worker.branch(problem, { ...fromScratch(options), maxNodes }) : attempt(() => null);

/** Of the solution's own walk, in the document's notation and from its side. `write` may be `exerciseSheet` instead. */
export function workedOf(
  solution: Solution,
  walk: Walk,
  { algebra, scene }: Pick<Document, 'algebra' | 'scene'>,
  tree: Tree | null,
  write = workedSolution,
): Worked {
  const { trail } = solution;
  const notated = notate(walk, algebra);
  const blocks = write(notated, { tree, matrices: algebra.matrices });
  const steps = replay(walk);
  const walked = {
    walk: notated,
    steps,
    trail: walk === solution.walk ? trail : steps.trail(),
    objectiveName: objectiveOf(notated).name,
  };
  const { scenery } = stagedOf(solution, { ...scene, trueScale: false, frame: null }, walked.trail);
  return {
    blocks,
    decimals: algebra.decimals || walk.options.engine !== 'exact',
    pictures: stepPictures(scenery, walked, scene.camera),
  };
}
