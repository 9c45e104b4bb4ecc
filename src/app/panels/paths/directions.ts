import { range } from 'd3-array';
import type { Direction, TurnOptions } from '../../../analysis/paths/every-objective.ts';
import type { Attempt } from '../../../problem/failure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { PathsWorker } from '../../state/workers/paths.worker.ts';
import type { Pool } from '../../state/workers/pool.ts';

const SECTOR = 6;

/** The walks round the circle, which the workers take a sector at a time. */
export async function directionsOn(
  pool: Pool<PathsWorker>,
  problem: Problem,
  options: TurnOptions & { readonly directions: number },
  onShare: (share: number) => void,
): Promise<Attempt<Direction[]>> {
  let done = 0;
  const sectors = await Promise.all(
    range(0, options.directions, SECTOR).map(async (from) => {
      const only = range(from, Math.min(from + SECTOR, options.directions));
      const sector = await pool.run((worker) => worker.directions(problem, { ...options, only }));
      done += only.length;
      onShare(done / options.directions);
      return sector;
    }),
  );
  return sectors.find(({ ok }) => !ok) ?? { ok: true, value: sectors.flatMap((one) => (one.ok ? one.value : [])) };
}
