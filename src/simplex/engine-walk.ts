import type { Presolved } from './presolve/presolve.ts';
import type { PresolvedLog } from './presolve/solve.ts';
import type { Walk } from './walk.ts';

/** The walk that an engine made: on the reduced problem, if there was a presolve. */
export const engineWalk = (walk: Walk): Walk => (walk.options.presolve ? (walk.log as PresolvedLog).inner : walk);

/** The reductions and the reduced problem; null for a walk without presolve. */
export const presolveOf = (walk: Walk): Pick<Presolved, 'reductions' | 'reduced'> | null =>
  walk.options.presolve ? (walk.log as PresolvedLog).presolved : null;
