import { compare, type Rational } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import type { Problem, Variable } from '../../problem/problem.ts';
import type { Basis, Profile, SolveOptions } from '../../simplex/options.ts';

/** The bound that a node adds to its parent's. */
export interface Branch {
  readonly variable: number;
  readonly relation: '<=' | '>=';
  readonly value: Rational;
}

export type NodeState =
  | 'branched'
  /** Its relaxation's optimum has whole values. */
  | 'integral'
  | 'infeasible'
  /** An equality in integer variables has no whole solution, as 2x − 2y = 1. */
  | 'indivisible'
  /** Its bound is no better than the incumbent. */
  | 'pruned'
  /** The search ended before it was dealt with. */
  | 'open';

export interface Relaxation {
  readonly x: Vector;
  readonly objective: Rational;
  /** The objective, rounded to the next value that an integer point can have. */
  readonly bound: Rational;
}

export interface TreeNode {
  /** An index into the nodes; null at the root, and so are `branch` and `start`. */
  readonly parent: number | null;
  readonly depth: number;
  readonly branch: Branch | null;
  /** The parent's optimal basis. */
  readonly start: Basis | null;
  /** Null when it has no optimum. */
  readonly relaxation: Relaxation | null;
  readonly state: NodeState;
  readonly pivots: number;
  /** The chosen rule cycled here, and Bland's took its place. */
  readonly cycled: boolean;
}

export interface Incumbent {
  readonly node: number;
  readonly x: Vector;
  readonly objective: Rational;
}

export type IntegerOutcome =
  | ({ readonly status: 'optimal' } & Incumbent)
  | { readonly status: 'infeasible' }
  /** An integer point, and an improving direction from it. */
  | { readonly status: 'unbounded'; readonly x: Vector; readonly ray: Vector }
  | {
      readonly status: 'node-limit' | 'pivot-limit' | 'numerical-trouble';
      readonly incumbent: Incumbent | null;
      /** No integer point is better. Null when no finite bound is known. */
      readonly bound: Rational | null;
    };

export interface Tree {
  /** The root's problem. It has no objective if the relaxation was unbounded: any integer point settles that case. */
  readonly problem: Problem;
  readonly options: SolveOptions & { readonly rule: string };
  readonly profile: Profile;
  /** In the order they were solved, the root first. */
  readonly nodes: readonly TreeNode[];
  readonly outcome: IntegerOutcome;
  readonly pivots: number;
  /** The relaxations whose proof gave up. */
  readonly unproved: number;
}

export function withBranch(problem: Problem, { variable, relation, value }: Branch): Problem {
  const old = problem.variables[variable];
  const tightened: Variable =
    relation === '<='
      ? { ...old, upper: old.upper && compare(old.upper, value) < 0 ? old.upper : value }
      : { ...old, lower: old.lower && compare(old.lower, value) > 0 ? old.lower : value };
  return { ...problem, variables: problem.variables.with(variable, tightened) };
}

/** The root's problem within the bounds of every branch down to this node. */
export function nodeProblem(tree: Tree, index: number): Problem {
  let { problem } = tree;
  for (let node = tree.nodes[index]; node.branch && node.parent !== null; node = tree.nodes[node.parent]) {
    problem = withBranch(problem, node.branch);
  }
  return problem;
}

/** With these, `solve(nodeProblem(tree, index), …)` repeats the node's walk. */
export function nodeOptions({ options, nodes }: Tree, index: number): SolveOptions {
  const { start, cycled } = nodes[index];
  return { ...options, ...(start && { start: { basis: start } }), ...(cycled && { rule: 'bland', ties: 'index' }) };
}
