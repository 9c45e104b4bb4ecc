import { seededRandom } from '../../math/random.ts';
import type { Problem } from '../../problem/problem.ts';
import { ChoiceLog } from '../choice.ts';
import type { OnProgress } from '../options.ts';
import type { Settings } from '../validate.ts';
import { accountOf, type Outcome, type Walk } from '../walk.ts';
import { WorkCounter } from '../work.ts';
import { ArtificialView } from './artificial-view.ts';
import { Artificials, artificialColumns } from './artificials.ts';
import { pivotByHand } from './by-hand.ts';
import { infeasible, optimal, unbounded } from './evidence.ts';
import { beginPhaseOne, enterAuxiliary } from './first-phase.ts';
import { formOf } from './form.ts';
import { type ExactLog, Recorder } from './log.ts';
import { isPrimalPhaseOne, modeAt, primalViewOf, viewOf } from './modes.ts';
import { runPhase } from './phase.ts';
import { isFeasible, PrimalView } from './primal.ts';
import { Progress } from './progress.ts';
import type { ExactRun } from './run.ts';
import { startingTableau } from './start.ts';
import { checkSize } from './tableau.ts';
import type { Mode, TableauView } from './view.ts';

export function solveExactly(problem: Problem, settings: Settings, onProgress?: OnProgress): Walk<ExactLog> {
  const { options } = settings;
  const form = formOf(problem, options.method);
  checkSize(
    form.slacks.length,
    problem.variables.length,
    'The exact engine',
    'Use --engine revised, which keeps the problem sparse.',
  );
  const progress = new Progress(onProgress);
  const tableau = startingTableau(form, options, progress);
  const recorder = new Recorder(tableau);
  const run: ExactRun = {
    ...settings,
    tableau,
    recorder,
    random: seededRandom(options.seed),
    artificials: new Artificials(),
    progress,
    choices: new ChoiceLog(),
    work: new WorkCounter(tableau.form.columns.length),
    mode: modeAt(tableau, options),
    cleaningUp: false,
  };
  const phaseOne = beginPhaseOne(run);
  const outcome = walkByHand(run) ?? walkByRule(run);
  const artificials = run.artificials.finish();
  // The auxiliary variable's upper bound is a device of the engine.
  const columns = tableau.form.columns.map((column) => (column.relaxes ? { ...column, upper: null } : column));
  return {
    problem,
    options,
    profile: 'textbook',
    phaseOne,
    columns: [...columns, ...artificialColumns(tableau.form, artificials)],
    outcome,
    ...accountOf(recorder, run.choices, run.work),
    log: recorder.finish(artificials, run.mode),
  };
}

/** Null when the rule is to take over. */
function walkByHand(run: ExactRun): Outcome | null {
  const { tableau, options, artificials } = run;
  if (!options.byHand) return null;
  const ended = pivotByHand(run, options.byHand.pivots);
  if (ended) return ended;
  const { mode } = run;
  if (options.byHand.pause) {
    const view = primalViewOf(tableau, mode, artificials.basic, true);
    const isOver = !isPrimalPhaseOne(mode) && isFeasible(tableau) && view.improving().length === 0;
    return isOver && !options.byHand.withhold ? optimal(tableau) : { status: 'paused', kind: mode.kind };
  }
  if (!mode.bigM || new ArtificialView(tableau, mode, artificials.basic).isSpoiled())
    run.mode = modeAt(tableau, options);
  return null;
}

function walkByRule(run: ExactRun): Outcome {
  const { auxiliary } = run.tableau.form;
  if (auxiliary !== undefined && run.recorder.pivots === 0) {
    if (run.options.maxPivots === 0) return { status: 'pivot-limit' };
    enterAuxiliary(run, auxiliary);
  }
  for (;;) {
    const next = finishPhase(run);
    if ('status' in next) return next;
    run.mode = next;
  }
}

/** Runs the current phase, and gives the outcome or the phase that follows. */
function finishPhase(run: ExactRun): Outcome | Mode {
  const { tableau, mode, artificials, recorder } = run;
  if (!mode.bigM && isPrimalPhaseOne(mode)) artificials.cover(tableau, recorder.pivots);
  else if (!mode.bigM) artificials.dropWhere(() => true, recorder.pivots);
  const view = viewOf(tableau, mode, artificials.basic, false);
  const end = runPhase(run, view);
  if (end.status === 'cycling' || end.status === 'pivot-limit') return end;
  if (mode.phase === 1) return afterPhaseOne(view, mode);
  if (end.status === 'unlimited' && mode.kind === 'dual') {
    return infeasible(new PrimalView(tableau, 1), [tableau.rowOf[end.candidate]]);
  }
  if (isFeasible(tableau)) {
    return end.status === 'best' ? optimal(tableau) : unbounded(tableau, end.candidate, view.direction(end.candidate));
  }
  // The basis suits the perturbed problem only.
  run.cleaningUp = true;
  return end.status === 'best' ? { kind: 'dual', phase: 2 } : { kind: 'primal', phase: 1 };
}

function afterPhaseOne(view: TableauView, mode: Mode): Outcome | Mode {
  if (view.violated().length === 0) return { ...mode, phase: 2 };
  // With no dual solution there is no optimum. The primal method finds the ray, or that there is no point at all.
  if (mode.kind === 'dual') return { kind: 'primal', phase: isFeasible(view.tableau) ? 2 : 1 };
  // A ray of Big-M proves nothing while artificial variables are positive. If they can still fall, phase I decides.
  const canFall = view.bigM && view.improving().some((candidate) => view.penaltyGain(candidate).num > 0);
  return canFall ? { kind: 'primal', phase: 1 } : infeasible(view, view.penalized());
}
