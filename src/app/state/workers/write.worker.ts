import { expose } from 'comlink';
import type { Tree } from '../../../analysis/integer/tree.ts';
import { notate } from '../../../explain/notation/names.ts';
import type { Notation } from '../../../explain/notation/notation.ts';
import { walkJson } from '../../../explain/reports/json.ts';
import { htmlArticle, toHtml } from '../../../explain/worked/html.ts';
import { toLatex } from '../../../explain/worked/latex.ts';
import { toMarkdown } from '../../../explain/worked/markdown.ts';
import { exerciseSheet } from '../../../explain/worked/solution.ts';
import { write } from '../../../formats/write.ts';
import { type Attempt, attempt, attemptAsync } from '../../../problem/failure.ts';
import type { SolveOptions } from '../../../simplex/options.ts';
import { solve } from '../../../simplex/solve.ts';
import type { Walk } from '../../../simplex/walk.ts';
import type { Solved } from '../../../staging/solved.ts';
import { type Contents, standaloneHtml } from '../../../staging/standalone.ts';
import { loadReplay } from '../../../staging/steps.ts';
import { type Look, type Worked, workedOf } from './worked.ts';

// Whatever is written from all of a walk, or all of a problem.

const SETTERS = { html: toHtml, article: htmlArticle, latex: toLatex, markdown: toMarkdown };

export type Markup = keyof typeof SETTERS;

const set = (markup: Markup, { walk }: Solved, work: () => Worked): Promise<Attempt<string>> =>
  attemptAsync(async () => {
    if (walk) await loadReplay(walk);
    const { blocks, decimals, pictures } = work();
    return SETTERS[markup](blocks, decimals, pictures);
  });

const api = {
  worked: (markup: Markup, solved: Solved & { walk: Walk }, look: Look, tree: Tree | null): Promise<Attempt<string>> =>
    set(markup, solved, () => workedOf(solved, solved.walk, look, tree)),
  exercise: (markup: Markup, solved: Solved, look: Look, options: SolveOptions): Promise<Attempt<string>> =>
    set(markup, solved, () => workedOf(solved, solve(solved.problem, options), look, null, exerciseSheet)),
  standalone: (contents: Contents, player: string): Promise<Attempt<string>> =>
    attemptAsync(async () => {
      if (contents.solved.walk) await loadReplay(contents.solved.walk);
      return standaloneHtml(contents, player);
    }),
  json: (walk: Walk, notation: Notation): Attempt<Blob> =>
    attempt(() => new Blob([...walkJson(notate(walk, notation), { trace: true })])),
  problem: (...given: Parameters<typeof write>): Attempt<ReturnType<typeof write>> => attempt(() => write(...given)),
};

export type WriteWorker = typeof api;

expose(api);
