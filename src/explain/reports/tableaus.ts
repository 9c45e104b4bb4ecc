import type { Tree } from '../../analysis/integer/tree.ts';
import { type Constraint, constraintsOf } from '../../problem/constraints.ts';
import type { Step } from '../../simplex/step.ts';
import { type NotatedWalk, notationOf } from '../notation/names.ts';
import { type AlgebraForm, presetOf } from '../notation/notation.ts';
import { type Phrase, plainText } from '../phrase.ts';
import { explainPivot } from '../pivot.ts';
import { proofSentences } from '../proof.ts';
import { type Amount, amountText } from '../tableau/amount.ts';
import { arithmeticOf } from '../tableau/arithmetic.ts';
import { formOf } from '../tableau/equations.ts';
import { transitionOf } from '../tableau/operations.ts';
import { CJ_ZJ, type TableRow, tableOf } from '../tableau/table.ts';
import { verdictOf } from '../verdict.ts';
import { stepsOf } from '../worked/solution.ts';
import { type TreeReport, treeReport } from './tree.ts';
import { DOUBLE_DIGITS, reportOf, type WalkReport } from './walk.ts';

export interface TableauReport {
  readonly phase: 1 | 2;
  /** Both are empty when the tableau is too large to list. */
  readonly columns: readonly string[];
  /** An entry for each column, then the value if the row has one. */
  readonly rows: readonly { readonly label: string; readonly entries: readonly string[] }[];
  /** The Cj header. */
  readonly costs?: readonly string[];
  /** Of the integer form. */
  readonly denominator?: string;
  /** The pivot that leaves this tableau. */
  readonly entering?: string;
  readonly leaving?: string;
  readonly reason?: string;
  readonly operations?: readonly string[];
}

/** The keys of `pivotwalk explain --json`. For an integer problem, all but `integer` are about the relaxation. */
export interface ExplainReport extends WalkReport {
  readonly notation: string;
  readonly form: AlgebraForm;
  readonly tableaus: readonly TableauReport[];
  readonly verdict: readonly string[];
  readonly integer?: TreeReport;
}

export function explainReport(walk: NotatedWalk, tree: Tree | null): ExplainReport {
  const constraints = constraintsOf(walk.problem);
  const steps = stepsOf(walk);
  return {
    ...reportOf(walk),
    notation: presetOf(notationOf(walk))?.name ?? 'custom',
    form: formOf(walk),
    tableaus: steps.map((step) => tableauReport(walk, constraints, step, steps[step.index + 1])),
    verdict: [...verdictOf(walk, constraints).map((sentence) => textOf(walk, sentence)), ...proofSentences(walk)],
    integer: tree ? treeReport(tree) : undefined,
  };
}

const textOf = ({ options }: NotatedWalk, words: Phrase): string =>
  plainText(words, options.engine !== 'exact')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replaceAll('−', '-');

function tableauReport(
  walk: NotatedWalk,
  constraints: readonly Constraint[],
  step: Step,
  following: Step | undefined,
): TableauReport {
  const { next, tableau, phase } = step;
  const table = tableau && tableOf(walk, step, tableau);
  const transition = following && transitionOf(walk, step, following);
  const arithmetic = transition && arithmeticOf(walk, transition);
  const entry = (value: Amount): string =>
    amountText(value, walk.options.engine === 'exact' ? undefined : DOUBLE_DIGITS);
  const labelOf = ({ id, label }: TableRow): string =>
    id === 'zj' ? 'Zj' : label === CJ_ZJ ? 'Cj-Zj' : textOf(walk, label);
  const costs = table?.columns.flatMap(({ cost }) => (cost ? [entry(cost)] : []));
  return {
    phase,
    columns: table?.columns.map(({ symbol }) => symbol.name) ?? [],
    rows: (table?.rows ?? []).map((row) => ({
      label: labelOf(row),
      entries: [...row.cells, ...(row.value ? [row.value] : [])].map(entry),
    })),
    costs: costs?.length ? costs : undefined,
    denominator: table?.denominator?.toString(),
    entering: next ? walk.columns[next.entering].name : undefined,
    leaving: next ? walk.columns[next.leaving].name : undefined,
    reason: next ? textOf(walk, explainPivot(walk, constraints, step, next)) : undefined,
    operations: arithmetic
      ? [...arithmetic.pivoting, ...arithmetic.following].map((line) => textOf(walk, line))
      : undefined,
  };
}
