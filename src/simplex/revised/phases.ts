import { dantzig } from '../rules/dantzig.ts';
import type { PivotRule } from '../rules/rule.ts';
import { Dual } from './dual.ts';
import { DualPhaseOne } from './dual-phase-one.ts';
import { DualPricing } from './dual-pricing.ts';
import type { RuleInRole } from './loop.ts';
import { Primal } from './primal.ts';
import type { RevisedRun, Verdict } from './run.ts';

/** Each clean-up may need one of the other kind, for what it shifted itself. */
const MOST_CLEANUPS = 12;
/** Reduced costs that are wrong by less after phase I are put down to its perturbation. */
const SLIGHTLY_WRONG = 1e-4;

/** Runs the method that was asked for. A warm start goes on with whichever kind of pivot needs no phase I. */
export function firstVerdict(run: RevisedRun, rule: PivotRule): Verdict {
  const { method, start } = run.options;
  if (start && 'basis' in start) {
    const { primalFeasible, dualFeasible } = checkFeasibility(run);
    if (primalFeasible !== dualFeasible) return primalFeasible ? primal(run, rule) : dual(run, rule);
  }
  return method === 'dual' ? dual(run, rule) : primal(run, rule);
}

/** Takes away every shift and perturbation, and pivots on until the verdict holds without them. */
export function cleanedUp(run: RevisedRun, first: Verdict): Verdict {
  let verdict = first;
  for (let round = 0; round < MOST_CLEANUPS; round++) {
    if (verdict.status !== 'optimal' && verdict.status !== 'unbounded') break;
    const { primalFeasible, dualFeasible } = checkFeasibility(run);
    if (primalFeasible && (dualFeasible || verdict.status === 'unbounded')) break;
    run.perturbation = Math.max(run.perturbation / 4, 2 * run.primalTolerance);
    const cleaner = { rule: dantzig, by: 'clean-up' } as const;
    const method = dualFeasible ? new Dual(run, new DualPricing(run), cleaner) : new Primal(run, cleaner);
    run.phase = 2;
    verdict = method.walk(false);
  }
  return verdict;
}

/** Computes both solutions for the model's own numbers. */
function checkFeasibility(run: RevisedRun): { primalFeasible: boolean; dualFeasible: boolean } {
  const { state } = run;
  state.restore();
  run.isPerturbed = false;
  if (state.factors.updates > 0) state.refactor();
  state.computeValues();
  state.computeReducedCosts();
  let [violation, gain] = [0, 0];
  for (let place = 0; place < state.basic.length; place++)
    violation = Math.max(violation, state.violation(state.basic[place]));
  for (let j = 0; j < state.move.length; j++) gain = Math.max(gain, state.gain(j));
  return { primalFeasible: violation <= run.primalTolerance, dualFeasible: gain <= run.dualTolerance };
}

const primal = (run: RevisedRun, rule: PivotRule): Verdict =>
  new Primal(run, { rule, by: 'rule' }).walk(run.options.ties === 'perturbation');

function dual(run: RevisedRun, asked: PivotRule): Verdict {
  const { state } = run;
  const rule: RuleInRole = asked.notDual ? { rule: dantzig, by: 'stand-in' } : { rule: asked, by: 'rule' };
  const perturbs = run.options.ties === 'perturbation' || !state.model.isTextbook;
  const pricing = new DualPricing(run);
  if (worstWrongSign(run) > run.dualTolerance) {
    run.phase = 1;
    const verdict = new DualPhaseOne(run, pricing, rule).walk(perturbs);
    state.restoreBounds();
    // With no dual solution there is no optimum. The primal method finds the ray, or that there is no point at all.
    if (verdict.status === 'pivot-limit') return verdict;
    if (worstWrongSign(run) > SLIGHTLY_WRONG) return primal(run, asked);
    run.work.discountPricing();
  }
  run.phase = 2;
  pricing.unit = 1;
  return new Dual(run, pricing, rule).walk(perturbs);
}

/** The largest gain that no flip can take away. */
function worstWrongSign({ state }: RevisedRun): number {
  const { lower, upper, model } = state;
  state.computeReducedCosts();
  let worst = 0;
  for (let j = 0; j < lower.length; j++) {
    if (model.isTextbook || upper[j] - lower[j] === Infinity) worst = Math.max(worst, state.gain(j));
  }
  return worst;
}
