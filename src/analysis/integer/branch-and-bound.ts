import { rational } from '../../math/rational.ts';
import { primitive, type Vector } from '../../math/vector.ts';
import { InputError } from '../../problem/input-error.ts';
import type { Problem } from '../../problem/problem.ts';
import type { SolveOptions } from '../../simplex/options.ts';
import type { ProofOptions } from '../../simplex/proof/proof.ts';
import { settingsOf } from '../../simplex/validate.ts';
import { settle } from '../settle.ts';
import { type OnNode, Search } from './search.ts';
import type { IntegerOutcome, Tree } from './tree.ts';

const DEFAULT_MAX_NODES = 10_000;

export interface BranchOptions extends Partial<Omit<SolveOptions, 'start' | 'byHand'>>, ProofOptions {
  readonly maxNodes?: number;
}

/** Solves a pure or mixed integer program. `maxPivots` limits the pivots of the whole tree. */
export function branchAndBound(problem: Problem, given: BranchOptions = {}, onNode?: OnNode): Tree {
  const { maxNodes = DEFAULT_MAX_NODES, proof, proofLimit, ...rest } = given;
  if (!Number.isSafeInteger(maxNodes) || maxNodes < 1) {
    throw new InputError(`The node limit must be a whole number from 1 up, not ${maxNodes}.`);
  }
  const { options, rule } = settingsOf(rest);
  const searchOn = (searched: Problem, spent: number): Tree => {
    const remaining = {
      ...options,
      proof,
      proofLimit,
      rule: given.rule ?? rule.name,
      maxPivots: options.maxPivots - spent,
    };
    const root = settle(searched, remaining);
    const relaxed = root.walk.outcome;
    if (relaxed.status === 'unbounded') {
      const tree = searchOn({ ...searched, objective: null }, root.pivots);
      const ray = options.engine === 'exact' ? primitive(relaxed.ray).map((entry) => rational(entry)) : relaxed.ray;
      const unproved = tree.unproved + Number(root.walk.proof?.status === 'not-proved');
      return { ...tree, outcome: alongRay(tree.outcome, ray), unproved };
    }
    const search = new Search(searched, remaining, onNode);
    const outcome = search.run(root, maxNodes);
    return {
      problem: searched,
      options,
      profile: root.walk.profile,
      nodes: search.nodes,
      outcome,
      pivots: spent + search.pivots,
      unproved: search.unproved,
    };
  };
  return searchOn(problem, 0);
}

/** A rational ray has whole multiples, so under an unbounded relaxation one integer point leads to ever better ones. */
function alongRay(anyPoint: IntegerOutcome, ray: Vector): IntegerOutcome {
  if (anyPoint.status === 'optimal') return { status: 'unbounded', x: anyPoint.x, ray };
  return 'bound' in anyPoint ? { status: anyPoint.status, incumbent: null, bound: null } : anyPoint;
}
