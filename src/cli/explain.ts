import { notate } from '../explain/notation/names.ts';
import { jsonChunks } from '../explain/reports/json.ts';
import { explainReport } from '../explain/reports/tableaus.ts';
import { toHtml } from '../explain/worked/html.ts';
import { toLatex } from '../explain/worked/latex.ts';
import { toMarkdown } from '../explain/worked/markdown.ts';
import { checkLength, treeOf, workedSolution } from '../explain/worked/solution.ts';
import { toText } from '../explain/worked/text.ts';
import type { ProofOptions } from '../simplex/proof/proof.ts';
import { findRule } from '../simplex/rules/list.ts';
import { solve } from '../simplex/solve.ts';
import type { WORKED_FORMATS } from './explain-command.ts';
import type { FileFlags } from './file-argument.ts';
import { type SolverFlags, solverOptionsOf } from './flags.ts';
import { readProblem } from './input.ts';
import { type NotationFlags, notationFrom } from './notation-flags.ts';
import { print, printLines, warn } from './output.ts';
import { describeProgress, progressLine } from './progress.ts';
import { withProof } from './solve-proof.ts';

interface ExplainFlags extends SolverFlags, FileFlags, NotationFlags, ProofOptions {
  readonly rule: string;
  readonly maxNodes?: number;
  readonly relax?: boolean;
  readonly matrices?: boolean;
  readonly decimals?: boolean;
  readonly to?: (typeof WORKED_FORMATS)[number];
  readonly json?: boolean;
}

export async function runExplain(file: string, flags: ExplainFlags): Promise<void> {
  const { rule, maxNodes, relax, matrices, to = 'text', json } = flags;
  // A bad rule is refused before we wait on standard input.
  findRule(rule);
  const problem = await readProblem(file, flags);
  if (!problem.objective) warn('note: There is no objective, so any feasible point is optimal.');
  const report = progressLine(flags.engine);
  const walked = solve(problem, { rule, ...solverOptionsOf(flags) }, (progress) =>
    report(() => describeProgress(progress)),
  );
  checkLength(walked);
  const solved = await withProof(walked, flags);
  const notation = notationFrom(flags);
  // A program should not have to tell from the problem's size which form it gets.
  const walk = notate(solved, json ? { ...notation, form: notation.form ?? 'full' } : notation);
  const tree = relax ? null : treeOf(solved, maxNodes, flags);
  if (json) return print(jsonChunks(explainReport(walk, tree)));
  const blocks = workedSolution(walk, { tree, matrices });
  const decimals = flags.decimals || solved.options.engine !== 'exact';
  const text =
    to === 'html'
      ? toHtml(blocks, decimals, (await import('./pictures.ts')).picturesOf(walk))
      : { text: toText, markdown: toMarkdown, latex: toLatex }[to](blocks, decimals);
  return printLines([text.trimEnd()]);
}
