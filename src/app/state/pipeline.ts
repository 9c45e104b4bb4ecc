import { proxy, type Remote } from 'comlink';
import { constraintsOf } from '../../problem/constraints.ts';
import type { Failure } from '../../problem/failure.ts';
import type { OnProgress, SolveOptions } from '../../simplex/options.ts';
import { solveOptionsFor } from './engine-choice.ts';
import { currentDocument, onDocument } from './history.ts';
import { stopPlayer } from './player.ts';
import type { Solution } from './solution.ts';
import { isCurrent, solvesAlike, useDerived } from './solution.ts';
import { loadReplay } from './steps.ts';
import { createClient } from './workers/client.ts';
import { spawnWalkWorker } from './workers/spawn.ts';
import type { WalkWorker } from './workers/walk.worker.ts';

// text ─► reading ─► polyhedron ─► walk, in a worker. Each stage reruns only when what it reads has changed.

const client = createClient<WalkWorker>(spawnWalkWorker);

/** The region that is being solved, to show if its walk never comes. */
let unsolved: Solution | null = null;

export function startPipeline(): void {
  onDocument((now, before) => solvesAlike(now, before) || derive());
  derive();
}

export function derive(): void {
  const document = currentDocument();
  const { text, from, settings, integers } = document;
  useDerived.setState({ busy: true, progress: null });
  client.run(async (worker) => {
    let { source } = useDerived.getState();
    if (source?.text !== text || source.from !== from) {
      unsolved = null;
      const read = await worker.read(text, { from: from ?? undefined });
      if (!read.ok) return finish({ textFailure: text === currentDocument().text ? read.failure : null });
      source = { text, from, reading: read.value };
    }
    useDerived.setState({ source, textFailure: null });
    const { reading } = source;
    const { problem } = reading;
    const options = solveOptionsFor(problem, settings);
    const known = knownWhole();
    const whole =
      known?.walk && known.reading === reading && known.document.settings === settings
        ? { ...known, document }
        : await solved(worker, { document, reading, problem, whole: null }, options);
    if (!integers.node && !integers.cuts) return finish({ solution: whole });
    const part = await worker.part(problem, options, integers);
    if (!part.ok || !part.value) return finish({ solution: whole });
    finish({
      solution: await solved(worker, { document, reading, problem: part.value.problem, whole }, part.value.options),
    });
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
): Promise<Solution> {
  const { problem } = given;
  const known = knownWhole();
  const { constraints, enumeration } =
    known?.problem === problem
      ? known
      : { constraints: constraintsOf(problem), enumeration: await worker.enumerate(problem) };
  const region = { ...given, constraints, enumeration, walk: null, trail: [], failure: null };
  if (!problem.objective) return region;
  unsolved = region;
  const report: OnProgress = (progress) => useDerived.setState({ progress });
  const made = await worker.solve(problem, options, proxy(report));
  if (made.ok) await loadReplay(made.value.walk);
  return made.ok
    ? { ...region, ...made.value, walk: { ...made.value.walk, problem } }
    : { ...region, failure: made.failure };
}

export function cancelSolve(): void {
  client.cancel();
  stop({ message: 'The solve was cancelled.', place: null });
}

/** Shows the region without a walk, since the old walk would belong to another problem or rule. */
function stop(failure: Failure): void {
  finish(unsolved && isCurrent(unsolved) ? { solution: { ...unsolved, failure } } : { textFailure: failure });
}

function finish(result: Pick<Partial<ReturnType<typeof useDerived.getState>>, 'solution' | 'textFailure'>): void {
  unsolved = null;
  stopPlayer();
  useDerived.setState({ ...result, busy: client.hasWaiting(), progress: null });
}
