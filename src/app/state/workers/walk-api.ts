import { type Remote, releaseProxy } from 'comlink';
import { read } from '../../../analysis/read.ts';
import type { Reading } from '../../../formats/reading.ts';
import { type Attempt, attempt, attemptAsync } from '../../../problem/failure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { solveExactly } from '../../../simplex/exact/solve.ts';
import type { OnProgress, SolveOptions } from '../../../simplex/options.ts';
import type { TrailPoint } from '../../../simplex/step.ts';
import { settingsOf } from '../../../simplex/validate.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { enumerateToDraw, trailOf } from '../../../staging/solved.ts';
import { isPlain, loadReplay, replayOf } from '../../../staging/steps.ts';
import type { Part, partOf } from './part.ts';
import { throttled } from './throttled.ts';

async function walked(problem: Problem, options: SolveOptions, onProgress: OnProgress): Promise<Walk> {
  if (isPlain(options)) return solveExactly(problem, settingsOf(options), onProgress);
  const { solve } = await import('../../../simplex/solve.ts');
  return solve(problem, options, onProgress);
}

export const walkApi = {
  read: (...given: Parameters<typeof read>): Promise<Attempt<Reading>> => attemptAsync(() => read(...given)),
  enumerate: enumerateToDraw,
  part: async (...given: Parameters<typeof partOf>): Promise<Attempt<Part | null>> => {
    const integers = await import('./part.ts');
    return attempt(() => integers.partOf(...given));
  },
  solve: (
    problem: Problem,
    options: SolveOptions,
    onProgress: OnProgress,
  ): Promise<Attempt<{ walk: Walk; trail: TrailPoint[] }>> =>
    attemptAsync(async () => {
      const walk = await walked(problem, options, throttled(onProgress));
      await loadReplay(walk);
      return { walk, trail: trailOf(walk, replayOf(walk)) };
    }).finally(() => (onProgress as Remote<OnProgress>)[releaseProxy]()),
};
