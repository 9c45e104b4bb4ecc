import type { IntegerOutcome, Tree } from '../../analysis/integer/tree.ts';
import type { Profile } from '../../simplex/options.ts';
import { unprovedNote } from '../proof.ts';
import { byName, type Evidence, type ProofReport, valueText } from './walk.ts';

/** The keys of `pivotwalk solve --json` for a problem with integer variables. */
export interface TreeReport extends Evidence {
  readonly status: IntegerOutcome['status'];
  readonly pivots: number;
  readonly nodes: number;
  /** From the revised engine. */
  readonly profile?: Profile;
  /** Of a search that stopped early: no integer point is better. */
  readonly bound?: string;
  /** Only ever `not-proved`: the relaxations have proofs, and the search has none. */
  readonly proof?: ProofReport;
}

function findings({ problem, outcome, options: { engine } }: Tree): Evidence & Pick<TreeReport, 'bound'> {
  const { variables } = problem;
  if (outcome.status === 'infeasible') return {};
  if (outcome.status === 'unbounded') {
    return { x: byName(variables, outcome.x, engine), ray: byName(variables, outcome.ray, engine) };
  }
  const [best, bound] = outcome.status === 'optimal' ? [outcome, null] : [outcome.incumbent, outcome.bound];
  return {
    ...(best && { objective: valueText(best.objective, engine), x: byName(variables, best.x, engine) }),
    ...(bound && { bound: valueText(bound, engine) }),
  };
}

export function treeReport(tree: Tree): TreeReport {
  const reason = unprovedNote(tree);
  return {
    status: tree.outcome.status,
    pivots: tree.pivots,
    nodes: tree.nodes.length,
    ...(tree.options.engine === 'revised' && { profile: tree.profile }),
    ...findings(tree),
    ...(reason && { proof: { status: 'not-proved', reason } }),
  };
}
