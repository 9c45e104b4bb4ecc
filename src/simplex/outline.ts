import { compare, div, sign } from '../math/rational.ts';
import type { Problem, Row } from '../problem/problem.ts';
import type { Bound, Range } from './columns.ts';
import type { Method } from './options.ts';

/** Which constraints become rows of the tableau, and which become bounds. Constraints go by constraintsOf(problem). */
export interface Outline {
  /** By own variable. An upper bound that has a row is left out. */
  readonly ranges: readonly Range[];
  /** The problem's rows that are no bounds, then the upper bounds that need a row. */
  readonly rows: readonly number[];
  /** The column of each one's slack. */
  readonly slacks: readonly number[];
  /** The variables of those upper bounds. */
  readonly capped: readonly number[];
}

export function outlineOf(problem: Problem, method: Method): Outline {
  const [own, height] = [problem.variables.length, problem.rows.length];
  const isBound = problem.rows.map(({ terms }) => method === 'bounded' && terms.length === 1);
  const ranges = tightestRanges(problem, isBound);
  const capped: number[] = [];
  const caps: number[] = [];
  for (let variable = 0; variable < own; variable++) {
    const { lower, upper } = ranges[variable];
    if (!lower || !upper) continue;
    const width = compare(upper.value, lower.value);
    // Crossed bounds get a row under every method, and phase I finds that it can't be met.
    if (width === 0 || (width > 0 && method === 'bounded')) continue;
    ranges[variable] = { lower, upper: null };
    if (upper.constraint < height) isBound[upper.constraint] = false;
    else {
      capped.push(variable);
      caps.push(upper.constraint);
    }
  }
  const rows: number[] = [];
  const slacks: number[] = [];
  for (let row = 0; row < height + caps.length; row++) {
    if (row < height && isBound[row]) continue;
    rows.push(row < height ? row : caps[row - height]);
    slacks.push(own + row);
  }
  return { ranges, rows, slacks, capped };
}

/** What a constraint on one variable says about it. */
export function rangeOf({ terms: [{ coefficient }], relation, rhs }: Row, constraint: number): Range {
  const bound = { value: div(rhs, coefficient), constraint };
  if (relation === '=') return { lower: bound, upper: bound };
  return (relation === '>=') === sign(coefficient) > 0 ? { lower: bound, upper: null } : { lower: null, upper: bound };
}

/** Of equal bounds the earlier constraint counts, so a row before the variable's own bound. */
function tightestRanges({ variables, rows }: Problem, isBound: readonly boolean[]): Range[] {
  let constraint = rows.length;
  const ranges: Range[] = [];
  for (const { lower, upper } of variables) {
    ranges.push({
      lower: lower && { value: lower, constraint: constraint++ },
      upper: upper && { value: upper, constraint: constraint++ },
    });
  }
  for (let row = rows.length - 1; row >= 0; row--) {
    if (!isBound[row]) continue;
    const { variable } = rows[row].terms[0];
    const { lower, upper } = rangeOf(rows[row], row);
    ranges[variable] = {
      lower: tighter(lower, ranges[variable].lower, 1),
      upper: tighter(upper, ranges[variable].upper, -1),
    };
  }
  return ranges;
}

function tighter(earlier: Bound | null, later: Bound | null, inward: number): Bound | null {
  if (!earlier || !later) return earlier ?? later;
  return compare(later.value, earlier.value) === inward ? later : earlier;
}
