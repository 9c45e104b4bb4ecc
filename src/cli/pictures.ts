import { type NotatedWalk, objectiveOf } from '../explain/notation/names.ts';
import type { Pictures } from '../explain/worked/html.ts';
import { stepPictures } from '../figure/steps.ts';
import { solvedOf } from '../staging/drawing.ts';
import { stagedOf } from '../staging/staged.ts';
import { loadReplay, replayOf } from '../staging/steps.ts';

/** In the projection and the view that the page opens with. */
export async function picturesOf(walk: NotatedWalk): Promise<Pictures> {
  await loadReplay(walk);
  const solved = solvedOf(walk.problem, walk);
  const walked = { walk, steps: replayOf(walk), trail: solved.trail, objectiveName: objectiveOf(walk).name };
  return stepPictures(stagedOf(solved).scenery, walked);
}
