import { sub } from '../../math/rational.ts';
import { evaluate } from '../../problem/terms.ts';
import { cellsOf } from '../../simplex/profile.ts';
import { replay } from '../../simplex/replay.ts';
import { solve } from '../../simplex/solve.ts';
import type { Step } from '../../simplex/step.ts';
import type { Outcome, Walk } from '../../simplex/walk.ts';
import { settle } from '../settle.ts';
import { costsOf, transposed } from './dual.ts';

// Rounded duals would break every equation by a hair, so a basis of the revised engine is rebuilt exactly.

const MOST_CELLS = 10_000;

export type Optimum = Extract<Outcome, { status: 'optimal' }>;

/** Null if there is none, or if it is too large to rebuild. */
export function exactOptimum(walk: Walk): Optimum | null {
  const { problem, outcome, options } = walk;
  if (outcome.status !== 'optimal') return null;
  if (options.engine === 'exact') return outcome;
  if (cellsOf(problem) > MOST_CELLS) return null;
  if (walk.proof?.status === 'infeasible') return null;
  if (walk.proof?.status === 'optimal') {
    const { x, objective, duals } = walk.proof;
    const costs = costsOf(problem);
    const reducedCosts = transposed(problem, problem.rows).map((terms, j) => sub(costs[j], evaluate(terms, duals)));
    // A second optimum is only known rounded.
    return { status: 'optimal', x, objective, duals, reducedCosts, another: outcome.another && undefined };
  }
  const start = { tight: replay(walk).step(walk.pivots).tight };
  const exact = settle(problem, { method: options.method, start }).walk.outcome;
  return exact.status === 'optimal' ? exact : null;
}

/** Null also short of the optimum after a presolve: those steps may rest on bounds that the problem doesn't have. */
export function exactStep(walk: Walk, step: Step): Pick<Step, 'x' | 'duals' | 'tight'> | null {
  const { problem, options } = walk;
  if (options.presolve) {
    const optimum = step.index === walk.pivots && !walk.corrected ? exactOptimum(walk) : null;
    return optimum && { x: optimum.x, duals: optimum.duals, tight: step.tight };
  }
  if (options.engine === 'exact') return step;
  if (cellsOf(problem) > MOST_CELLS) return null;
  return replay(solve(problem, { method: options.method, start: { tight: step.tight }, maxPivots: 0 })).step(0);
}
