import { type NotatedWalk, objectiveOf } from '../explain/notation/names.ts';
import type { Pictures } from '../explain/worked/html.ts';
import { stepPictures } from '../figure/steps.ts';
import { constraintsOf } from '../problem/constraints.ts';
import { drawableSubstitution } from '../problem/substitution.ts';
import { replay } from '../simplex/replay.ts';
import { enumerateToDraw } from '../staging/solved.ts';
import { stagedOf } from '../staging/staged.ts';

/** For a region that can be drawn as it is: in up to three variables, once its equalities are solved. */
export function picturesOf(walk: NotatedWalk): Pictures | undefined {
  const { problem } = walk;
  if (problem.variables.length > 3 && !drawableSubstitution(problem)) return undefined;
  const steps = replay(walk);
  const trail = steps.trail();
  const solved = {
    problem,
    constraints: constraintsOf(problem),
    enumeration: enumerateToDraw(problem),
    walk,
    trail,
    whole: null,
  };
  return stepPictures(stagedOf(solved).scenery, { walk, steps, trail, objectiveName: objectiveOf(walk).name });
}
