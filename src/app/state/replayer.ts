import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Walk } from '../../simplex/walk.ts';
import { currentDocument, onDocument } from './history.ts';
import { notify } from './page.ts';
import { seek, stepIndexOf } from './player.ts';
import { useDerived } from './solution.ts';
import { createClient, type Job } from './workers/client.ts';
import { fetchAround, handOver, isFetched } from './workers/fetch-steps.ts';
import { spawnWalkWorker } from './workers/spawn.ts';
import type { WalkWorker } from './workers/walk.worker.ts';

// A worker that holds the walk on show and replays it. It isn't the solver's, which an edit may end or keep busy.

const client = createClient<WalkWorker>(spawnWalkWorker);

let open: { readonly log: unknown; readonly questions: Map<string, Job<WalkWorker>>; working: boolean } | null = null;

/** Of the questions on one subject that wait, only the newest is put. One that is begun is finished, or play would starve. */
export function askReplayer(walk: Walk, subject: string, question: Job<WalkWorker>): void {
  if (open?.log !== walk.log) drop();
  open ??= { log: walk.log, questions: new Map(), working: false };
  const asked = open;
  asked.questions.set(subject, question);
  if (asked.working) return;
  asked.working = true;
  const work = async (worker: Remote<WalkWorker>): Promise<void> => {
    await handOver(worker, walk);
    for (const [key, next] of asked.questions) {
      await next(worker);
      const newer = asked.questions.get(key);
      asked.questions.delete(key);
      if (newer && newer !== next) asked.questions.set(key, newer);
    }
    asked.working = false;
  };
  client.run(work, ({ message }) => {
    cancelReplay();
    notify({ tone: 'bad', message });
  });
}

/** The latest answer about this walk, which may be to an earlier question. The caller memoizes `question`. */
export function useReplayer<T>(
  walk: Walk | null,
  subject: string,
  question: ((worker: Remote<WalkWorker>) => Promise<T>) | null,
): T | undefined {
  const [found, setFound] = useState<{ log: unknown; answer: T }>();
  useEffect(() => {
    // A panel that follows the picture may still hold the walk before.
    if (walk && question && walk.log === useDerived.getState().solution?.walk?.log)
      askReplayer(walk, subject, async (worker) => setFound({ log: walk.log, answer: await question(worker) }));
  }, [walk, subject, question]);
  return found?.log === walk?.log ? found?.answer : undefined;
}

function drop(): void {
  client.cancel();
  open = null;
}

function close(): void {
  client.close();
  open = null;
}

/** Keeps `replayed` following the player on a heavy walk. */
export function startReplayer(): void {
  onDocument((now, before) => (now.step !== before.step || now.view.tab !== before.view.tab) && follow());
  useDerived.subscribe(({ solution }, before) => {
    if (solution === before.solution) return;
    // The worker stays for a next walk that is likely to need it.
    if (!solution?.isHeavy && solution?.walk?.options.engine !== 'revised') close();
    else if (open?.log !== solution.walk?.log) drop();
    follow();
  });
}

function follow(): void {
  const { solution } = useDerived.getState();
  if (!solution?.walk || !solution.isHeavy || currentDocument().view.tab !== 'walk') return;
  const { walk, trail } = solution;
  const wanted = (): number => stepIndexOf(currentDocument(), walk.pivots);
  if (isFetched({ walk, trail }, wanted())) {
    useDerived.setState({ replayed: wanted() });
    return;
  }
  askReplayer(walk, 'step', async (worker) => {
    const asked = wanted();
    await fetchAround(worker, { walk, trail }, asked);
    // A step on the way is shown, but not once the player is back at the one on show.
    if (useDerived.getState().replayed !== wanted()) useDerived.setState({ replayed: asked });
  });
}

/** Takes the player back to the step on show. */
export function cancelReplay(): void {
  const { solution, replayed } = useDerived.getState();
  close();
  if (replayed !== null && solution?.walk) seek(replayed, solution.walk.pivots + 1);
}
