import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Format, Reading } from '../formats/reading.ts';
import { textOf } from '../formats/text-of.ts';
import { writeProblem } from '../formats/write.ts';
import { InputError } from '../problem/input-error.ts';
import type { Problem } from '../problem/problem.ts';
import type { SolveOptions } from '../simplex/options.ts';
import { type Contents, checkRoom, standaloneHtml } from '../staging/standalone.ts';

/** With the built app, beside dist/node. */
const PLAYER = join(fileURLToPath(import.meta.url), '../../app/standalone.txt');

// The page's own limits, which the file's player has too.
const MOST_PIVOTS = 2 ** 25;
const MOST_NODES = 1_000_000;

export function checkHtml(flags: { width?: number; height?: number; maxNodes?: number; maxPivots: number }): void {
  const { width, height, maxNodes = 0, maxPivots } = flags;
  if ((width ?? height) !== undefined)
    throw new InputError('An HTML file fills its window or frame, so it takes no --width or --height.');
  if (maxNodes > MOST_NODES || maxPivots > MOST_PIVOTS)
    throw new InputError(`An HTML file plays up to --max-pivots ${MOST_PIVOTS} and --max-nodes ${MOST_NODES}.`);
  if (!existsSync(PLAYER)) throw new InputError('The app is not built. Run "npm run build" first.');
}

export interface Source {
  readonly text: string;
  readonly from: Format;
}

/** The user's own text, unless another problem is drawn than it states. One that can't fit is refused before the solve. */
export async function sourceOf(bytes: Uint8Array, { problem, format }: Reading, drawn: Problem): Promise<Source> {
  const source: Source =
    drawn === problem
      ? { text: (await textOf(bytes)).text, from: format }
      : { text: writeProblem(drawn, 'text'), from: 'text' };
  checkRoom(source.text, readFileSync(PLAYER, 'utf8'));
  return source;
}

/** With the page's document for these choices. */
export function htmlOf(
  source: Source,
  settings: SolveOptions,
  maxNodes: number,
  contents: Omit<Contents, 'stored'>,
): string {
  const { step, view, notation, decimals, formulas } = contents;
  const algebra = { ...notation, decimals };
  const stored = JSON.stringify({ ...source, settings, step, scene: view, algebra, formulas, integers: { maxNodes } });
  return standaloneHtml({ ...contents, stored }, readFileSync(PLAYER, 'utf8'));
}
