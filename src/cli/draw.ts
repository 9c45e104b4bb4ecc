import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { treeOf } from '../explain/worked/solution.ts';
import type { Reading } from '../formats/reading.ts';
import { textOf } from '../formats/text-of.ts';
import { InputError } from '../problem/input-error.ts';
import type { Problem } from '../problem/problem.ts';
import type { ProofOptions } from '../simplex/proof/proof.ts';
import { FORMULA_PREFIX } from '../simplex/rules/formula/formula-rule.ts';
import { findRule } from '../simplex/rules/list.ts';
import { solve } from '../simplex/solve.ts';
import { checkOptions, type DrawOptions, pictureText, showingOf } from '../staging/draw.ts';
import { bestOf, solvedOf } from '../staging/drawing.ts';
import { engineFor } from '../staging/engine-choice.ts';
import { loadReplay } from '../staging/steps.ts';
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

/** With the built app, beside dist/node. */
const PLAYER = join(fileURLToPath(import.meta.url), '../../app/standalone.txt');

// The page's own limits, which an HTML file's player has too.
const MOST_PIVOTS = 2 ** 25;
const NODES = { usual: 1000, most: 1_000_000 };

export async function runDraw(file: string, flags: DrawFlags, isEngineGiven: boolean): Promise<void> {
  const { rule, relax, to = 'svg', maxNodes = NODES.usual } = flags;
  const options = { ...flags, to: to === 'html' ? undefined : to };
  // Bad options are refused before we wait on standard input.
  findRule(rule);
  checkOptions(options);
  if (to === 'html') checkHtml(flags);
  else if (flags.title !== undefined || flags.decimals)
    throw new InputError('--title and --decimals are for --to html: a picture has no heading and no tableau.');

  const bytes = await readBytes(file);
  const reading = await readingOf(file, bytes, flags);
  const problem = relax ? relaxed(reading.problem) : reading.problem;
  const engine = isEngineGiven || flags.phaseOne ? flags.engine : engineFor(problem);
  if (engine !== flags.engine)
    warn(
      'note: This problem is large, so the revised engine solves it, as in the page. --engine exact overrules that.',
    );
  if (!problem.objective) warn('note: There is no objective, so this is the region alone.');
  const settings = { rule, ...solverOptionsOf(flags), engine };
  const report = progressLine(engine);
  const walked = problem.objective && solve(problem, settings, (progress) => report(() => describeProgress(progress)));
  // The proof may overturn the verdict that the picture marks.
  const walk = walked && (await withProof(walked, flags));
  if (walk) await loadReplay(walk);
  const solved = solvedOf(problem, walk);
  if (solved.enumeration.status !== 'enumerated')
    warn(`note: The polyhedron is too large to draw${walk ? ', so this is the path alone' : ''}.`);

  const tree = walk && treeOf(walk, maxNodes, flags);
  const showing = {
    ...showingOf(solved, { step: to === 'html' ? 0 : 'end', ...options }),
    notation: notationFrom(flags),
    formulas: rule.startsWith(FORMULA_PREFIX) ? [rule] : [],
  };
  if (to !== 'html') return print([pictureText(solved, { ...showing, best: bestOf(tree) }, options)]);

  const { title, theme, decimals = false } = flags;
  const stored = JSON.stringify({
    ...(await sourceOf(bytes, reading, problem)),
    settings,
    step: showing.step,
    scene: showing.view,
    algebra: { ...showing.notation, decimals },
    formulas: showing.formulas,
    integers: { maxNodes },
  });
  const { standaloneHtml } = await import('../staging/standalone.ts');
  const contents = { ...showing, solved, tree, title, theme, decimals, stored };
  return print([standaloneHtml(contents, readFileSync(PLAYER, 'utf8'))]);
}

function checkHtml({ width, height, maxNodes = 0, maxPivots }: DrawFlags): void {
  if ((width ?? height) !== undefined)
    throw new InputError('An HTML file fills its window or frame, so it takes no --width or --height.');
  if (maxNodes > NODES.most || maxPivots > MOST_PIVOTS)
    throw new InputError(`An HTML file plays up to --max-pivots ${MOST_PIVOTS} and --max-nodes ${NODES.most}.`);
  if (!existsSync(PLAYER)) throw new InputError('The app is not built. Run "npm run build" first.');
}

const relaxed = (problem: Problem): Problem =>
  problem.variables.some(({ integer }) => integer)
    ? { ...problem, variables: problem.variables.map((variable) => ({ ...variable, integer: false })) }
    : problem;

/** The user's own text, unless it says something else than what was solved. */
async function sourceOf(bytes: Uint8Array, reading: Reading, solved: Problem): Promise<{ text: string; from: string }> {
  if (solved === reading.problem) return { text: (await textOf(bytes)).text, from: reading.format };
  return { text: (await import('../formats/write.ts')).writeProblem(solved, 'text'), from: 'text' };
}
