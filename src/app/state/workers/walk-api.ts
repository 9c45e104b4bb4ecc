import { type Remote, releaseProxy } from 'comlink';
import { read } from '../../../analysis/read.ts';
import type { ReadOptions } from '../../../formats/candidates.ts';
import type { Reading } from '../../../formats/reading.ts';
import type { Enumeration } from '../../../polyhedron/polyhedron.ts';
import { type Attempt, attempt, attemptAsync } from '../../../problem/failure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { solveExactly } from '../../../simplex/exact/solve.ts';
import type { HandPivot, OnProgress, SolveOptions } from '../../../simplex/options.ts';
import type { FactorPatterns } from '../../../simplex/revised/patterns.ts';
import type { Step, TrailPoint } from '../../../simplex/step.ts';
import { settingsOf } from '../../../simplex/validate.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { enumerateToDraw } from '../../../staging/enumerate-to-draw.ts';
import { trailOf } from '../../../staging/solved.ts';
import { isPlain, loadReplay, replayOf } from '../../../staging/steps.ts';
import type { Duality } from './about-step.ts';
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

/** So small that it takes the exact engine, and is done before anyone could cancel. */
const isSmall = (text: string, { variables, rows }: Problem): boolean =>
  text.length <= 5000 && variables.length <= 6 && rows.length <= 60;

export class WalkApi {
  /** The walk that was last made or handed over. */
  #held!: { readonly walk: Walk; patternsAt?: ((step: number) => FactorPatterns) | null };

  /** A small problem is solved as well, with the options `ifSmall`: the page may be too busy to ask again at once. */
  read(text: string, options: ReadOptions, ifSmall?: SolveOptions): Promise<Attempt<Read>> {
    return attemptAsync(async () => {
      const reading = await read(text, options);
      const { problem } = reading;
      if (!ifSmall || !isSmall(text, problem)) return { reading };
      const enumeration = enumerateToDraw(problem);
      return { reading, ahead: { enumeration, made: problem.objective ? await this.solve(problem, ifSmall) : null } };
    });
  }

  enumerate(problem: Problem): Enumeration {
    return enumerateToDraw(problem);
  }

  async part(...given: Parameters<typeof partOf>): Promise<Attempt<Part | null>> {
    const integers = await import('./part.ts');
    return attempt(() => integers.partOf(...given));
  }

  solve(problem: Problem, options: SolveOptions, onProgress?: OnProgress): Promise<Attempt<Made>> {
    return attemptAsync(async () => {
      const report = onProgress && throttled(onProgress);
      const walk = isPlain(options)
        ? solveExactly(problem, settingsOf(options), report)
        : (await import('../../../simplex/solve.ts')).solve(problem, options, report);
      await this.hold(walk);
      return { walk, trail: trailOf(walk, replayOf(walk)), isHeavy: isHeavy(walk) };
    }).finally(() => (onProgress as Remote<OnProgress> | undefined)?.[releaseProxy]());
  }

  async hold(walk: Walk): Promise<void> {
    await loadReplay(walk);
    this.#held = { walk };
  }

  step(index: number): Step {
    return replayOf(this.#held.walk).step(index);
  }

  stretch(from: number, to: number): TrailPoint[] {
    return replayOf(this.#held.walk).trail({ from, to });
  }

  /** `proved` is what the proof has changed since the walk was handed over. */
  async duality(index: number, proved: Pick<Walk, 'outcome' | 'proof'>): Promise<Duality> {
    return (await import('./about-step.ts')).dualityAt({ ...this.#held.walk, ...proved }, index);
  }

  async handPivots(index: number, pivot?: HandPivot): Promise<Attempt<readonly HandPivot[]>> {
    return (await import('./about-step.ts')).handPivots(this.#held.walk, index, pivot);
  }

  async patterns(index: number): Promise<FactorPatterns | undefined> {
    const { factorPatterns } = await import('../../../simplex/replay.ts');
    this.#held.patternsAt ??= factorPatterns(this.#held.walk);
    return this.#held.patternsAt?.(index);
  }
}
