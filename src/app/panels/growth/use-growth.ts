import { useCallback, useEffect, useState } from 'react';
import type { GrowthPoint } from '../../../analysis/growth.ts';
import type { Failure } from '../../../problem/failure.ts';
import { findFamily } from '../../../problem/families/list.ts';
import { useDocument } from '../../state/history.ts';
import type { GrowthWorker } from '../../state/workers/growth.worker.ts';
import { spawnGrowthWorker } from '../../state/workers/spawn-growth.ts';
import { type Batch, useWorkers } from '../../state/workers/use-pool.ts';
import { grow } from './grow.ts';

interface Streamed {
  readonly points: readonly GrowthPoint[];
  readonly state: Batch['state'];
  readonly failure?: Failure;
}

export type GrowthRun = Streamed & Batch;

/** The family may have been changed in another tab, to one with fewer sizes. */
export const useLargestSize = (): number =>
  useDocument(({ growth, family }) => Math.min(growth.to, findFamily(family.family).maxDimension));

/** Runs the chosen family and rules whenever they change; the points stream in. */
export function useGrowth(): GrowthRun {
  const pool = useWorkers<GrowthWorker>(spawnGrowthWorker);
  const { family, parameters } = useDocument((document) => document.family);
  const { rules, maxPivots } = useDocument(({ growth }) => growth);
  const to = useLargestSize();
  const [run, setRun] = useState<Streamed>({ points: [], state: 'running' });

  const resume = useCallback((): void => {
    const end = (failure?: Failure): void => {
      pool.close();
      setRun(({ points }) => ({ points, state: 'done', failure }));
    };
    pool.clear();
    setRun({ points: [], state: 'running' });
    grow(pool, { family, parameters, rules, to, maxPivots }, (points) => setRun({ points, state: 'running' })).then(
      () => end(),
      ({ message }: Error) => end({ message, place: null }),
    );
  }, [pool, family, parameters, rules, to, maxPivots]);

  useEffect(resume, [resume]);

  const cancel = (): void => {
    pool.close();
    setRun(({ points }) => ({ points, state: 'cancelled' }));
  };
  return { ...run, progress: run.points.at(-1)?.progress ?? 0, cancel, resume };
}
