import type { Reply } from '../../../explain/practice/lesson.ts';
import { type Ending, FRESH_TURN, type Turn } from '../../../explain/practice/turn.ts';
import type { Attempt } from '../../../problem/failure.ts';
import type { HandPivot } from '../../../simplex/options.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { change, type Gesture } from '../../state/history.ts';
import { notify } from '../../state/page.ts';
import { stepBy, togglePlay } from '../../state/player.ts';
import { askReplayer } from '../../state/replayer.ts';
import { isCurrent, type Solution, whenSolved } from '../../state/solution.ts';
import { lengthOf } from '../../state/steps.ts';
import { changeSettings } from '../../state/work.ts';
import { handPivots } from '../../state/workers/about-step.ts';

export function setTurn(solution: Solution, turn: Turn, gesture?: Gesture): void {
  if (isCurrent(solution)) change({ practice: { turn } }, gesture);
}

export function follow(solution: Solution, walk: Walk, reply: Reply): void {
  if ('turn' in reply) setTurn(solution, reply.turn);
  else if ('pivot' in reply) pivotByHand(solution, walk.pivots, reply.pivot);
  else letRuleFinish(solution, walk.pivots, reply.ending, reply.ray);
}

/** Makes the pivot at this step, and glides along it. */
export function pivotByHand(solution: Solution, index: number, pivot: HandPivot): void {
  withPivots(solution, index, pivot, (pivots) => {
    takeOver(pivots, index, true);
    whenSolved(({ walk }) => stepBy(1, lengthOf(walk)));
  });
}

/** Keeps the first `index` pivots, and waits for the student. */
export function practiseFrom(solution: Solution, index: number): void {
  withPivots(solution, index, undefined, (pivots) => takeOver(pivots, index, true));
}

/** After the right reason to stop, that is how the verdict and its proof come to be shown. */
export function letRuleFinish(
  solution: Solution,
  index: number,
  concluded: Ending | null = null,
  ray: HandPivot | null = null,
): void {
  withPivots(solution, index, undefined, (pivots) => {
    takeOver([...pivots, ...(ray ? [ray] : [])], index, false, { ...FRESH_TURN, concluded });
    whenSolved(({ walk }) => lengthOf(walk) > index && togglePlay(lengthOf(walk)));
  });
}

/** Goes on with the pivots up to this step, and `pivot` if it can be made, unless the problem has changed by then. */
function withPivots(
  solution: Solution,
  index: number,
  pivot: HandPivot | undefined,
  then: (pivots: readonly HandPivot[]) => void,
): void {
  const { walk, isHeavy } = solution;
  if (!walk || !isCurrent(solution)) return;
  const goOn = (pivots: Attempt<readonly HandPivot[]>): void => {
    if (!pivots.ok) notify({ tone: 'bad', message: pivots.failure.message });
    else if (isCurrent(solution)) then(pivots.value);
  };
  if (isHeavy) askReplayer(walk, 'hand', async (worker) => goOn(await worker.handPivots(index, pivot)));
  else goOn(handPivots(walk, index, pivot));
}

const takeOver = (pivots: readonly HandPivot[], step: number, pause: boolean, turn = FRESH_TURN): void =>
  changeSettings({ byHand: { pivots, pause, withhold: true } }, undefined, { step, practice: { turn } });

/** Back to the rule's own walk. */
export const stopPractising = (): void => changeSettings({ byHand: undefined }, undefined, { step: 0 });

/** Null is the method's own start. */
export function startAt(solution: Solution, tight: readonly number[] | null): void {
  if (isCurrent(solution)) changeSettings({ start: tight ? { tight } : undefined }, undefined, { step: 0 });
}
