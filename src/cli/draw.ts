import { treeOf } from '../explain/worked/solution.ts';
import { InputError } from '../problem/input-error.ts';
import { hasIntegers, type Problem } from '../problem/problem.ts';
import type { SolveOptions } from '../simplex/options.ts';
import type { ProofOptions } from '../simplex/proof/proof.ts';
import { FORMULA_PREFIX } from '../simplex/rules/formula/formula-rule.ts';
import { findRule } from '../simplex/rules/list.ts';
import { solve } from '../simplex/solve.ts';
import { checkOptions, type DrawOptions, pictureText, showingOf } from '../staging/draw.ts';
import { bestOf, solvedOf } from '../staging/drawing.ts';
import { engineFor } from '../staging/engine-choice.ts';
import type { Solved } from '../staging/solved.ts';
import { type Staged, stagedOf } from '../staging/staged.ts';
import { loadReplay } from '../staging/steps.ts';
import { checkHtml, htmlOf, sourceOf } from './draw-html.ts';
import type { FileFlags } from './file-argument.ts';
import { type SolverFlags, solverOptionsOf } from './flags.ts';
import { readBytes, readingOf } from './input.ts';
import { type NotationFlags, notationFrom } from './notation-flags.ts';
import { print, warn } from './output.ts';
import { describeProgress, progressLine } from './progress.ts';
import { withProof } from './solve-proof.ts';

interface DrawFlags extends SolverFlags, FileFlags, NotationFlags, ProofOptions, Omit<DrawOptions, 'to'> {
  readonly rule: string;
  readonly maxNodes?: number;
  readonly relax?: boolean;
  readonly to?: DrawOptions['to'] | 'html';
  readonly title?: string;
  readonly decimals?: boolean;
}

/** As in the page. */
const USUAL_NODES = 1000;

export async function runDraw(file: string, flags: DrawFlags, isEngineGiven: boolean): Promise<void> {
  const { rule, relax, to = 'svg', maxNodes = USUAL_NODES, title, theme, decimals = false } = flags;
  const options = { ...flags, to: to === 'html' ? undefined : to };
  // Bad options are refused before we wait on standard input.
  findRule(rule);
  checkOptions(options);
  if (to === 'html') checkHtml(flags);
  else if (title !== undefined || decimals)
    throw new InputError('--title and --decimals are for --to html: a picture has no heading and no tableau.');

  const bytes = await readBytes(file);
  const reading = await readingOf(file, bytes, flags);
  const problem = relax && hasIntegers(reading.problem) ? relaxed(reading.problem) : reading.problem;
  const source = to === 'html' ? await sourceOf(bytes, reading, problem) : null;
  const engine = isEngineGiven || flags.phaseOne ? flags.engine : engineFor(problem);
  if (engine !== flags.engine)
    warn('note: This problem is large, so it gets the revised engine, as in the page. --engine exact overrules that.');
  const settings = { rule, ...solverOptionsOf(flags), engine };
  const solved = await solvedBy(problem, settings, flags);

  const showing = {
    ...showingOf(solved, { step: source ? 0 : 'end', ...options }),
    notation: notationFrom(flags),
    formulas: rule.startsWith(FORMULA_PREFIX) ? [rule] : [],
  };
  for (const note of viewNotes(stagedOf(solved, showing.view), flags)) warn(`note: ${note}`);
  // A projection has no whole points to mark.
  const needsTree = source !== null || problem.variables.length <= 3;
  const tree = solved.walk && needsTree ? treeOf(solved.walk, maxNodes, flags) : null;
  if (tree?.outcome.status === 'node-limit')
    warn(`note: Branch and bound stopped at ${maxNodes} nodes, so no integer optimum is marked. Raise --max-nodes.`);
  return print([
    source
      ? htmlOf(source, settings, maxNodes, { ...showing, solved, tree, title, theme, decimals })
      : pictureText(solved, { ...showing, best: bestOf(tree) }, options),
  ]);
}

/** The options that this picture has no use for, and one that it lacks. */
function viewNotes({ scenery: { frame, projection, remainder }, offersFit }: Staged, flags: DrawFlags): string[] {
  const turning = (['azimuth', 'elevation', 'perspective'] as const).filter((flag) => flags[flag] !== undefined);
  return [
    ...(frame.dimension === 2 ? turning.map((flag) => `The picture is flat, so --${flag} does nothing.`) : []),
    flags.level !== undefined && !projection.sumOf && 'A projection has no level plane, so --level does nothing.',
    offersFit &&
      !flags.fitRegion &&
      `The ${remainder ? 'gap' : 'region'} is small in this frame. --fit-region gives it one of its own.`,
  ].filter((note) => typeof note === 'string');
}

async function solvedBy(problem: Problem, settings: SolveOptions, proof: ProofOptions): Promise<Solved> {
  if (!problem.objective) warn('note: There is no objective, so this is the region alone.');
  const report = progressLine(settings.engine);
  const walked = problem.objective && solve(problem, settings, (progress) => report(() => describeProgress(progress)));
  // The proof may overturn the verdict that the picture marks.
  const walk = walked && (await withProof(walked, proof));
  if (walk) await loadReplay(walk);
  const solved = solvedOf(problem, walk);
  if (solved.enumeration.status === 'enumerated') return solved;
  if (!walk)
    throw new InputError(
      'There is nothing to draw: the region is too large, and without an objective there is no walk.',
    );
  warn('note: The polyhedron is too large to draw, so this is the path alone.');
  return solved;
}

const relaxed = (problem: Problem): Problem => ({
  ...problem,
  variables: problem.variables.map((variable) => ({ ...variable, integer: false })),
});
