import { type Remote, releaseProxy } from 'comlink';
import { read } from '../../../analysis/read.ts';
import type { ReadOptions } from '../../../formats/candidates.ts';
import type { Reading } from '../../../formats/reading.ts';
import type { Enumeration } from '../../../polyhedron/polyhedron.ts';
import { type Attempt, attempt, attemptAsync } from '../../../problem/failure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { solveExactly } from '../../../simplex/exact/solve.ts';
import type { OnProgress, SolveOptions } from '../../../simplex/options.ts';
import type { FactorPatterns } from '../../../simplex/revised/patterns.ts';
import type { Step, TrailPoint } from '../../../simplex/step.ts';
import { settingsOf } from '../../../simplex/validate.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { enumerateToDraw, trailOf } from '../../../staging/solved.ts';
import { isPlain, loadReplay, replayOf } from '../../../staging/steps.ts';
import { isHeavy } from './heavy.ts';
import type { Part, partOf } from './part.ts';
import { throttled } from './throttled.ts';

export interface Made {
  readonly walk: Walk;
  readonly trail: TrailPoint[];
  readonly isHeavy: boolean;
}

export interface Read {
  readonly reading: Reading;
  /** Of a small problem. */
  readonly ahead?: { readonly enumeration: Enumeration; readonly made: Attempt<Made> | null };
}

// So small that it takes the exact engine, and is done before anyone could cancel.
const SMALL = { variables: 6, rows: 60, characters: 5000 };

/** The walk that was last made or handed over. */
let held: { readonly walk: Walk; patternsAt?: ((step: number) => FactorPatterns) | null };

async function hold(walk: Walk): Promise<void> {
  await loadReplay(walk);
  held = { walk };
}

const make = (problem: Problem, options: SolveOptions, onProgress?: OnProgress): Promise<Attempt<Made>> =>
  attemptAsync(async () => {
    const walk = isPlain(options)
      ? solveExactly(problem, settingsOf(options), onProgress)
      : (await import('../../../simplex/solve.ts')).solve(problem, options, onProgress);
    await hold(walk);
    return { walk, trail: trailOf(walk, replayOf(walk)), isHeavy: isHeavy(walk) };
  });

export const walkApi = {
  /** A small problem is solved as well, with the options `ifSmall`: the page may be too busy to ask again at once. */
  read: (text: string, options: ReadOptions, ifSmall?: SolveOptions): Promise<Attempt<Read>> =>
    attemptAsync(async () => {
      const reading = await read(text, options);
      const { problem } = reading;
      const isSmall =
        text.length <= SMALL.characters &&
        problem.variables.length <= SMALL.variables &&
        problem.rows.length <= SMALL.rows;
      if (!ifSmall || !isSmall) return { reading };
      const enumeration = enumerateToDraw(problem);
      return { reading, ahead: { enumeration, made: problem.objective ? await make(problem, ifSmall) : null } };
    }),
  enumerate: enumerateToDraw,
  part: async (...given: Parameters<typeof partOf>): Promise<Attempt<Part | null>> => {
    const integers = await import('./part.ts');
    return attempt(() => integers.partOf(...given));
  },
  solve: (problem: Problem, options: SolveOptions, onProgress?: OnProgress): Promise<Attempt<Made>> =>
    make(problem, options, onProgress && throttled(onProgress)).finally(() =>
      (onProgress as Remote<OnProgress> | undefined)?.[releaseProxy](),
    ),

  hold,
  step: (index: number): Step => replayOf(held.walk).step(index),
  stretch: (from: number, to: number): TrailPoint[] => replayOf(held.walk).trail({ from, to }),
  async patterns(index: number): Promise<FactorPatterns | undefined> {
    const { factorPatterns } = await import('../../../simplex/replay.ts');
    held.patternsAt ??= factorPatterns(held.walk);
    return held.patternsAt?.(index);
  },
};
