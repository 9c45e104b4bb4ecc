import { expose } from 'comlink';
import { type Trials, trialsOf } from '../../../analysis/compare.ts';
import { type Interior, interiorPoint } from '../../../analysis/interior/interior-point.ts';
import { type PossibleWalks, possibleWalks } from '../../../analysis/paths/possible.ts';
import { type Attempt, attempt } from '../../../problem/failure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveOptions } from '../../../simplex/options.ts';
import { type RuleRun, runRule } from './rule-run.ts';

const api = {
  trials: (problem: Problem, options: SolveOptions, seeds: readonly number[]): Attempt<Trials> =>
    attempt(() => trialsOf(problem, { ...options, now: () => performance.now() }, seeds)),
  run: (...given: Parameters<typeof runRule>): Attempt<RuleRun> => attempt(() => runRule(...given)),
  interior: (problem: Problem): Attempt<Interior> => attempt(() => interiorPoint(problem)),
  possibleWalks: (...given: Parameters<typeof possibleWalks>): Attempt<PossibleWalks> =>
    attempt(() => possibleWalks(...given)),
};

export type RaceWorker = typeof api;

expose(api);
