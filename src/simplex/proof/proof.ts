import type { Rational } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';

/** Exact evidence for a verdict, in the terms of `Outcome`. */
export type Certificate =
  | { readonly status: 'optimal'; readonly objective: Rational; readonly x: Vector; readonly duals: Vector }
  | { readonly status: 'unbounded'; readonly x: Vector; readonly ray: Vector }
  | { readonly status: 'infeasible'; readonly farkas: Vector };

/** What it took to get from the walk's last basis to one that holds. None of it is a step of the walk. */
export interface Effort {
  /** Rounds of iterative refinement, and exact pivots. */
  readonly refinements: number;
  readonly pivots: number;
}

export type Proof = (Certificate & Effort) | { readonly status: 'not-proved'; readonly reason: string };

export interface ProofOptions {
  /** False leaves the revised engine's verdict unproved. */
  readonly proof?: boolean;
  /** The work limit, in millions of operations. */
  readonly proofLimit?: number;
}

export const DEFAULT_PROOF_LIMIT = 10_000;
