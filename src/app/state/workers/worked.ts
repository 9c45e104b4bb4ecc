import type { Tree } from '../../../analysis/integer/tree.ts';
import type { Block } from '../../../explain/blocks.ts';
import { notate, objectiveOf } from '../../../explain/notation/names.ts';
import type { Pictures } from '../../../explain/worked/html.ts';
import { workedSolution } from '../../../explain/worked/solution.ts';
import { stepPictures } from '../../../figure/steps.ts';
import { replay } from '../../../simplex/replay.ts';
import type { Walk } from '../../../simplex/walk.ts';
import type { Solved } from '../../../staging/solved.ts';
import { stagedOf } from '../../../staging/staged.ts';
import type { Document } from '../document/document.ts';

/** What each format of the worked solution takes. */
export interface Worked {
  readonly blocks: readonly Block[];
  readonly decimals: boolean;
  readonly pictures: Pictures;
}

export type Look = Pick<Document, 'algebra' | 'scene'>;

/** Of the solution's own walk, in the document's notation and from its side. `write` may be `exerciseSheet` instead. */
export function workedOf(
  solution: Solved,
  walk: Walk,
  { algebra, scene }: Look,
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
