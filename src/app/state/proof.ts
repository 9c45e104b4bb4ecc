import { useEffect, useMemo } from 'react';
import type { Attempt } from '../../problem/failure.ts';
import type { Proved } from '../../simplex/proof/prove.ts';
import { isProvable, type Walk } from '../../simplex/walk.ts';
import { useDerived } from './solution.ts';
import { askOnce } from './workers/ask-once.ts';
import type { MethodsWorker } from './workers/methods.worker.ts';
import { spawnMethodsWorker } from './workers/spawn.ts';
import { type Compute, useComputed } from './workers/use-computed.ts';

// The rounded answer is shown first. Its proof follows from a worker of its own, so that no edit waits for it.

const awaitsProof = (walk: Walk): boolean => isProvable(walk) && !walk.proof;

const withResult = (walk: Walk, result: Attempt<Proved>): Walk => ({
  ...walk,
  ...(result.ok ? result.value : { proof: { status: 'not-proved', reason: result.failure.message } }),
});

/** Proves the solution's walk, and puts the proved walk in its place, so that the whole page follows the proof. */
export function useProof(walk: Walk | null): void {
  const compute = useMemo<Compute<Proved> | null>(
    () => (walk && awaitsProof(walk) ? (worker) => worker.prove(walk) : null),
    [walk],
  );
  const result = useComputed(compute);
  useEffect(() => {
    const { solution } = useDerived.getState();
    if (!walk || !result || solution?.walk !== walk) return;
    useDerived.setState({ solution: { ...solution, walk: withResult(walk, result) } });
  }, [walk, result]);
}

/** For an export, which must not depend on how far the page's own proof has come. */
export async function provedWalk(walk: Walk, signal?: AbortSignal): Promise<Walk> {
  if (!awaitsProof(walk)) return walk;
  return withResult(
    walk,
    await askOnce<Proved, MethodsWorker>(spawnMethodsWorker, (worker) => worker.prove(walk), signal),
  );
}
