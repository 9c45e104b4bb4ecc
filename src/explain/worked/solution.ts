import { branchAndBound } from '../../analysis/integer/branch-and-bound.ts';
import type { Tree } from '../../analysis/integer/tree.ts';
import { type Constraint, constraintsOf } from '../../problem/constraints.ts';
import { InputError } from '../../problem/input-error.ts';
import { hasIntegers } from '../../problem/problem.ts';
import type { ProofOptions } from '../../simplex/proof/proof.ts';
import { replay } from '../../simplex/replay.ts';
import type { Step } from '../../simplex/step.ts';
import type { Walk } from '../../simplex/walk.ts';
import { type Block, heading, paragraph } from '../blocks.ts';
import { proofBlocks } from '../duality.ts';
import { integerOutcomePhrase, treeBlocks } from '../integers.ts';
import { type NotatedWalk, objectiveOf } from '../notation/names.ts';
import { joined, type Named, phrase } from '../phrase.ts';
import { explainPivot } from '../pivot.ts';
import { phaseTitle, positionOf, stepTitle } from '../position.ts';
import { proofSentences } from '../proof.ts';
import { stopPhrase } from '../stop.ts';
import { arithmeticOf } from '../tableau/arithmetic.ts';
import { formOf, isDictionary } from '../tableau/equations.ts';
import { tableBlocks } from '../tableau/layout.ts';
import { tableNotes } from '../tableau/legend.ts';
import { matricesOf, matrixBlocks } from '../tableau/matrices.ts';
import { transitionOf } from '../tableau/operations.ts';
import { setUpBlocks } from '../tableau/set-up.ts';
import { tableOf } from '../tableau/table.ts';
import { STATUS_TITLES, verdictOf } from '../verdict.ts';
import { methodText, statement } from './statement.ts';

// The whole solution as blocks of phrases, which each format beside this file sets in its own way.

export interface WorkedOptions {
  /** Of a problem with integer variables. Without one, the solution is the relaxation's, and says so. */
  readonly tree?: Tree | null;
  /** Add the matrix view of each step. */
  readonly matrices?: boolean;
}

const MOST_ENTRIES = 500_000;
const OPERATIONS_NOTE =
  'Beside each tableau stand the row operations that make the next. The pivot row goes first, and the others use the result.';
/** Enough for a small problem that is typed with its slacks. */
const COORDINATES_PRINTED = 8;

/** About how many numbers a walk's tableaus hold. */
export const entryCount = ({ problem, pivots, columns }: Walk): number =>
  (pivots + 1) * (problem.rows.length + 1) * columns.length;

export function checkLength(walk: Walk): void {
  if (entryCount(walk) > MOST_ENTRIES) {
    throw new InputError(
      `Its tableaux would hold more than the limit of ${MOST_ENTRIES.toLocaleString('en')} entries. The walk as JSON has every step.`,
    );
  }
}

/** Every step of a walk that is short enough to write out. */
export function stepsOf(walk: Walk): Step[] {
  checkLength(walk);
  const steps = replay(walk);
  return Array.from({ length: walk.pivots + 1 }, (_, index) => steps.step(index));
}

/** Branch and bound with the walk's own settings; null for a problem without integer variables. */
export function treeOf(
  { problem, options }: Walk,
  maxNodes?: number,
  { proof, proofLimit }: ProofOptions = {},
): Tree | null {
  const { start: _start, byHand: _byHand, ...settings } = options;
  return hasIntegers(problem) ? branchAndBound(problem, { ...settings, maxNodes, proof, proofLimit }) : null;
}

const titleOf = ({ problem }: Walk, otherwise: string): Block => ({
  kind: 'title',
  words: [problem.title ?? otherwise],
});

export const workedSolution = (walk: NotatedWalk, options: WorkedOptions = {}): Block[] => [
  titleOf(walk, 'A linear program, solved by the simplex method'),
  statement(walk),
  ...solution(walk, options),
];

/** The problem and what to do with it, then its solution on a new page. */
export function exerciseSheet(walk: NotatedWalk, options: WorkedOptions & { readonly task?: string } = {}): Block[] {
  const task =
    options.task ??
    'Solve this problem by the simplex method. Give each pivot with its reason, and say why the method stops.';
  return [
    titleOf(walk, 'Exercise'),
    paragraph([task]),
    statement(walk),
    paragraph([methodText(walk)]),
    { kind: 'page-break' },
    { kind: 'title', words: ['Solution'] },
    ...solution(walk, options).slice(1),
  ];
}

function solution(walk: NotatedWalk, { tree = null, matrices = false }: WorkedOptions): Block[] {
  const { problem, outcome } = walk;
  const constraints = constraintsOf(problem);
  const steps = stepsOf(walk);
  const [first] = steps;
  const isRelaxed = hasIntegers(problem);
  const relaxed = tree
    ? ' First the relaxation is solved, with integrality set aside.'
    : ' Integrality is set aside: this solves the relaxation.';
  const z = objectiveOf(walk);
  return [
    paragraph([`${methodText(walk)}${isRelaxed ? relaxed : ''}`]),
    ...(first.tableau ? [heading('The first equations'), ...setUpBlocks(walk, first, first.tableau)] : []),
    ...(first.tableau && first.next && !isDictionary(formOf(walk)) ? [paragraph([OPERATIONS_NOTE])] : []),
    ...steps.flatMap((step) =>
      stepBlocks(walk, constraints, step, { following: steps[step.index + 1], withMatrices: matrices }),
    ),
    ...verdictBlocks(walk, constraints),
    ...(outcome.status === 'optimal' && walk.proof?.status !== 'infeasible'
      ? proofBlocks(walk, constraints, outcome)
      : []),
    ...(tree ? [heading('Branch and bound'), ...treeBlocks(tree, z), ...integerAnswer(tree, z)] : []),
  ];
}

export function verdictBlocks(walk: NotatedWalk, constraints: readonly Constraint[]): Block[] {
  const { status } = walk.outcome;
  const isPaused = status === 'paused';
  return [
    heading(
      `${isPaused ? 'Not finished' : STATUS_TITLES[status]}${hasIntegers(walk.problem) ? ' (the relaxation)' : ''}`,
    ),
    ...(isPaused ? [['The pivots made by hand end here.']] : verdictOf(walk, constraints)).map(paragraph),
    ...proofSentences(walk).map((sentence) => paragraph([sentence])),
  ];
}

export const integerAnswer = (tree: Tree, z: Named): Block[] => [
  heading('The integer answer'),
  paragraph(phrase`In whole numbers: ${integerOutcomePhrase(tree, z)}`),
];

/** With the `following` step, it has the arithmetic that leads there. */
export function stepBlocks(
  walk: NotatedWalk,
  constraints: readonly Constraint[],
  step: Step,
  { following, withTable = true, withMatrices }: { following?: Step; withTable?: boolean; withMatrices?: boolean },
): Block[] {
  const phase = phaseTitle(walk, step)?.replace('Phase', 'phase');
  const table = withTable && step.tableau && tableOf(walk, step, step.tableau);
  const transition = following && transitionOf(walk, step, following);
  const arithmetic = transition && arithmeticOf(walk, transition);
  // A tableau has its row operations beside it.
  const lines = arithmetic
    ? [...(table && isDictionary(table.form) ? arithmetic.pivoting : []), ...arithmetic.following]
    : [];
  const stop = table && !step.next && stopPhrase(walk, step, table);
  const matrices = withMatrices && matricesOf(walk, step);
  const sentences = [
    ...(step.next ? [explainPivot(walk, constraints, step, step.next)] : []),
    ...(stop ? [stop] : []),
    ...(table ? tableNotes(walk, table) : []),
  ];
  return [
    heading(`${stepTitle(step)}${phase ? `, ${phase}` : ''}`, step.index),
    paragraph(phrase`${joined(positionOf(walk, step, COORDINATES_PRINTED), '; ')}.`),
    ...(table ? tableBlocks(walk, table, transition?.pivoting ?? []) : []),
    ...(sentences.length ? [paragraph(joined(sentences, ' '))] : []),
    ...(lines.length ? [paragraph(phrase`Next: ${joined(lines, '; ')}.`)] : []),
    ...(matrices ? matrixBlocks(walk, matrices) : []),
  ];
}
