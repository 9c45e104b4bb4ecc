import { brokenAt } from '../../problem/constraints.ts';
import { basisOf } from '../basis.ts';
import { choiceAt } from '../choice.ts';
import { constraintAt } from '../columns.ts';
import type { Edge, Mistake, Pivot, Step } from '../step.ts';
import { auxiliaryAmong, entryTest, loosenedSlacks } from './auxiliary.ts';
import type { Cursor } from './cursor.ts';
import { dualsOf } from './evidence.ts';
import { order, toRational } from './lazy-fraction.ts';
import type { Entry } from './log.ts';
import { primalViewOf, viewOf } from './modes.ts';
import { edgeOf, objectiveOf, pointOf, tightOf } from './point.ts';
import { isFeasible, PrimalView } from './primal.ts';
import { lengthOf, RatioTest, smallestIndex } from './ratio-test.ts';
import type { IntegerTableau } from './tableau.ts';
import { tabulate } from './tabulate.ts';
import type { TableauView } from './view.ts';

const MOST_CELLS = 100_000;

/** Everything about the cursor's step. Leaves the cursor on the next one. */
export function describeStep(cursor: Cursor): Step {
  const { tableau, index, walk } = cursor;
  const { problem, constraints } = tableau.form;
  const x = pointOf(tableau);
  const tight = tightOf(tableau);
  const mode = cursor.mode();
  const view = primalViewOf(tableau, mode, cursor.artificials(), cursor.isByHand() || cursor.awaitsAuxiliary());
  const addedCells = mode.bigM ? tableau.basic.length * walk.log.artificials.signs.size : 0;
  const isTabulated = tableau.matrix.doubles.length + addedCells <= MOST_CELLS;
  return {
    index,
    phase: mode.phase,
    x,
    objective: objectiveOf(tableau),
    tight,
    violated: isFeasible(tableau) ? [] : brokenAt(constraints, x),
    degenerate: isDegenerate(tableau),
    // With an artificial variable basic at 0, the optimal prices have M in them. The outcome has some that don't.
    duals: cursor.atEnd() && walk.outcome.status === 'optimal' ? walk.outcome.duals : dualsOf(tableau),
    basis: basisOf(problem, constraints, tight),
    tableau: isTabulated ? tabulate(cursor, view) : null,
    edges: isTabulated ? edgesAt(cursor, view) : [],
    next: cursor.atEnd() ? null : describePivot(cursor),
  };
}

function isDegenerate(tableau: IntegerTableau): boolean {
  const view = new PrimalView(tableau, 2);
  return tableau.basic.some(
    (variable, row) => !tableau.free[variable] && (view.excess(row, false) === 0 || view.excess(row, true) === 0),
  );
}

/** The constraint whose plane the point is on while this variable is at its bound. */
const planeOf = (tableau: IntegerTableau, variable: number, atUpper: boolean): number | null =>
  loosenedSlacks(tableau).has(variable) ? null : constraintAt(tableau.form.columns[variable], atUpper);

function edgesAt(cursor: Cursor, view: PrimalView): Edge[] {
  const { tableau } = cursor;
  const next = cursor.atEnd() ? null : cursor.entry();
  return view.nonbasic
    .filter((variable) => view.isCandidate(variable))
    .map((variable) => {
      const { direction, tied } = new RatioTest(view, variable, view.direction(variable), true);
      const taken = tied.find((limit) => next?.entering === variable && next.leaving === limit.variable);
      const limit = tied.length === 0 ? null : (taken ?? auxiliaryAmong(tableau.form, tied) ?? smallestIndex(tied));
      return {
        variable,
        direction: edgeOf(tableau, variable, direction),
        improving: !cursor.awaitsAuxiliary() && view.improves(variable),
        length: limit && toRational(lengthOf(view, variable, limit)),
        blocker: limit && planeOf(tableau, limit.variable, limit.atUpper),
      };
    });
}

function describePivot(cursor: Cursor): Pivot {
  const { tableau, index, walk } = cursor;
  const entry = cursor.entry();
  const { entering, leaving, toUpper, kind, degenerate, byHand } = entry;
  const artificials = cursor.artificials();
  const shown = (variable: number): number => (artificials.has(variable) ? cursor.artificialOf(variable) : variable);
  const view = viewOf(tableau, entry, artificials, byHand);
  const moves = view.nonbasicIndex[kind === 'primal' ? entering : leaving] >= 0;
  const { ratios, ...test } = entering === tableau.form.auxiliary ? entryOf(view, entry) : ratioTestOf(view, entry);
  const skipsAuxiliary = cursor.awaitsAuxiliary() && entering !== tableau.form.auxiliary;
  const released = moves ? planeOf(tableau, entering, tableau.atUpper[entering] === 1) : null;
  cursor.seek(index + 1);
  return {
    kind: entering === leaving && moves ? 'flip' : kind,
    entering,
    leaving: shown(leaving),
    ratios: ratios.map(({ variable, ratio }) => ({ variable: shown(variable), ratio })),
    tied: test.tied,
    degenerate,
    longStep: test.longStep,
    byHand,
    choice: choiceAt(walk.choices, index),
    mistakes: skipsAuxiliary ? ['column'] : test.mistakes,
    released,
    blocker: moves ? planeOf(tableau, leaving, toUpper) : null,
    to: pointOf(tableau),
    objective: objectiveOf(tableau),
  };
}

type Tested = Pick<Pivot, 'ratios' | 'tied' | 'longStep' | 'mistakes'>;

function ratioTestOf(view: TableauView, { kind, entering, leaving, toUpper, byHand }: Entry): Tested {
  const [candidate, picked] = kind === 'primal' ? [entering, leaving] : [leaving, entering];
  // By hand, a variable can take its place back from its artificial one.
  if (view.nonbasicIndex[candidate] < 0) return { ratios: [], tied: false, longStep: false, mistakes: ['column'] };
  const direction = kind === 'dual' ? (toUpper ? -1 : 1) : view.direction(candidate);
  const test = new RatioTest(view, candidate, direction, byHand || view.mayViolate);
  return {
    ratios: test
      .limits()
      .map((limit) => ({ variable: limit.variable, ratio: toRational(lengthOf(view, candidate, limit)) })),
    tied: test.tied.length > 1,
    longStep: test.passes(picked),
    mistakes: byHand ? mistakesOf(view, test, picked) : [],
  };
}

function mistakesOf(view: TableauView, test: RatioTest, picked: number): Mistake[] {
  const { candidate, direction, tied } = test;
  const mistakes: Mistake[] = view.improves(candidate) && direction === view.direction(candidate) ? [] : ['column'];
  const limit = test.limitOf(picked);
  if (!limit) return [...mistakes, 'sign'];
  return tied.length > 0 && order(limit.ratio, tied[0].ratio) > 0 ? [...mistakes, 'ratio'] : mistakes;
}

/** The auxiliary variable's first pivot. */
function entryOf({ tableau }: TableauView, { leaving }: Entry): Tested {
  const { limits, tied } = entryTest(tableau);
  const isLeaving = ({ variable }: { variable: number }): boolean => variable === leaving;
  return {
    ratios: limits.map(({ variable, ratio }) => ({ variable, ratio: toRational(ratio) })),
    tied: tied.length > 1,
    longStep: false,
    mistakes: tied.some(isLeaving) ? [] : [limits.some(isLeaving) ? 'ratio' : 'sign'],
  };
}
