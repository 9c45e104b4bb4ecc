import type { Problem } from '../problem/problem.ts';
import type { SolveOptions } from '../simplex/options.ts';
import type { ProofOptions } from '../simplex/proof/proof.ts';
import { proved } from '../simplex/proof/prove.ts';
import { solve } from '../simplex/solve.ts';
import type { Walk } from '../simplex/walk.ts';

export interface Settled {
  readonly walk: Walk;
  /** Those of a walk that cycled are included. */
  readonly pivots: number;
}

/** Solves for the answer's sake: a rounded verdict is proved, and a walk that cycles is made again with Bland's rule. */
export function settle(problem: Problem, given: Partial<SolveOptions> & ProofOptions = {}): Settled {
  const { proof, proofLimit, ...options } = given;
  const first = proved(solve(problem, options), { proof, proofLimit });
  if (first.outcome.status !== 'cycling') return { walk: first, pivots: first.pivots };
  const maxPivots = first.options.maxPivots - first.pivots;
  const walk = proved(solve(problem, { ...options, rule: 'bland', ties: 'index', maxPivots }), { proof, proofLimit });
  return { walk, pivots: first.pivots + walk.pivots };
}
