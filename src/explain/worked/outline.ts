import type { Tree } from '../../analysis/integer/tree.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import type { Step } from '../../simplex/step.ts';
import { type Block, heading, paragraph } from '../blocks.ts';
import { type NotatedWalk, objectiveOf } from '../notation/names.ts';
import { integerAnswer, stepBlocks, verdictBlocks } from './solution.ts';
import { methodText, statementOf } from './statement.ts';

const SHOWN = { rows: 12, terms: 12 };
const MOST_ENTRIES = 300;

/** The start of a long problem, or all of a short one. */
export const briefStatement = (of: Pick<NotatedWalk, 'problem' | 'notation'>): Block[] => [
  heading('The problem'),
  { kind: 'equations', lines: statementOf(of, SHOWN) },
];

/** One step and the answer, in a page or so whatever the problem's size. */
export function outlineOf(walk: NotatedWalk, step: Step, tree: Tree | null): Block[] {
  const { problem, columns } = walk;
  const constraints = constraintsOf(problem);
  const fits = (problem.rows.length + 1) * columns.length <= MOST_ENTRIES;
  return [
    paragraph([methodText(walk)]),
    ...verdictBlocks(walk, constraints),
    ...(tree ? integerAnswer(tree, objectiveOf(walk)) : []),
    ...stepBlocks(walk, constraints, step, { withTable: fits }),
  ];
}
