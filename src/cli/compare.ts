import type { RuleResult } from '../analysis/compare.ts';
import { checkedLargest } from '../analysis/growth.ts';
import { resultReport } from '../explain/reports/comparison.ts';
import { comparisonCsv, growthCsv } from '../explain/reports/csv.ts';
import { jsonChunks } from '../explain/reports/json.ts';
import type { FamilyParameters } from '../problem/families/family.ts';
import { findFamily } from '../problem/families/list.ts';
import { InputError } from '../problem/input-error.ts';
import type { Problem } from '../problem/problem.ts';
import { cellsOf } from '../simplex/profile.ts';
import { findRule, RULES } from '../simplex/rules/list.ts';
import { comparisonLines, growthLines } from './compare-text.ts';
import { parametersOf } from './family-flags.ts';
import type { FileFlags } from './file-argument.ts';
import type { Range } from './flag-values.ts';
import { type SolverFlags, solverOptionsOf } from './flags.ts';
import { noteRelaxation, readProblem } from './input.ts';
import { print, printLines, showProgress } from './output.ts';
import { compareOnThreads } from './threads/compare.ts';
import { threadsFor } from './threads/helpers.ts';
import type { Plan } from './threads/walks.ts';

interface CompareFlags extends SolverFlags, FileFlags {
  readonly family?: string;
  readonly size?: Range;
  readonly dim?: Range;
  readonly noise?: string;
  readonly rules?: readonly string[];
  readonly seeds?: number;
  readonly threads?: number;
  readonly json?: boolean;
  readonly csv?: boolean;
}

/** An unknown name or a bad formula is refused before anything is read or run. */
function rulesOf({ rules = RULES.map(({ name }) => name) }: CompareFlags): readonly string[] {
  for (const rule of rules) findRule(rule);
  return rules;
}

/** A generous guess at what a walk keeps: the exact engine's dense tableau and its copies, or the sparse problem. */
function bytesFor(problem: Problem, { engine, profile }: CompareFlags): number {
  const terms = problem.rows.reduce((sum, row) => sum + row.terms.length, 0);
  return 500 * terms + (engine === 'exact' || profile === 'textbook' ? 200 * cellsOf(problem) : 0);
}

async function resultsOn(
  subject: Plan['subject'],
  rules: readonly string[],
  largest: Problem,
  flags: CompareFlags,
): Promise<RuleResult[][]> {
  const plan = { subject, rules, options: { ...solverOptionsOf(flags), seeds: flags.seeds } };
  let shown = -1;
  const results = await compareOnThreads(plan, flags.threads ?? threadsFor(bytesFor(largest, flags)), (share) => {
    const percent = Math.floor(100 * share);
    if (percent > shown) showProgress(`${percent}% of the runs`);
    shown = percent;
  });
  showProgress('');
  return results;
}

/** --seed is the rules' flag, and seeds the noise and a random family too. */
function familyParameters(family: string, flags: CompareFlags): FamilyParameters {
  const seeded = flags.noise !== undefined || findFamily(family).parameters.some(({ name }) => name === 'seed');
  return parametersOf({ ...flags, seed: seeded ? flags.seed : undefined });
}

async function compareOnFile(file: string, flags: CompareFlags): Promise<void> {
  const stray = ['family', 'size', 'dim', ...Object.keys(parametersOf(flags))].find(
    (flag) => flag !== 'seed' && flag in flags,
  );
  if (stray) throw new InputError(`--${stray} is for a family, and can't go with a file.`);
  const rules = rulesOf(flags);
  const problem = await readProblem(file, flags);
  noteRelaxation(problem);
  const [results] = await resultsOn({ problem }, rules, problem, flags);
  if (flags.csv) return print([comparisonCsv(results)]);
  if (!flags.json) return printLines(comparisonLines(results));
  return print(jsonChunks({ results: results.map((result) => resultReport(result)) }));
}

async function compareOnFamily(family: string, sizes: Range, flags: CompareFlags): Promise<void> {
  const subject = { family, ...sizes, parameters: familyParameters(family, flags) };
  const rules = rulesOf(flags);
  const bySize = await resultsOn(subject, rules, checkedLargest(family, subject), flags);
  const points = bySize.flatMap((here, k) =>
    here.map((result) => ({ ...result, dimension: sizes.from + k, progress: 1 })),
  );
  if (flags.csv) return print([growthCsv(points)]);
  if (!flags.json) return printLines(growthLines(family, points));
  const results = points.map((point) => ({ dimension: point.dimension, ...resultReport(point) }));
  return print(jsonChunks({ family, results }));
}

export async function runCompare(file: string | undefined, flags: CompareFlags): Promise<void> {
  if (file !== undefined) return compareOnFile(file, flags);
  const sizes = flags.size ?? flags.dim;
  if (flags.family && sizes) return compareOnFamily(flags.family, sizes, flags);
  throw new InputError(
    'Name a file, or a family and its sizes (--size or --dim), as in --family klee-minty --size 3..12.',
  );
}
