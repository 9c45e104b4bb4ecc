// The library. Every name here is a promise: see docs/library.md.

import { InputError } from './problem/input-error.ts';
import type { Problem } from './problem/problem.ts';
import type { SolveOptions as EngineOptions } from './simplex/options.ts';
import type { ProofOptions } from './simplex/proof/proof.ts';
import { proved } from './simplex/proof/prove.ts';
import { solve as solveLinear } from './simplex/solve.ts';
import type { Walk } from './simplex/walk.ts';

export { parse } from './analysis/parse.ts';
export type { ReadOptions } from './formats/read.ts';
export type { Format, Reading } from './formats/reading.ts';
export { toFraction } from './math/format.ts';
export { type Rational, toNumber } from './math/rational.ts';
export { enumerate } from './polyhedron/enumerate.ts';
export type { Enumeration, Polyhedron } from './polyhedron/polyhedron.ts';
export { constraintsOf } from './problem/constraints.ts';
export { FAMILIES, generate } from './problem/families/list.ts';
export type { Proof } from './simplex/proof/proof.ts';
export { replay } from './simplex/replay.ts';
export type { Chooser, PivotRule, Pricing } from './simplex/rules/rule.ts';
export type { Step } from './simplex/step.ts';
export type { Outcome } from './simplex/walk.ts';
export type { DrawOptions } from './staging/draw.ts';
export { draw } from './staging/draw-walk.ts';
export { InputError, type Problem, type Walk };

export interface SolveOptions extends Partial<Omit<EngineOptions, 'start' | 'byHand'>>, ProofOptions {
  /** Ignore integrality. Without this, a problem with integer variables is refused. */
  readonly relax?: boolean;
}

/** Runs the simplex method. Infeasible, unbounded and cycling are outcomes; bad options throw an InputError. */
export function solve(problem: Problem, { relax = false, proof, proofLimit, ...options }: SolveOptions = {}): Walk {
  const integer = problem.variables.find((variable) => variable.integer);
  if (integer && !relax) {
    throw new InputError(
      `${integer.name} is an integer variable, and solve is for linear programs. Pass { relax: true } to ignore integrality.`,
    );
  }
  return proved(solveLinear(problem, options), { proof, proofLimit });
}
