import { InputError } from '../../problem/input-error.ts';
import type { Problem } from '../../problem/problem.ts';
import { formOf } from '../exact/form.ts';
import { withLazy } from '../lazy.ts';
import type { OnProgress, SolveOptions } from '../options.ts';
import { profileFor } from '../profile.ts';
import type { PivotRule } from '../rules/rule.ts';
import type { Settings } from '../validate.ts';
import { accountOf, type Outcome, type Walk } from '../walk.ts';
import { anotherOptimum, answerOf } from './evidence.ts';
import { formMethod, modelOf } from './model.ts';
import { outcomeOf, outOfRange, troubleWith } from './outcome.ts';
import { cleanedUp, firstVerdict } from './phases.ts';
import { faultOf } from './residuals.ts';
import { type RevisedLog, RevisedRun } from './run.ts';
import { startingState } from './start.ts';

/** How often the tolerances are changed after an answer has failed its check. */
const MOST_RETRIES = 3;

export function solveRevised(problem: Problem, { options, rule }: Settings, onProgress?: OnProgress): Walk<RevisedLog> {
  checkOptions(options);
  const profile = profileFor(problem, options);
  const model = modelOf(problem, options.method, profile);
  const run = new RevisedRun(startingState(model, options, onProgress), options, onProgress);
  const outcome = outOfRange(model.source) ?? checkedOutcome(run, rule);
  const account = accountOf(run, run.choices, run.work);
  const walk = { problem, options, profile, phaseOne: 'two-phase' as const, outcome, ...account, log: run.log() };
  return withLazy(walk, 'columns', () => formOf(problem, formMethod(options.method, profile)).columns);
}

function checkOptions({ ties, byHand }: SolveOptions): void {
  if (ties === 'lexicographic') {
    throw new InputError(
      "The lexicographic tie-break can't serve the revised engine: it needs exact comparisons. Try perturbation or harris.",
    );
  }
  if (byHand && (byHand.pause || byHand.pivots.length > 0))
    throw new InputError('Pivots by hand need the exact engine.');
}

function checkedOutcome(run: RevisedRun, rule: PivotRule): Outcome {
  const { source } = run.state.model;
  let verdict = cleanedUp(run, firstVerdict(run, rule));
  for (let retry = 0; ; retry++) {
    if (verdict.status === 'pivot-limit' || verdict.status === 'numerical-trouble') return verdict;
    const answer = answerOf(run, verdict);
    const fault = faultOf(source, answer);
    if (!fault)
      return outcomeOf(source, answer.status === 'optimal' ? { ...answer, another: anotherOptimum(run) } : answer);
    if (retry === MOST_RETRIES) return troubleWith(fault);
    // A proof or a ray that fails was most likely about rounding errors, which a wider tolerance lets pass.
    run.primalTolerance *= verdict.status === 'infeasible' ? 20 : 1 / 20;
    run.dualTolerance *= verdict.status === 'unbounded' ? 20 : 1 / 20;
    run.state.factors.tighten();
    verdict = cleanedUp(run, { status: 'optimal' });
  }
}
