import { proxy, type Remote } from 'comlink';
import { constraintsOf } from '../../problem/constraints.ts';
import type { Failure } from '../../problem/failure.ts';
import type { OnProgress, SolveOptions } from '../../simplex/options.ts';
import { solveOptionsFor } from './engine-choice.ts';
import { currentDocument, onDocument } from './history.ts';
import { stepIndexOf, stopPlayer } from './player.ts';
import { startReplayer } from './replayer.ts';
import type { Solution } from './solution.ts';
import { isCurrent, solvesAlike, useDerived } from './solution.ts';
import { loadReplay } from './steps.ts';
import { createClient } from './workers/client.ts';
import { fetchAround, fetchSteps, madeBy } from './workers/fetch-steps.ts';
import { spawnWalkWorker } from './workers/spawn.ts';
import type { WalkWorker } from './workers/walk.worker.ts';
import type { Read } from './workers/walk-api.ts';

// text ─► reading ─► polyhedron ─► walk, in a worker. Each stage reruns only when what it reads has changed.

const client = createClient<WalkWorker>(spawnWalkWorker);

/** The region that is being solved, to show if its walk never comes. */
let unsolved: Solution | null = null;

export function startPipeline(): void {
  onDocument((now, before) => solvesAlike(now, before) || derive());
  startReplayer();
  derive();
}

export function derive(): void {
  const document = currentDocument();
  const { text, from, settings, integers } = document;
  useDerived.setState({ busy: true, progress: null });
  client.run(async (worker) => {
    let { source } = useDerived.getState();
    let ahead: Read['ahead'];
    if (source?.text !== text || source.from !== from) {
      unsolved = null;
      const read = await worker.read(text, { from: from ?? undefined }, solveOptionsFor(null, settings));
      if (!read.ok) return finish({ textFailure: text === currentDocument().text ? read.failure : null });
      source = { text, from, reading: read.value.reading };
      ({ ahead } = read.value);
    }
    const readable = { source, textFailure: null };
    // What is solved already is shown with its reading, in one render.
    if (!ahead) useDerived.setState(readable);
    const { reading } = source;
    const { problem } = reading;
    const options = solveOptionsFor(problem, settings);
    const known = knownWhole();
    const whole =
      known?.walk && known.reading === reading && known.document.settings === settings
        ? { ...known, document }
        : await solved(worker, { document, reading, problem, whole: null }, options, ahead);
    const found = integers.node || integers.cuts ? await worker.part(problem, options, integers) : null;
    const part = found?.ok ? found.value : null;
    const solution = part
      ? await solved(worker, { document, reading, problem: part.problem, whole }, part.options)
      : whole;
    finish({ ...readable, solution, replayed: await firstShown(worker, solution) });
  }, stop);
}

function knownWhole(): Solution | null {
  const { solution } = useDerived.getState();
  return solution?.whole ?? solution;
}

async function solved(
  worker: Remote<WalkWorker>,
  given: Pick<Solution, 'document' | 'reading' | 'problem' | 'whole'>,
  options: SolveOptions,
  ahead?: Read['ahead'],
): Promise<Solution> {
  const { problem } = given;
  const known = knownWhole();
  const { constraints, enumeration } =
    known?.problem === problem
      ? known
      : { constraints: constraintsOf(problem), enumeration: ahead?.enumeration ?? (await worker.enumerate(problem)) };
  const region = { ...given, constraints, enumeration, walk: null, trail: [], failure: null };
  if (!problem.objective) return region;
  unsolved = region;
  const report: OnProgress = (progress) => useDerived.setState({ progress });
  const made = ahead?.made ?? (await worker.solve(problem, options, proxy(report)));
  if (!made.ok) return { ...region, failure: made.failure };
  const walk = { ...made.value.walk, problem };
  madeBy(worker, walk);
  await loadReplay(walk);
  // Some panels read these whatever the step.
  const lasting = [0, walk.phaseOnePivots, walk.pivots, ...(options.byHand && walk.pivots ? [walk.pivots - 1] : [])];
  if (made.value.isHeavy) await fetchSteps(worker, walk, lasting, true);
  return { ...region, ...made.value, walk };
}

/** Of a heavy walk, the step that it opens on. */
async function firstShown(worker: Remote<WalkWorker>, { walk, trail, isHeavy }: Solution): Promise<number | null> {
  if (!walk || !isHeavy) return null;
  const index = stepIndexOf(currentDocument(), walk.pivots);
  await fetchAround(worker, { walk, trail }, index);
  return index;
}

export function cancelSolve(): void {
  client.cancel();
  stop({ message: 'The solve was cancelled.', place: null });
}

/** Shows the region without a walk, since the old walk would belong to another problem or rule. */
function stop(failure: Failure): void {
  finish(
    unsolved && isCurrent(unsolved) ? { solution: { ...unsolved, failure }, replayed: null } : { textFailure: failure },
  );
}

function finish(result: Partial<ReturnType<typeof useDerived.getState>>): void {
  unsolved = null;
  stopPlayer();
  useDerived.setState({ ...result, busy: client.hasWaiting(), progress: null });
}
