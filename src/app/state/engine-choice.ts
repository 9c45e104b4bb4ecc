import type { Problem } from '../../problem/problem.ts';
import { type SolveOptions, withoutConflicts } from '../../simplex/options.ts';
import { engineFor } from '../../staging/engine-choice.ts';
import type { Settings } from './document/settings.ts';

export { hasBits, isLarge } from '../../staging/engine-choice.ts';

/** Without a problem, they are those for any small one. */
export const solveOptionsFor = (problem: Problem | null, { engine, ...settings }: Settings): SolveOptions =>
  withoutConflicts({ ...settings, engine: engine !== 'auto' ? engine : problem ? engineFor(problem) : 'exact' });

/** Without the start and the pivots that the user chose for one walk. */
export const fromScratch = (options: SolveOptions): SolveOptions => ({
  ...options,
  start: undefined,
  byHand: undefined,
});
