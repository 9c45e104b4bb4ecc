import type { ExactLog } from '../../simplex/exact/log.ts';
import { replayExactly } from '../../simplex/exact/replay.ts';
import type { Replay, Step } from '../../simplex/step.ts';
import type { Walk } from '../../simplex/walk.ts';
import { useStepIndex } from './player.ts';
import type { Solution } from './solution.ts';

const STEPS_KEPT = 8;

const opened = new WeakMap<Walk, Replay>();

let replay = (walk: Walk): Replay => replayExactly(walk as Walk<ExactLog>);

/** To await before a walk is shown. The first picture needs only the exact engine, so the rest loads with its first walk. */
export async function loadReplay({ options }: Walk): Promise<void> {
  if (options.engine !== 'exact' || options.presolve) ({ replay } = await import('../../simplex/replay.ts'));
}

/** A step is replayed once however many panels ask, and is the same object each time. */
export function replayOf(walk: Walk): Replay {
  const known = opened.get(walk) ?? remembering(replay(walk));
  opened.set(walk, known);
  return known;
}

function remembering(inner: Replay): Replay {
  const steps = new Map<number, Step>();
  return {
    trail: (options) => inner.trail(options),
    path: () => inner.path(),
    step(index): Step {
      const step = steps.get(index) ?? inner.step(index);
      steps.delete(index);
      steps.set(index, step);
      if (steps.size > STEPS_KEPT) steps.delete([...steps.keys()][0]);
      return step;
    },
  };
}

export const stepOf = (walk: Walk, index: number): Step => replayOf(walk).step(index);

/** For the player. An unbounded walk has one more leg, along its ray. */
export const lengthOf = (walk: Walk | null): number =>
  walk ? walk.pivots + Number(walk.outcome.status === 'unbounded') : 0;

/** The walk, with the step that the player has reached. */
export function useStep({ walk }: Solution): { readonly walk: Walk; readonly step: Step } | null {
  const index = useStepIndex(walk?.pivots ?? 0);
  return walk && { walk, step: stepOf(walk, index) };
}
