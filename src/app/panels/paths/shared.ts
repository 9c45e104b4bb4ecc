import { useEffect, useState } from 'react';
import { vertexFinder } from '../../../analysis/paths/improving.ts';
import type { Mark } from '../../../figure/figure.ts';
import type { Scenery } from '../../../figure/layers/scenery.ts';
import type { Polyhedron } from '../../../polyhedron/polyhedron.ts';
import type { Attempt } from '../../../problem/failure.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { useDocument } from '../../state/history.ts';
import { togglePlay } from '../../state/player.ts';
import { isCurrent, type Solution, whenSolved } from '../../state/solution.ts';
import { lengthOf, stepOf } from '../../state/steps.ts';
import { changeSettings } from '../../state/work.ts';
import type { PathsWorker } from '../../state/workers/paths.worker.ts';
import type { Pool } from '../../state/workers/pool.ts';
import { useWorkers } from '../../state/workers/use-pool.ts';

export interface ViewProps {
  readonly solution: Solution;
  readonly walk: Walk;
  readonly polyhedron: Polyhedron;
}

const WALK_LAYERS = ['outcome', 'choices', 'tight', 'trail'];
const WITH_LEVEL = ['level', ...WALK_LAYERS];

/** The walk's own layers, which would compete with all the paths. Its marker stays, and a level that the user set. */
export const useHiddenLayers = (): readonly string[] =>
  useDocument(({ scene }) => (scene.level === null ? WITH_LEVEL : WALK_LAYERS));

const spawn = (): Worker =>
  new Worker(new URL('../../state/workers/paths.worker.ts', import.meta.url), { type: 'module' });

export type Job<T> = (pool: Pool<PathsWorker>, onShare: (share: number) => void) => Promise<Attempt<T>>;

export interface Work<T> {
  readonly value: T | null;
  readonly failure: string | null;
  /** Of the work that is done, once it has taken long enough to tell. */
  readonly share: number | undefined;
}

/** The result of a job that the caller memoizes. */
export function useWork<T>(job: Job<T>): Work<T> {
  const [progress, setProgress] = useState<{ job: Job<T>; share: number } | null>(null);
  const [done, setDone] = useState<{ job: Job<T>; result: Attempt<T> } | null>(null);
  const pool = useWorkers<PathsWorker>(spawn);
  useEffect(() => {
    void job(pool, (share) => setProgress({ job, share })).then((result) => setDone({ job, result }));
    return pool.clear;
  }, [pool, job]);
  const result = done?.job === job ? done.result : null;
  return {
    value: result?.ok ? result.value : null,
    failure: result?.ok === false ? result.failure.message : null,
    share: progress?.job === job ? progress.share : undefined,
  };
}

/** The stage asks for an overlay's marks at every step, and these are the same for all. */
export function onceAScenery(make: (scenery: Scenery) => readonly Mark[]): (scenery: Scenery) => readonly Mark[] {
  let known: { scenery: Scenery; marks: readonly Mark[] } | undefined;
  return (scenery) => {
    if (known?.scenery !== scenery) known = { scenery, marks: make(scenery) };
    return known.marks;
  };
}

/** The first vertex of the region that the walk stands on; null if it comes from outside and stops before one. */
export function startVertex({ walk, polyhedron }: Pick<ViewProps, 'walk' | 'polyhedron'>): number | null {
  return vertexFinder(polyhedron)(stepOf(walk, walk.phaseOnePivots).x);
}

/** Starts the walk at a vertex, made as the tree's are, and plays it. */
export function walkFrom({ solution, walk, polyhedron }: ViewProps, vertex: number): void {
  if (!isCurrent(solution)) return;
  const { method, engine } = walk.options;
  changeSettings(
    {
      start: { tight: polyhedron.vertices[vertex].tight },
      byHand: undefined,
      presolve: false,
      ...(method === 'dual' && { method: 'primal' }),
      ...(engine === 'revised' && { engine: 'exact' }),
    },
    undefined,
    { step: 0 },
  );
  whenSolved((solved) => togglePlay(lengthOf(solved.walk)));
}
