import { strToU8, zlibSync } from 'fflate';
import type { Tree } from '../analysis/integer/tree.ts';
import { paragraph } from '../explain/blocks.ts';
import { notate } from '../explain/notation/names.ts';
import { STANDARD } from '../explain/notation/notation.ts';
import { htmlArticle, htmlText } from '../explain/worked/html.ts';
import { briefStatement, outlineOf } from '../explain/worked/outline.ts';
import { STYLE } from '../explain/worked/style.ts';
import { ON_PAPER } from '../figure/paper.ts';
import { toSvg } from '../figure/vector/svg.ts';
import { InputError } from '../problem/input-error.ts';
import { bestOf, drawingAt, positionOf, type Showing } from './drawing.ts';
import { pictureNote } from './picture-note.ts';
import type { Solved } from './solved.ts';
import { stagedOf } from './staged.ts';
import { stepOf } from './steps.ts';

// One HTML file that needs nothing else. It holds the user's work and not the walk, which its player makes again.

export const MOST_BYTES = 1_500_000;

export interface Contents extends Omit<Showing, 'best' | 'caption'> {
  readonly solved: Solved;
  /** Of a problem with integer variables. */
  readonly tree: Tree | null;
  readonly decimals: boolean;
  readonly title?: string;
  /** Without one, the reader's system chooses. */
  readonly theme?: 'light' | 'dark';
  /** The JSON of the page's document, which the player opens. A key that is left out has its default. */
  readonly stored: string;
}

const SHEET = { width: 640, height: 540, magnification: 1 };

// Where scripts run, a small problem's player is there before the still would show.
const STILL_STYLE = `
#still { min-height: 100vh; padding: 1em 0; background: #fff; }
#still figure { max-width: 36em; margin: 0 auto; }
#still .worked { padding-block: 0; }
#still :is(figcaption, .unscripted) { color: #59637a; font-size: 0.85em; }
@keyframes unseen { from, to { visibility: hidden; } }
@media (scripting: enabled) { #still { animation: unseen 0.7s; } }
`;

const bytesOf = (text: string): number => strToU8(text).length;

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e4) / 100} MB`;

/** Like a link's fragment. In Base64, nothing of a user's text can be taken for markup. */
const packed = (stored: string): string =>
  `#s=${btoa(Array.from(zlibSync(strToU8(stored), { level: 9 }), (byte) => String.fromCharCode(byte)).join(''))}`;

function roomBeside(bytes: number, work: string): number {
  if (bytes < MOST_BYTES) return MOST_BYTES - bytes;
  throw new InputError(
    `The file would take ${megabytes(bytes)}, and the limit is ${megabytes(MOST_BYTES)}. The problem alone takes ${megabytes(work.length)}, compressed. SVG and TikZ have no limit.`,
  );
}

/** Refuses a problem's text that can't fit, before it is solved. */
export function checkRoom(text: string, player: string): void {
  const work = packed(text);
  roomBeside(work.length + bytesOf(player), work);
}

/** `player` is the style and script that the build makes of src/app/standalone. */
export function standaloneHtml(contents: Contents, player: string): string {
  const { solved, tree, theme, notation = STANDARD } = contents;
  const { walk, whole } = solved;
  const { problem } = whole ?? solved;
  const title = contents.title ?? problem.title ?? 'A linear program';
  const decimals = contents.decimals || walk?.options.engine === 'revised';
  // At the start there is no path yet, and a still can't be played.
  const step = contents.step || 'end';
  const index = positionOf(step, walk?.pivots ?? 0);
  const note = pictureNote(solved, stagedOf(solved, contents.view).scenery, true);
  const statement = htmlArticle(
    [...(note ? [paragraph([note])] : []), ...briefStatement('The problem', problem)],
    false,
  );
  const blocks = walk && outlineOf(notate(walk, notation), stepOf(walk, index), tree, whole !== null);
  const outline = blocks ? htmlArticle(blocks, decimals) : '';
  const work = packed(contents.stored);
  const fileWith = (figure: string): string => `<!doctype html>
<html lang="en"${theme ? ` data-theme="${theme}"` : ''}>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Pivotwalk">
<title>${htmlText(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}${STILL_STYLE}</style>
<main id="still">
<div class="worked">
<h1>${htmlText(title)}</h1>
${figure}
<p class="unscripted">This is a still. Open the file in a browser to ${walk ? 'play the walk' : 'explore the region'}.</p>
</div>
${statement}
${outline}
</main>
<div id="root"></div>
<script type="text/plain" id="document">${work}</script>
${player}</html>
`;

  const bare = fileWith('');
  const room = roomBeside(bytesOf(bare), work);
  for (const [drawn, caption] of plainerPictures(solved)) {
    const svg = toSvg(drawingAt(drawn, { ...contents, step, best: bestOf(tree) }, SHEET), ON_PAPER);
    const figure = `<figure>${svg}${caption && `<figcaption>To keep the file small, ${caption}.</figcaption>`}</figure>`;
    if (bytesOf(figure) < room) return fileWith(figure);
  }
  return bare;
}

const POINTS_KEPT = 128;

/** The whole picture, then ever less of it. */
function* plainerPictures(solved: Solved): Generator<[Solved, string]> {
  yield [solved, ''];
  const { walk, trail, enumeration } = solved;
  if (!walk) return;
  const pathAlone = { ...solved, enumeration: { status: 'too-large', reason: '' } } as const;
  if (enumeration.status === 'enumerated') yield [pathAlone, 'this is the path without its region'];
  const stride = Math.ceil(trail.length / POINTS_KEPT);
  const sample = trail.filter((_, k) => k % stride === 0 || k === trail.length - 1);
  if (stride > 1) yield [{ ...pathAlone, trail: sample }, 'this is a sample of the path alone'];
}
