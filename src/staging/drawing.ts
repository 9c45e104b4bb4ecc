import type { Tree } from '../analysis/integer/tree.ts';
import { notate, objectiveOf } from '../explain/notation/names.ts';
import { type Notation, STANDARD } from '../explain/notation/notation.ts';
import type { Layer } from '../figure/figure.ts';
import type { Scenery } from '../figure/layers/scenery.ts';
import { type Drawing, drawingOf } from '../figure/vector/drawing.ts';
import type { Pane, Sheet } from '../figure/view/shots.ts';
import { regionPanes, walkPanes } from '../figure/walk.ts';
import type { Vector } from '../math/vector.ts';
import { constraintsOf } from '../problem/constraints.ts';
import { hasIntegers, type Problem } from '../problem/problem.ts';
import type { Walk } from '../simplex/walk.ts';
import { enumerateToDraw } from './enumerate-to-draw.ts';
import { latticeMarks } from './lattice-marks.ts';
import { pictureNote } from './picture-note.ts';
import { pathInk } from './rule-look.ts';
import { type Solved, trailOf } from './solved.ts';
import { stagedOf } from './staged.ts';
import { lengthOf, replayOf } from './steps.ts';
import type { ViewChoice } from './view-choice.ts';

/** Without a walk, the region alone. */
export const solvedOf = (problem: Problem, walk: Walk | null): Solved => ({
  problem,
  constraints: constraintsOf(problem),
  enumeration: enumerateToDraw(problem),
  walk,
  trail: walk ? trailOf(walk, replayOf(walk)) : [],
  whole: null,
});

/** What the user has chosen to see. The defaults are the page's, but for the step. */
export interface Showing {
  readonly step?: number | 'end';
  readonly view?: Partial<ViewChoice & { readonly level: number | null; readonly follow: boolean }>;
  readonly notation?: Notation;
  /** The user's own rules, whose order gives them their colours. */
  readonly formulas?: readonly string[];
  /** The optimum in whole numbers. */
  readonly best?: Vector | null;
  /** What the page says beside the picture is set under it. */
  readonly caption?: boolean;
}

export const positionOf = (step: number | 'end', length: number): number =>
  step === 'end' ? length : Math.min(step, length);

/** The picture of the Walk tab, with no topic open. */
export const panesAt = (solved: Solved, showing: Showing = {}): Pane[] =>
  panesIn(stagedOf(solved, showing.view).scenery, solved, showing);

function panesIn(scenery: Scenery, solved: Solved, showing: Showing): Pane[] {
  const { step = 'end', view = {}, notation = STANDARD, formulas = [], best = null } = showing;
  const { problem, walk, trail } = solved;
  const walked = walk && {
    walk: notate(walk, notation),
    steps: replayOf(walk),
    trail,
    objectiveName: objectiveOf({ problem, notation }).name,
    ink: pathInk(walk.options.rule, formulas),
  };
  const overlaysAt = (): Layer[] =>
    hasIntegers(problem) ? [{ id: 'integer', marks: latticeMarks(scenery, best) }] : [];
  return walked
    ? walkPanes(scenery, walked, { ...view, overlaysAt })(positionOf(step, lengthOf(walk)))
    : regionPanes(scenery, overlaysAt());
}

export function drawingAt(solved: Solved, showing: Showing, sheet: Sheet): Drawing {
  const { scenery } = stagedOf(solved, showing.view);
  const note = showing.caption ? pictureNote(solved, scenery) : '';
  return drawingOf(panesIn(scenery, solved, showing), showing.view?.camera ?? null, sheet, note);
}

export const bestOf = (tree: Tree | null): Vector | null =>
  tree?.outcome.status === 'optimal' ? tree.outcome.x : null;
