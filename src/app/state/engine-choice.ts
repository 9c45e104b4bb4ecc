import type { Problem } from '../../problem/problem.ts';
import { type SolveOptions, withoutConflicts } from '../../simplex/options.ts';
import { engineFor } from '../../staging/engine-choice.ts';
import type { Settings } from './document/settings.ts';

export { hasBits, isLarge } from '../../staging/engine-choice.ts';

export const solveOptionsFor = (problem: Problem, { engine, ...settings }: Settings): SolveOptions =>
  withoutConflicts({ ...settings, engine: engine === 'auto' ? engineFor(problem) : engine });

/** Without the start and the pivots that the user chose for one walk. */
export const fromScratch = (options: SolveOptions): SolveOptions => ({
  ...options,
  start: undefined,
  byHand: undefined,
});
