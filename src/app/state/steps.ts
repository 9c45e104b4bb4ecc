import { createContext, useContext } from 'react';
import type { Step } from '../../simplex/step.ts';
import type { Walk } from '../../simplex/walk.ts';
import { lengthOf, stepOf } from '../../staging/steps.ts';
import { useDocument } from './history.ts';
import { stepIndexOf, usePosition } from './player.ts';
import { type Solution, useDerived } from './solution.ts';

export { lengthOf, loadReplay, replayOf, stepOf } from '../../staging/steps.ts';

/** The step for the panels that follow the picture by a frame. */
export const FollowingStep = createContext<number | null>(null);

/** The step on show: the player's, as soon as it has been replayed. */
export function useShownIndex(walk: Walk | null): number {
  const following = useContext(FollowingStep);
  const held = useDerived(({ replayed }) => following ?? replayed);
  const pivots = walk?.pivots ?? 0;
  return useDocument((document) => (held === null ? stepIndexOf(document, pivots) : Math.min(held, pivots)));
}

/** The marker's position, which never leaves the edge from the step on show. */
export function useShownPosition(walk: Walk | null): number {
  const position = usePosition(lengthOf(walk));
  const index = useDerived(({ replayed }) => replayed);
  if (index === null || index === Math.min(Math.floor(position), walk?.pivots ?? 0)) return position;
  return Math.floor(position) === index + 1 ? index + 0.999 : index;
}

/** The walk, with the step on show. */
export function useStep({ walk }: Solution): { readonly walk: Walk; readonly step: Step } | null {
  const index = useShownIndex(walk);
  return walk && { walk, step: stepOf(walk, index) };
}
