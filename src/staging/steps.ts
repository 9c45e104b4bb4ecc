import type { ExactLog } from '../simplex/exact/log.ts';
import { replayExactly } from '../simplex/exact/replay.ts';
import type { SolveOptions } from '../simplex/options.ts';
import type { Replay, Step } from '../simplex/step.ts';
import type { Walk } from '../simplex/walk.ts';
import { Remembered } from './remembered.ts';

const opened = new WeakMap<object, Remembered>();

/** All that the first picture needs. The revised engine and presolve load with the first walk that uses them. */
export const isPlain = ({ engine, presolve }: SolveOptions): boolean => engine === 'exact' && !presolve;

let replay = (walk: Walk): Replay => {
  if (!isPlain(walk.options)) throw new Error('loadReplay must come first');
  return replayExactly(walk as Walk<ExactLog>);
};

/** To await before a walk is staged. */
export async function loadReplay(walk: Walk): Promise<void> {
  if (!isPlain(walk.options)) ({ replay } = await import('../simplex/replay.ts'));
}

/** For a caller that has loaded every engine, and can't wait. */
export function replayWith(given: typeof replay): void {
  replay = given;
}

/** A step is replayed once however many panels ask, and is the same object each time. */
export function replayOf(walk: Walk): Remembered {
  // By its log, which a walk keeps when it is proved or its columns are renamed.
  const log = walk.log as object;
  const known = opened.get(log) ?? new Remembered(() => replay(walk));
  opened.set(log, known);
  return known;
}

export const stepOf = (walk: Walk, index: number): Step => replayOf(walk).step(index);

/** For the player. An unbounded walk has one more leg, along its ray. */
export const lengthOf = (walk: Walk | null): number =>
  walk ? walk.pivots + Number(walk.outcome.status === 'unbounded') : 0;
