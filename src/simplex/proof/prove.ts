import { type Rational, toNumber } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import { InputError } from '../../problem/input-error.ts';
import { copyWith } from '../lazy.ts';
import { nearlyFeasible, TOLERANCE } from '../rounded-data.ts';
import { RULES } from '../rules/list.ts';
import { solve } from '../solve.ts';
import { isProvable, type Outcome, type Walk } from '../walk.ts';
import { Budget, OverBudget } from './budget.ts';
import { holds, refutes } from './check.ts';
import { exactVerdict } from './exact-verdict.ts';
import { inLowestTerms } from './fractions.ts';
import { type Certificate, DEFAULT_PROOF_LIMIT, type ProofOptions } from './proof.ts';
import { rounded } from './rounding.ts';

/** What a proof changes in a walk. */
export type Proved = Pick<Walk, 'outcome' | 'proof' | 'corrected'>;

/** The walk with its verdict proved, if it has one to prove and the options don't decline. */
export function proved<Log>(walk: Walk<Log>, { proof = true, proofLimit }: ProofOptions = {}): Walk<Log> {
  if (proofLimit !== undefined && !(proofLimit >= 0)) {
    throw new InputError(`The proof's work limit must be a number from 0 up, not ${proofLimit}.`);
  }
  return proof && isProvable(walk) ? copyWith(walk, prove(walk, proofLimit)) : walk;
}

/** For a walk that `isProvable`. The limit is in millions of operations. */
export function prove(walk: Walk, limit = DEFAULT_PROOF_LIMIT): Proved {
  const { problem, outcome: found } = walk;
  const notProved = (reason: string): Proved => ({ outcome: found, proof: { status: 'not-proved', reason } });
  const budget = new Budget(1e6 * limit);
  try {
    const { outcome: exact, effort } = exactVerdict(walk, budget);
    const certificate = certificateOf(exact, budget);
    if (!certificate || !holds(problem, certificate, budget)) {
      return notProved('The certificate failed its exact check, which is a fault in Pivotwalk.');
    }
    const proof = { ...certificate, ...effort };
    const isSlight = certificate.status === 'infeasible' && !refutes(problem, certificate.farkas, TOLERANCE, budget);
    const outcome = (isSlight && withinRounding(walk)) || roundedOutcome(exact);
    return { outcome, proof, ...(!agree(found, outcome) && { corrected: found }) };
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    return notProved(`The proof reached its work limit of ${limit.toLocaleString('en-US')} million operations.`);
  }
}

/**
 * An optimum of rounded data: floating point's, if it nearly meets every row. Presolve moves the rounding errors from
 * row to row and must not change the status by that, so a walk without one is made again the other way.
 */
function withinRounding({ problem, options, outcome }: Walk): Outcome | null {
  const isNear = (found: Outcome): boolean => found.status === 'optimal' && nearlyFeasible(problem, found.x);
  if (isNear(outcome)) return outcome;
  // A rule of the caller's own is known here by name only.
  const rule = RULES.some(({ name }) => name === options.rule) ? options.rule : undefined;
  const other = solve(problem, { ...options, rule, start: undefined, presolve: !options.presolve }).outcome;
  return isNear(other) ? other : null;
}

function certificateOf(exact: Outcome, budget: Budget): Certificate | null {
  const lowest = (vector: Vector): Vector => inLowestTerms(vector, budget);
  switch (exact.status) {
    case 'optimal':
      return {
        status: 'optimal',
        objective: lowest([exact.objective])[0],
        x: lowest(exact.x),
        duals: lowest(exact.duals),
      };
    case 'unbounded':
      return { status: 'unbounded', x: lowest(exact.x), ray: lowest(exact.ray) };
    case 'infeasible':
      return { status: 'infeasible', farkas: lowest(exact.farkas) };
    default:
      return null;
  }
}

function roundedOutcome(exact: Outcome): Outcome {
  if (exact.status === 'infeasible') return { ...exact, farkas: exact.farkas.map(rounded) };
  if (exact.status === 'unbounded') return { ...exact, x: exact.x.map(rounded), ray: exact.ray.map(rounded) };
  if (exact.status !== 'optimal') return exact;
  const [x, duals, reducedCosts] = [exact.x, exact.duals, exact.reducedCosts].map((vector) => vector.map(rounded));
  const another = exact.another ? exact.another.map(rounded) : exact.another;
  return { status: 'optimal', x, objective: rounded(exact.objective), duals, reducedCosts, another };
}

function evidenceOf(outcome: Outcome): Vector[] {
  if (outcome.status === 'optimal') return [[outcome.objective], outcome.x, outcome.duals];
  if (outcome.status === 'unbounded') return [outcome.x, outcome.ray];
  return outcome.status === 'infeasible' ? [outcome.farkas] : [];
}

/** The same status, and the same numbers but for the last few digits, which are worth no sentence. */
function agree(found: Outcome, exact: Outcome): boolean {
  if (found.status !== exact.status) return false;
  const theirs = evidenceOf(found);
  return evidenceOf(exact).every((vector, v) => {
    const size = (value: Rational): number => Math.abs(toNumber(value));
    const noise = 1e-12 * vector.reduce((most, value) => Math.max(most, size(value)), 1);
    return vector.every((value, k) => Math.abs(toNumber(value) - toNumber(theirs[v][k])) <= 1e-9 * size(value) + noise);
  });
}
