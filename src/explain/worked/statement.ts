import { isZero } from '../../math/rational.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import { coefficientsOf } from '../../problem/terms.ts';
import { RULES } from '../../simplex/rules/list.ts';
import { TIES } from '../../simplex/ties/list.ts';
import type { Walk } from '../../simplex/walk.ts';
import { rowPhrase } from '../duality.ts';
import { type NotatedWalk, objectiveOf } from '../notation/names.ts';
import { constraintPhrase, counted, linearPhrase, listed, type Phrase, phrase, symbol } from '../phrase.ts';
import { PROFILE_NOTES, startTitle } from '../settings.ts';

// What is solved, and how.

const ALL = { rows: Number.POSITIVE_INFINITY, terms: Number.POSITIVE_INFINITY };

/** The problem, a line at a time, each with its label. What `most` leaves out is counted. */
export function statementOf(of: Pick<NotatedWalk, 'problem' | 'notation'>, most = ALL): Phrase[][] {
  const { problem } = of;
  const { objective, rows, variables } = problem;
  const constraints = constraintsOf(problem);
  const bounds = constraints.flatMap(({ bounds: variable }, index) =>
    variable === null ? [] : [constraintPhrase(problem, constraints, index)],
  );
  const free = variables.filter(({ lower, upper }) => !lower && !upper).map(({ name }) => phrase`${symbol(name)} free`);
  const whole = variables.filter(({ integer }) => integer).map(({ name }) => symbol(name));
  const constant = objective && !isZero(objective.constant) ? phrase` + (${objective.constant})` : [];
  const sum = linearPhrase(problem, coefficientsOf(objective?.terms ?? [], variables.length), most.terms);
  return [
    [[objective?.sense === 'min' ? 'minimize' : 'maximize'], phrase`${objectiveOf(of)} = ${sum}${constant}`],
    ...rows.slice(0, most.rows).map((row, i) => [phrase`${symbol(row.name, i)}:`, rowPhrase(problem, row, most.terms)]),
    ...(rows.length > most.rows ? [[[], [`and ${counted(rows.length - most.rows, 'more row')}`]]] : []),
    [[], listed([...bounds, ...free], most.terms)],
    ...(whole.length ? [[[], phrase`${listed(whole, most.terms)} integer`]] : []),
  ];
}

export const ruleTitle = ({ options: { rule } }: Walk): string =>
  RULES.find(({ name }) => name === rule)?.title ?? rule;

export function methodText(walk: Walk): string {
  const { method, ties, engine } = walk.options;
  const start = startTitle(walk);
  return [
    `Method: ${method} simplex.`,
    `Rule: ${ruleTitle(walk)}.`,
    `Ties in the ratio test: ${TIES.find(({ name }) => name === ties)?.title ?? ties}.`,
    ...(start ? [`Start: ${start}.`] : []),
    ...(engine === 'revised' ? ['The numbers are rounded.', PROFILE_NOTES[walk.profile]] : []),
  ].join(' ');
}
