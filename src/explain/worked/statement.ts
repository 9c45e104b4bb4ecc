import { isZero } from '../../math/rational.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import { coefficientsOf } from '../../problem/terms.ts';
import { RULES } from '../../simplex/rules/list.ts';
import { TIES } from '../../simplex/ties/list.ts';
import type { Walk } from '../../simplex/walk.ts';
import type { Block } from '../blocks.ts';
import { rowPhrase } from '../duality.ts';
import { type NotatedWalk, objectiveOf } from '../notation/names.ts';
import { constraintPhrase, joined, linearPhrase, type Phrase, phrase, symbol, unrounded } from '../phrase.ts';
import { othersPivots, PROFILE_NOTES, startTitle } from '../settings.ts';

// What is solved, and how.

/** The whole problem, however long, a line at a time. */
export function statement(walk: NotatedWalk): Block {
  const { problem } = walk;
  const { objective, rows, variables } = problem;
  const constraints = constraintsOf(problem);
  const bounds = constraints.flatMap(({ bounds: variable }, index) =>
    variable === null ? [] : [constraintPhrase(problem, constraints, index)],
  );
  const free = variables.filter(({ lower, upper }) => !lower && !upper).map(({ name }) => phrase`${symbol(name)} free`);
  const whole = variables.filter(({ integer }) => integer).map(({ name }) => symbol(name));
  const constant = objective && !isZero(objective.constant) ? phrase` + (${objective.constant})` : [];
  const sum = linearPhrase(problem, coefficientsOf(objective?.terms ?? [], variables.length), Number.POSITIVE_INFINITY);
  const lines: Phrase[][] = [
    [[objective?.sense === 'min' ? 'minimize' : 'maximize'], phrase`${objectiveOf(walk)} = ${sum}${constant}`],
    ...rows.map((row, i) => [phrase`${symbol(row.name, i)}:`, rowPhrase(problem, row)]),
    [[], joined([...bounds, ...free], ', ')],
    ...(whole.length ? [[[], phrase`${joined(whole, ', ')} integer`]] : []),
  ];
  return { kind: 'equations', lines: lines.map((line) => line.map(unrounded)) };
}

const ruleTitle = ({ options: { rule } }: Walk): string => RULES.find(({ name }) => name === rule)?.title ?? rule;

/** With the pivots that it did not make. */
export function ruleText(walk: Walk): string {
  const others = othersPivots(walk);
  return `Rule: ${ruleTitle(walk)}${others.length ? ` (of the pivots, ${others.join(', ')})` : ''}`;
}

export function methodText(walk: Walk): string {
  const { method, ties, engine } = walk.options;
  const start = startTitle(walk);
  return [
    `Method: ${method} simplex.`,
    `${ruleText(walk)}.`,
    `Ties in the ratio test: ${TIES.find(({ name }) => name === ties)?.title ?? ties}.`,
    ...(start ? [`Start: ${start}.`] : []),
    ...(engine === 'revised' ? ['The numbers are rounded.', PROFILE_NOTES[walk.profile]] : []),
  ].join(' ');
}
