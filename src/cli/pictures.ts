import { type NotatedWalk, objectiveOf } from '../explain/notation/names.ts';
import type { Pictures } from '../explain/worked/html.ts';
import { stepPictures } from '../figure/steps.ts';
import { replay } from '../simplex/replay.ts';
import { solvedOf } from '../staging/drawing.ts';
import { stagedOf } from '../staging/staged.ts';
import { replayOf, replayWith } from '../staging/steps.ts';

/** In the projection and the view that the page opens with. */
export function picturesOf(walk: NotatedWalk): Pictures {
  replayWith(replay);
  const solved = solvedOf(walk.problem, walk);
  const walked = { walk, steps: replayOf(walk), trail: solved.trail, objectiveName: objectiveOf(walk).name };
  return stepPictures(stagedOf(solved).scenery, walked);
}
