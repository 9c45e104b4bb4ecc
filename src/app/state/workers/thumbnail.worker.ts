import { expose } from 'comlink';
import { read } from '../../../analysis/read.ts';
import { IN_THE_DARK, ON_PAPER } from '../../../figure/paper.ts';
import { toSvg } from '../../../figure/vector/svg.ts';
import { type Attempt, attemptAsync } from '../../../problem/failure.ts';
import { solve } from '../../../simplex/solve.ts';
import { solvedOf } from '../../../staging/drawing.ts';
import { loadReplay } from '../../../staging/steps.ts';
import { thumbnailOf } from '../../../staging/thumbnail.ts';
import type { Document } from '../document/document.ts';
import { solveOptionsFor } from '../engine-choice.ts';

const MOST_PIVOTS = 4096;

const api = {
  /** As SVG. */
  draw: ({ text, from, settings }: Document, isDark: boolean): Promise<Attempt<string>> =>
    attemptAsync(async () => {
      const { problem } = await read(text, { from: from ?? undefined });
      // One slow problem must not hold up the pictures after it.
      const quick = { ...settings, engine: 'auto', maxPivots: Math.min(settings.maxPivots, MOST_PIVOTS) } as const;
      const walk = problem.objective ? solve(problem, solveOptionsFor(problem, quick)) : null;
      if (walk) await loadReplay(walk);
      return toSvg(thumbnailOf(solvedOf(problem, walk)), isDark ? IN_THE_DARK : ON_PAPER);
    }),
};

export type ThumbnailWorker = typeof api;

expose(api);
