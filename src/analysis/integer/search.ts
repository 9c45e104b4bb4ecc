import { ceil, compare, floor, type Rational } from '../../math/rational.ts';
import type { Problem } from '../../problem/problem.ts';
import { objectiveAt } from '../../problem/terms.ts';
import type { Basis, SolveOptions } from '../../simplex/options.ts';
import type { ProofOptions } from '../../simplex/proof/proof.ts';
import { replay } from '../../simplex/replay.ts';
import type { Status } from '../../simplex/walk.ts';
import { type Settled, settle } from '../settle.ts';
import { branchingVariable, hasIndivisibleRow, roundedBound, roundedPoint } from './integrality.ts';
import { type Branch, type Incumbent, type IntegerOutcome, type NodeState, type TreeNode, withBranch } from './tree.ts';

/** A solved node that waits to be split. */
interface Candidate {
  readonly node: number;
  readonly problem: Problem;
  readonly bound: Rational;
  readonly variable: number;
  readonly value: Rational;
  readonly basis: Basis;
}

/** Called as the search goes on, with its counts so far. */
export type OnNode = (nodes: number, pivots: number) => void;

type Origin = Pick<TreeNode, 'parent' | 'depth' | 'branch' | 'start'>;
type Stop = 'node-limit' | 'pivot-limit' | 'numerical-trouble';

const stopAt = (status: Status): Stop | null =>
  status === 'optimal' || status === 'infeasible' ? null : status === 'pivot-limit' ? status : 'numerical-trouble';

/** One run of branch and bound on a problem whose relaxation is not unbounded. */
export class Search {
  readonly nodes: TreeNode[] = [];
  pivots = 0;
  unproved = 0;
  /** The best bound last; among equals, the oldest. */
  private readonly waiting: Candidate[] = [];
  private incumbent: Incumbent | null = null;

  constructor(
    private readonly problem: Problem,
    private readonly options: SolveOptions & ProofOptions,
    private readonly onNode?: OnNode,
  ) {}

  run(root: Settled, maxNodes: number): IntegerOutcome {
    const failure = this.record(this.problem, root, { parent: null, depth: 0, branch: null, start: null });
    if (failure) return { status: failure, incumbent: null, bound: null };
    if (this.waiting.length > 0 && hasIndivisibleRow(this.problem)) {
      this.mark(0, 'indivisible');
      return { status: 'infeasible' };
    }
    while (this.waiting.length > 0) {
      const { bound } = this.waiting[this.waiting.length - 1];
      const stop = this.nodes.length + 2 > maxNodes ? 'node-limit' : this.split(this.take());
      if (stop) return { status: stop, incumbent: this.incumbent, bound };
      this.prune();
      this.onNode?.(this.nodes.length, this.pivots);
    }
    return this.incumbent ? { status: 'optimal', ...this.incumbent } : { status: 'infeasible' };
  }

  /** Dives for a first integer point, but only so deep: in an unbounded region a dive may never end. */
  private take(): Candidate {
    const deepest = 10 + 2 * this.problem.variables.length;
    const isDive = ({ node }: Candidate): boolean => node >= this.nodes.length - 2 && this.nodes[node].depth < deepest;
    return this.waiting.splice(this.incumbent ? -1 : this.waiting.findLastIndex(isDive), 1)[0];
  }

  private split({ node, problem: parentProblem, variable, value, basis }: Candidate): Stop | null {
    const depth = this.nodes[node].depth + 1;
    const branches: Branch[] = [
      { variable, relation: '<=', value: floor(value) },
      { variable, relation: '>=', value: ceil(value) },
    ];
    this.mark(node, 'branched');
    for (const branch of branches) {
      const problem = withBranch(parentProblem, branch);
      const maxPivots = Math.max(0, this.options.maxPivots - this.pivots);
      const solved = settle(problem, { ...this.options, start: { basis }, maxPivots });
      const failure = this.record(problem, solved, { parent: node, depth, branch, start: basis });
      if (failure) return failure;
    }
    return null;
  }

  private record(problem: Problem, { walk, pivots }: Settled, origin: Origin): Stop | null {
    const { outcome } = walk;
    const { engine } = this.options;
    const node = this.nodes.length;
    const known = { ...origin, pivots, cycled: pivots > walk.pivots };
    this.pivots += pivots;
    if (walk.proof?.status === 'not-proved') this.unproved++;
    if (outcome.status !== 'optimal') {
      this.nodes.push({ ...known, relaxation: null, state: outcome.status === 'infeasible' ? 'infeasible' : 'open' });
      return stopAt(outcome.status);
    }
    const { x, objective } = outcome;
    const bound = roundedBound(problem, objective, engine);
    const variable = branchingVariable(problem, x, engine);
    const state = variable === null ? 'integral' : this.beatsIncumbent(bound) ? 'open' : 'pruned';
    this.nodes.push({ ...known, relaxation: { x, objective, bound }, state });
    if (variable === null) {
      const whole = roundedPoint(problem, x);
      const found = { node, x: whole, objective: objectiveAt(problem.objective, whole) };
      if (this.beatsIncumbent(found.objective)) this.incumbent = found;
    } else if (state === 'open') {
      this.enqueue({ node, problem, bound, variable, value: x[variable], basis: replay(walk).step(walk.pivots).basis });
    }
    return null;
  }

  private enqueue(candidate: Candidate): void {
    let [low, high] = [0, this.waiting.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.beats(candidate.bound, this.waiting[middle].bound)) low = middle + 1;
      else high = middle;
    }
    this.waiting.splice(low, 0, candidate);
  }

  private prune(): void {
    const kept = this.waiting.findIndex(({ bound }) => this.beatsIncumbent(bound));
    for (const { node } of this.waiting.splice(0, kept < 0 ? this.waiting.length : kept)) this.mark(node, 'pruned');
  }

  private mark(node: number, state: NodeState): void {
    this.nodes[node] = { ...this.nodes[node], state };
  }

  private beats(a: Rational, b: Rational): boolean {
    return compare(a, b) === (this.problem.objective?.sense === 'min' ? -1 : 1);
  }

  private beatsIncumbent(value: Rational): boolean {
    return this.incumbent === null || this.beats(value, this.incumbent.objective);
  }
}
