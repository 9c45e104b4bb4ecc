import { type CompareOptions, compare, type RuleResult } from '../../../analysis/compare.ts';
import { type Borrowed, borrowedPivots, pathKey } from '../../../analysis/race.ts';
import { spreadOf } from '../../../analysis/spread.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveOptions } from '../../../simplex/options.ts';
import { replay } from '../../../simplex/replay.ts';
import { solve } from '../../../simplex/solve.ts';
import type { TrailPoint } from '../../../simplex/step.ts';
import { trailOf } from '../../../staging/solved.ts';

/** A rule's counts, and its typical run. */
export interface RuleRun {
  readonly result: RuleResult;
  readonly trail: readonly TrailPoint[];
  readonly pathKey: string;
  readonly borrowed: readonly Borrowed[];
}

/** `result` may come from other workers, which shared the seeds. */
export function runRule(
  problem: Problem,
  options: SolveOptions & Pick<CompareOptions, 'seeds'>,
  result = compare(problem, [options.rule], { ...options, now: () => performance.now() })[0],
): RuleRun {
  if (result.status === 'unavailable') return { result, trail: [], pathKey: '', borrowed: [] };
  const started = performance.now();
  const walk = solve(problem, { ...options, seed: result.seed });
  // The first run of all also pays for compiling the engine, so the better of the two is the fairer time.
  const best = Math.min(performance.now() - started, result.milliseconds?.mean ?? 0);
  const timed = result.runs === 1 ? { ...result, milliseconds: spreadOf([best]) } : result;
  const trail = trailOf(walk, replay(walk));
  return { result: timed, trail, pathKey: pathKey(trail, walk), borrowed: borrowedPivots(walk) };
}
