import { toFraction } from '../../math/format.ts';
import { type Constraint, constraintsOf } from '../../problem/constraints.ts';
import type { Problem } from '../../problem/problem.ts';
import { namer, ownColumn, slackColumn, variableNames } from '../columns.ts';
import type { Method } from '../options.ts';
import { outlineOf } from '../outline.ts';
import type { Column } from '../walk.ts';

/** A problem as the tableau sees it: variables that are free, or run from 0 to an optional upper bound. */
export interface Form {
  readonly problem: Problem;
  readonly constraints: readonly Constraint[];
  /** The own variables, a slack a row, then a slack for each upper bound that needs a row. */
  readonly columns: readonly Column[];
  /** The slacks that have a row in the tableau. Under the bounded method, those of one-variable rows have none. */
  readonly slacks: readonly number[];
  /** The last column, when it is the auxiliary variable. */
  readonly auxiliary?: number;
}

export function formOf(problem: Problem, method: Method): Form {
  const constraints = constraintsOf(problem);
  const { ranges, rows, slacks, capped } = outlineOf(problem, method);
  const names = variableNames(problem);
  const unique = namer(names);
  const columns = ranges.map((range, variable) => ownColumn(names[variable], variable, range, unique));
  for (const [index, row] of problem.rows.entries()) columns.push(slackColumn(names[columns.length], row, index));
  capped.forEach((variable, k) => {
    const index = rows[rows.length - capped.length + k];
    const meaning = `${toFraction(constraints[index].rhs).replace('-', '−')} − ${names[variable]}`;
    columns.push({ ...slackColumn(unique(`u_${names[variable]}`), constraints[index], index), meaning });
  });
  return { problem, constraints, columns, slacks };
}
