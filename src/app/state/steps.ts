import type { Step } from '../../simplex/step.ts';
import type { Walk } from '../../simplex/walk.ts';
import { stepOf } from '../../staging/steps.ts';
import { useStepIndex } from './player.ts';
import type { Solution } from './solution.ts';

export { lengthOf, loadReplay, replayOf, stepOf } from '../../staging/steps.ts';

/** The walk, with the step that the player has reached. */
export function useStep({ walk }: Solution): { readonly walk: Walk; readonly step: Step } | null {
  const index = useStepIndex(walk?.pivots ?? 0);
  return walk && { walk, step: stepOf(walk, index) };
}
