import { useEffect, useMemo, useState } from 'react';
import { objectiveOf } from '../../explain/notation/names.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import type { Failure } from '../../problem/failure.ts';
import { facingOf } from '../../staging/staged.ts';
import { FIRST_DOCUMENT, type Patch, patched } from './document/document.ts';
import { solveOptionsFor } from './engine-choice.ts';
import { adjust, currentDocument, useDocument } from './history.ts';
import { useNotation } from './notation.ts';
import type { Solution } from './solution.ts';
import { type Staging, useStaged } from './staging.ts';
import { loadReplay } from './steps.ts';
import { loadProblem } from './work.ts';
import { fetchSteps, madeBy } from './workers/fetch-steps.ts';
import { spawnWalkWorker } from './workers/spawn.ts';
import { useClient } from './workers/use-computed.ts';
import type { WalkWorker } from './workers/walk.worker.ts';

// Growth shows walks without replacing the user's problem. They are made as the Walk tab's own are, from the very
// patch that would open them there.

export type Opening = Patch & { readonly text: string };

export const openWalk = (opening: Opening): void => loadProblem({ ...opening, view: { ...opening.view, tab: 'walk' } });

export interface Preview {
  /** The last one that was solved. It stays while the next is on its way. */
  readonly staging: Staging | null;
  readonly busy: boolean;
  readonly failure: Failure | null;
}

/** The caller memoizes `opening`. */
export function usePreview(opening: Opening | null): Preview {
  const client = useClient<WalkWorker>(spawnWalkWorker);
  const [done, setDone] = useState<{ opening: Opening; solution: Solution | null; failure: Failure | null }>();
  useEffect(() => {
    if (!opening) return client.cancel();
    const fail = (failure: Failure): void => setDone({ opening, solution: null, failure });
    client.run(async (worker) => {
      const document = patched(FIRST_DOCUMENT, opening);
      const read = await worker.read(document.text, {});
      if (!read.ok) return fail(read.failure);
      const { reading } = read.value;
      const { problem } = reading;
      const enumeration = await worker.enumerate(problem);
      const made = await worker.solve(problem, solveOptionsFor(problem, document.settings));
      if (!made.ok) return fail(made.failure);
      const { walk, isHeavy } = made.value;
      await loadReplay(walk);
      madeBy(worker, walk);
      // A shadow is cast from the first vertex. No other picture of a whole walk replays a step.
      if (isHeavy && walk.options.rule === 'shadow-vertex') await fetchSteps(worker, walk, [walk.phaseOnePivots]);
      const region = { document, reading, problem, constraints: constraintsOf(problem), enumeration };
      setDone({ opening, solution: { ...region, ...made.value, failure: null, whole: null }, failure: null });
    }, fail);
  }, [client, opening]);
  const staging = useOwnStaging(done?.solution ?? null, done?.opening === opening);
  return { staging, busy: done?.opening !== opening, failure: done?.failure ?? null };
}

const onView: Staging['onView'] = (change) => {
  const { scene } = currentDocument().growth;
  adjust({ growth: { scene: { ...scene, ...change(scene) } } });
};

function useOwnStaging(solution: Solution | null, isSettled: boolean): Staging | null {
  const view = useDocument(({ growth }) => growth.scene);
  const notation = useNotation();
  const staged = useStaged(solution, view);
  // A slider or a search replaces the walk many times over, and the picture must not turn each time.
  const facing = useMemo(
    () => (solution && isSettled ? facingOf(solution, view, staged?.scenery) : view.facing),
    [solution, isSettled, view, staged],
  );
  useEffect(() => {
    if (facing !== view.facing) onView(() => ({ facing }));
  }, [facing, view.facing]);
  if (!solution || !staged) return null;
  return { ...staged, solution, objective: objectiveOf({ problem: solution.problem, notation }), view, onView };
}
