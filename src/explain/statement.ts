import { toDecimal } from '../math/format.ts';
import type { Problem, Variable } from '../problem/problem.ts';
import { objectiveLine, rowLine, variableLine } from './as-read.ts';
import { counted, listed, type Phrase, phrase, plainText, symbol } from './phrase.ts';

const ROWS_STATED = 12;
const NAMES_STATED = 8;

/**
 * The problem as it would stand on a blackboard: the objective, the rows, then the variables that share a condition.
 * With `decimals`, a number is written as one where that is short and exact.
 */
export const statementOf = (problem: Problem, decimals: boolean): Phrase[] =>
  linesOf(problem).map((line) => (decimals ? line.map(asDecimal) : line));

function asDecimal(part: Phrase[number]): Phrase[number] {
  if (typeof part === 'string' || 'name' in part || 10n ** 6n % part.den !== 0n) return part;
  return `${part.num}`.length > 9 ? part : toDecimal(part, 15).replace('-', '−');
}

function linesOf(problem: Problem): Phrase[] {
  const { objective, rows, variables } = problem;
  const lines = rows.slice(0, ROWS_STATED).map((_, row) => {
    const [name, inequality] = rowLine(problem, row);
    return phrase`${name}:\u2002${inequality}`;
  });
  if (objective) {
    const [sense, sum] = objectiveLine(problem, objective);
    lines.unshift(phrase`${sense}\u2002${sum}`);
  }
  if (rows.length > ROWS_STATED) lines.push([`and ${counted(rows.length - ROWS_STATED, 'more row')}`]);
  const alike = new Map<string, Variable[]>();
  for (const variable of variables) {
    const key = plainText(conditionOf(variable));
    alike
      .set(key, alike.get(key) ?? [])
      .get(key)
      ?.push(variable);
  }
  const groups = [...alike.values()];
  for (const group of groups.slice(0, ROWS_STATED)) {
    const names = group.map(({ name }) => symbol(name));
    lines.push(phrase`${listed(names, NAMES_STATED)} ${conditionOf(group[0])}`);
  }
  const others = groups.slice(ROWS_STATED).flat().length;
  return others ? [...lines, [`and the bounds of ${counted(others, 'more variable')}`]] : lines;
}

function conditionOf(variable: Variable): Phrase {
  const [, bounds] = variableLine(variable);
  const isRange = typeof bounds[0] !== 'string';
  return phrase`${isRange ? 'from ' : ''}${bounds}${variable.integer ? ', integer' : ''}`;
}
