import type { Tree } from '../../analysis/integer/tree.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Step } from '../../simplex/step.ts';
import { type Block, heading, paragraph } from '../blocks.ts';
import { type NotatedWalk, objectiveOf } from '../notation/names.ts';
import { statementOf } from '../statement.ts';
import { integerAnswer, stepBlocks, verdictBlocks } from './solution.ts';
import { methodText } from './statement.ts';

const MOST_ENTRIES = 300;

/** The start of a long problem, or all of a short one. */
export const briefStatement = (title: string, problem: Problem): Block[] => [
  heading(title),
  { kind: 'equations', lines: statementOf(problem, true).map((line) => [[], line]) },
];

/** The answer and one step, in a page or so whatever the problem's size. `isPart` of the tree's problem, or all of it. */
export function outlineOf(walk: NotatedWalk, step: Step, tree: Tree | null, isPart: boolean): Block[] {
  const { problem, columns } = walk;
  const constraints = constraintsOf(problem);
  const fits = (problem.rows.length + 1) * columns.length <= MOST_ENTRIES;
  return [
    ...(tree ? integerAnswer(tree, objectiveOf(walk)) : []),
    ...(isPart ? briefStatement('The part of it in the picture', problem) : []),
    ...verdictBlocks(walk, constraints),
    paragraph([methodText(walk)]),
    ...stepBlocks(walk, constraints, step, { withTable: fits }),
  ];
}
