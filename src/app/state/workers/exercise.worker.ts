import { expose } from 'comlink';
import { type ExerciseRequest, exercise } from '../../../analysis/search/exercise.ts';
import { writeProblem } from '../../../formats/write.ts';
import { type Attempt, attempt } from '../../../problem/failure.ts';

const api = {
  make: (request: ExerciseRequest): Attempt<string> =>
    attempt(() => writeProblem({ ...exercise(request).problem, title: undefined }, 'text')),
};

export type ExerciseWorker = typeof api;

expose(api);
