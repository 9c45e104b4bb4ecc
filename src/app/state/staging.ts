import { useEffect, useMemo, useRef } from 'react';
import type { Named } from '../../explain/phrase.ts';
import type { Scenery } from '../../figure/layers/scenery.ts';
import type { TrailPoint } from '../../simplex/step.ts';
import { facingOf, type Staged, stagedOf } from '../../staging/staged.ts';
import type { Facing } from '../../staging/view-choice.ts';
import type { SceneView } from './document/scene.ts';
import { adjust, currentDocument, useDocument } from './history.ts';
import { useObjective } from './notation.ts';
import { isCurrent, type Solution, useDerived } from './solution.ts';

export interface Staging extends Omit<Staged, 'camera'> {
  readonly solution: Solution;
  /** As the notation names it. */
  readonly objective: Named;
  readonly view: SceneView;
  readonly onView: (change: (view: SceneView) => Partial<SceneView>) => void;
}

const onView: Staging['onView'] = (change) => adjust({ scene: change(currentDocument().scene) });

/** It stays the same object while only the camera or the level moves. */
export function useStaged(solution: Solution, view: SceneView, visited?: readonly TrailPoint[]): Omit<Staged, 'camera'>;
export function useStaged(solution: Solution | null, view: SceneView): Omit<Staged, 'camera'> | null;
export function useStaged(
  solution: Solution | null,
  view: SceneView,
  visited?: readonly TrailPoint[],
): Omit<Staged, 'camera'> | null {
  const { facing, trueScale, perspective, fitRegion, projection, fallback, variables, frame } = view;
  return useMemo(
    () =>
      solution &&
      stagedOf(
        solution,
        { facing, trueScale, perspective, fitRegion, projection, fallback, variables, frame },
        visited,
      ),
    [solution, visited, facing, trueScale, perspective, fitRegion, projection, fallback, variables, frame],
  );
}

// So that the first keystroke needn't stage the problem again.
const lastShown = new WeakMap<Solution, { readonly view: SceneView; readonly scenery: Scenery }>();

/** The solution as the document wants it shown, framed so that it holds all of `visited`. */
export function useStaging(solution: Solution, visited: readonly TrailPoint[]): Staging {
  const view = useDocument(({ scene }) => scene);
  // An edit holds the view for the solution that it leads to. The one on show isn't staged again meanwhile.
  const before = useRef({ solution, view });
  const { facing, frame, trueScale, fitRegion } = before.current.view;
  const isWaiting =
    before.current.solution === solution &&
    !isCurrent(solution) &&
    trueScale === view.trueScale &&
    fitRegion === view.fitRegion;
  const staged = isWaiting ? { ...view, facing, frame } : view;
  before.current = { solution, view: staged };
  const shown = useStaged(solution, staged, visited);
  useEffect(() => void lastShown.set(solution, { view: staged, scenery: shown.scenery }));
  return { ...shown, solution, objective: useObjective(solution.problem), view, onView };
}

/** The opening view on show, for an edit to keep. It stays the same object for as long as it holds. */
export function shownFacing(): Facing | null {
  const { scene } = currentDocument();
  const { solution } = useDerived.getState();
  if (!solution || !isCurrent(solution)) return scene.facing;
  const shown = lastShown.get(solution);
  return facingOf(solution, scene, shown?.view === scene && !solution.whole ? shown.scenery : undefined);
}
