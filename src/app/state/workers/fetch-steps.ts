import type { Remote } from 'comlink';
import type { Walk } from '../../../simplex/walk.ts';
import { replayOf } from '../../../staging/steps.ts';
import type { WalkWorker } from './walk.worker.ts';

// The steps of a heavy walk come from a worker before they are shown, so `stepOf` finds them there.

/** The chart of tight rows shows a page of this many steps, and the picture up to a quarter as many behind the marker. */
export const STEPS_A_PAGE = 64;

const holding = new WeakMap<Remote<WalkWorker>, WeakRef<object>>();

/** Notes that the worker has this walk already, having made it. */
export function madeBy(worker: Remote<WalkWorker>, { log }: Walk): void {
  holding.set(worker, new WeakRef(log as object));
}

export async function handOver(worker: Remote<WalkWorker>, walk: Walk): Promise<void> {
  if (holding.get(worker)?.deref() === walk.log) return;
  await worker.hold(walk);
  madeBy(worker, walk);
}

export interface Trailed {
  readonly walk: Walk;
  readonly trail: readonly unknown[];
}

/** What the page reads while it shows this step and doesn't have yet: its neighbours too, and what the trail leaves out. */
function missingAround({ walk, trail }: Trailed, index: number): { steps: number[]; stretch: [number, number] | null } {
  const known = replayOf(walk);
  const page = index - (index % STEPS_A_PAGE);
  const [from, to] = [Math.max(0, page - STEPS_A_PAGE / 4), Math.min(page + STEPS_A_PAGE, walk.pivots)];
  const around = [index - 1, index, index + 1].filter((k) => k >= 0 && k <= walk.pivots);
  // Those that are there must not be the next to be forgotten.
  for (const step of around.flatMap((k) => known.knownStep(k) ?? [])) known.keepStep(step);
  return {
    steps: around.filter((k) => !known.knownStep(k)),
    stretch: trail.length > walk.pivots || known.knownStretch(from, to) ? null : [from, to],
  };
}

export function isFetched(trailed: Trailed, index: number): boolean {
  const { steps, stretch } = missingAround(trailed, index);
  return steps.length === 0 && !stretch;
}

export async function fetchAround(worker: Remote<WalkWorker>, trailed: Trailed, index: number): Promise<void> {
  const { walk } = trailed;
  const { steps, stretch } = missingAround(trailed, index);
  await fetchSteps(worker, walk, steps);
  if (!stretch) return;
  await handOver(worker, walk);
  replayOf(walk).keepStretch(await worker.stretch(...stretch));
}

/** One at a time, since unpacking a large tableau is the page's work. */
export async function fetchSteps(
  worker: Remote<WalkWorker>,
  walk: Walk,
  indices: readonly number[],
  forGood = false,
): Promise<void> {
  const known = replayOf(walk);
  for (const index of indices) {
    if (!known.knownStep(index)) await handOver(worker, walk);
    known.keepStep(known.knownStep(index) ?? (await worker.step(index)), forGood);
  }
}
