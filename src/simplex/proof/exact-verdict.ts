import { magnitude } from '../../math/euclid.ts';
import { abs, compare, neg, ONE, toNumber, ZERO } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import type { Problem } from '../../problem/problem.ts';
import { carriedBack, conflictOf, type PresolvedLog } from '../presolve/solve.ts';
import type { RevisedLog } from '../revised/run.ts';
import type { Outcome, Walk } from '../walk.ts';
import { ExactBasis, type Prices } from './basis.ts';
import type { Budget } from './budget.ts';
import { dot, FRACTIONS, type Fraction, forSums, onOneDenominator, over, plus, times, whole } from './fractions.ts';
import { hintsOf, lastBasis } from './last-basis.ts';
import { type Model, modelOf } from './model.ts';
import { anotherOptimum, pivotToEnd } from './pivots.ts';
import type { Effort } from './proof.ts';
import { refine } from './refinement.ts';
import { simplest } from './rounding.ts';

export interface ExactVerdict {
  /** Its numbers are exact, but not in lowest terms. */
  readonly outcome: Outcome;
  readonly effort: Effort;
}

const NO_EFFORT: Effort = { pivots: 0, refinements: 0 };

/** Goes on exactly from where a walk of the revised engine ended. Presolve is exact, so the reduced problem will do. */
export function exactVerdict(walk: Walk, budget: Budget): ExactVerdict {
  if (!walk.options.presolve) return fromLastBasis(walk as Walk<RevisedLog>, budget);
  const { presolved, inner } = walk.log as PresolvedLog;
  const { outcome, effort }: ExactVerdict = presolved.contradiction
    ? { outcome: { status: 'infeasible', farkas: [], conflict: [] }, effort: NO_EFFORT }
    : fromLastBasis(inner as Walk<RevisedLog>, budget);
  return { outcome: carriedBack(walk.problem, presolved, outcome, FRACTIONS), effort };
}

function fromLastBasis(walk: Walk<RevisedLog>, budget: Budget): ExactVerdict {
  const { problem, outcome } = walk;
  const crossed = crossedBounds(problem);
  if (crossed) return { outcome: crossed, effort: NO_EFFORT };
  const model = modelOf(problem);
  const basis = new ExactBasis(model, lastBasis(walk), budget);
  let refinements = 0;
  const ending = pivotToEnd(basis, hintsOf(walk, model), () => {
    refinements = refine(problem, basis, budget);
  });
  const effort = { pivots: basis.pivots, refinements };
  if (ending.status === 'optimal') return { outcome: optimum(walk, basis, ending.prices), effort };
  if (ending.status === 'unbounded') {
    const ray = scaledLike(ending.edge.slice(0, model.own), 'ray' in outcome ? outcome.ray : []);
    return { outcome: { status: 'unbounded', x: basis.values.slice(0, model.own), ray }, effort };
  }
  const y = forSums(ending.multipliers, model.nonzeros, budget);
  const farkas = scaledLike(byRow(model, y), 'farkas' in outcome ? outcome.farkas : []);
  const leftOver = model.columns.map((column) => neg(dot(column, y)));
  return { outcome: { status: 'infeasible', farkas, conflict: conflictOf(problem, farkas, leftOver) }, effort };
}

function crossedBounds({ variables, rows }: Problem): Outcome | null {
  let first = rows.length;
  for (const { lower, upper } of variables) {
    if (lower && upper && compare(lower, upper) > 0) {
      return { status: 'infeasible', farkas: rows.map(() => ZERO), conflict: [first, first + 1] };
    }
    first += Number(lower !== null) + Number(upper !== null);
  }
  return null;
}

const byRow = ({ scales }: Model, multipliers: readonly Fraction[]): Fraction[] =>
  multipliers.map((multiplier, i) => times(multiplier, whole(scales[i])));

function optimum({ problem: { objective }, profile }: Walk, basis: ExactBasis, prices: Prices): Outcome {
  const { model } = basis;
  const signed = (vector: Vector): Vector => (objective?.sense === 'min' ? vector.map(neg) : vector);
  const x = basis.values.slice(0, model.own);
  const products = (objective?.terms ?? []).map(({ variable, coefficient }) => times(coefficient, x[variable]));
  // As in floating point, only the textbook profile looks for a second optimum.
  const another = anotherOptimum(basis, prices, profile === 'textbook' ? Infinity : 0);
  return {
    status: 'optimal',
    x,
    objective: products.reduce(plus, objective?.constant ?? ZERO),
    duals: signed(byRow(model, prices.multipliers)),
    reducedCosts: signed(prices.reducedCosts.slice(0, model.own)),
    another: another ? another.slice(0, model.own) : another,
  };
}

/**
 * A ray or a Farkas proof has no scale of its own. It takes that of floating point's, from the entry with the fewest
 * decimals, which is the least likely to be rounded. Without one, its largest entry is 1.
 */
function scaledLike(given: readonly Fraction[], like: Vector): Fraction[] {
  const nums = onOneDenominator(given).map(({ num }) => num);
  const shared = [...like.keys()].filter((k) => like[k].num !== 0n && nums[k] !== 0n);
  const place =
    shared.length > 0
      ? shared.reduce((best, k) => (like[k].den < like[best].den ? k : best))
      : nums.reduce((best, num, k) => (magnitude(num) > magnitude(nums[best]) ? k : best), 0);
  const size = shared.length > 0 ? simplest(toNumber(abs(like[place]))) : ONE;
  const factor = over(size.num === 0n ? ONE : size, whole(magnitude(nums[place])));
  return nums.map((num) => times(whole(num), factor));
}
