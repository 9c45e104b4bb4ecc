import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Attempt } from '../../../problem/failure.ts';
import { createPool, type Pool } from './pool.ts';

export interface Task<T, Api> {
  /** Tasks with one key have one result. */
  readonly key: string;
  readonly compute: (worker: Remote<Api>) => Promise<Attempt<T>>;
}

/** What a caller knows already. It outlives the component, so a tab that is opened again is full at once. */
export type Results<T> = Map<string, Attempt<T>>;

export interface Batch {
  readonly state: 'running' | 'done' | 'cancelled';
  /** From 0 to 1. */
  readonly progress: number;
  readonly cancel: () => void;
  readonly resume: () => void;
}

/** Computes the results that are missing, in the order of `tasks`, on one worker a core. The caller memoizes `tasks`. */
export function usePool<T, Api>(spawn: () => Worker, tasks: readonly Task<T, Api>[], results: Results<T>): Batch {
  const [cancelled, setCancelled] = useState<readonly Task<T, Api>[] | null>(null);
  const [, setFinished] = useState(0);
  const pool = useWorkers<Api>(spawn);
  const isCancelled = cancelled === tasks;

  useEffect(() => {
    if (isCancelled) return;
    const missing = tasks.filter(({ key }) => !results.has(key));
    let left = missing.length;
    for (const { key, compute } of missing)
      void pool.run(compute).then((result) => {
        results.set(key, result);
        setFinished((count) => count + 1);
        if (--left === 0) pool.close();
      });
    return pool.close;
  }, [pool, tasks, results, isCancelled]);

  const known = tasks.filter(({ key }) => results.has(key)).length;
  return {
    state: known === tasks.length ? 'done' : isCancelled ? 'cancelled' : 'running',
    progress: known / Math.max(1, tasks.length),
    cancel: () => setCancelled(tasks),
    resume: () => setCancelled(null),
  };
}

/** A pool that ends with the component. */
export function useWorkers<Api>(spawn: () => Worker): Pool<Api> {
  const [pool] = useState(() => createPool<Api>(spawn));
  useEffect(() => pool.close, [pool]);
  return pool;
}
