import { notate } from '../explain/notation/names.ts';
import { walkJson } from '../explain/reports/json.ts';
import { titleOf } from '../formats/list.ts';
import { summaryOf } from '../formats/summary.ts';
import { InputError } from '../problem/input-error.ts';
import { hasIntegers } from '../problem/problem.ts';
import type { ProofOptions } from '../simplex/proof/proof.ts';
import { findRule } from '../simplex/rules/list.ts';
import { solve } from '../simplex/solve.ts';
import type { FileFlags } from './file-argument.ts';
import { type SolverFlags, solverOptionsOf } from './flags.ts';
import { readBytes, readingOf } from './input.ts';
import { type NotationFlags, notationFrom } from './notation-flags.ts';
import { print, printLines, warn } from './output.ts';
import { describeProgress, progressLine } from './progress.ts';
import { withProof } from './solve-proof.ts';
import { walkLines } from './solve-text.ts';

interface SolveFlags extends SolverFlags, FileFlags, NotationFlags, ProofOptions {
  readonly rule: string;
  readonly maxNodes?: number;
  readonly relax?: boolean;
  readonly trace?: boolean;
  readonly json?: boolean;
}

export async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  const { rule, maxNodes, relax, proof, proofLimit, trace = false, json = false } = flags;
  const options = { rule, ...solverOptionsOf(flags) };
  // A bad rule is refused before we wait on standard input.
  findRule(rule);
  const { problem, format } = await readingOf(file, await readBytes(file), flags);
  if (!problem.objective) warn('note: There is no objective, so any feasible point is optimal.');
  const branches = !relax && hasIntegers(problem);
  if (branches && trace)
    throw new InputError('Branch and bound has no single path to trace. Add --relax to trace the relaxation.');
  if (branches) {
    const { solveInteger } = await import('./solve-integer.ts');
    await solveInteger(problem, { ...options, maxNodes, proof, proofLimit }, json);
  } else {
    const report = progressLine(options.engine);
    const walked = solve(problem, options, (progress) => report(() => describeProgress(progress)));
    const solved = await withProof(walked, flags);
    const walk = flags.notation ? notate(solved, notationFrom(flags)) : solved;
    await (json ? print(walkJson(walk, { trace })) : printLines(walkLines(walk, { trace })));
  }
  // Last, so that the first line stays the verdict.
  if (!json) await printLines(['', `Read as ${titleOf(format)}: ${summaryOf(problem)}`]);
}
