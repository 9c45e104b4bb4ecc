import { expose } from 'comlink';
import { type Direction, forEveryObjective, type TurnOptions } from '../../../analysis/paths/every-objective.ts';
import { type EveryStart, fromEveryStart, type StartOptions } from '../../../analysis/paths/every-start.ts';
import type { Polyhedron } from '../../../polyhedron/polyhedron.ts';
import { type Attempt, attempt } from '../../../problem/failure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { throttled } from './throttled.ts';

type OnShare = (share: number) => void;

const api = {
  starts: (
    problem: Problem,
    polyhedron: Polyhedron,
    options: StartOptions,
    onShare: OnShare,
  ): Attempt<EveryStart | null> => attempt(() => fromEveryStart(problem, polyhedron, options, throttled(onShare))),
  directions: (problem: Problem, options: TurnOptions): Attempt<Direction[]> =>
    attempt(() => [...forEveryObjective(problem, options)]),
};

export type PathsWorker = typeof api;

expose(api);
