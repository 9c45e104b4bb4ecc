import type { Tree } from '../../../analysis/integer/tree.ts';
import { checkLength } from '../../../explain/worked/solution.ts';
import type { Palette } from '../../../figure/figure.ts';
import { toStl } from '../../../figure/stl.ts';
import { type Drawing, drawingOf } from '../../../figure/vector/drawing.ts';
import { toSvg } from '../../../figure/vector/svg.ts';
import { toTikz } from '../../../figure/vector/tikz.ts';
import type { WritableFormat } from '../../../formats/write.ts';
import { extCaveats, writeExt } from '../../../formats/write-cdd.ts';
import type { Polyhedron } from '../../../polyhedron/polyhedron.ts';
import { attemptAsync } from '../../../problem/failure.ts';
import { InputError } from '../../../problem/input-error.ts';
import { hasIntegers } from '../../../problem/problem.ts';
import { paletteOf } from '../../../scene/palette.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { SHORTER_SIDE, sheetLike } from '../../../staging/draw.ts';
import { download } from '../../parts/controls/download.ts';
import type { Picture } from '../../parts/stage/picture.ts';
import { branching } from '../../state/branching.ts';
import { currentDocument } from '../../state/history.ts';
import { positionWithin } from '../../state/player.ts';
import { provedWalk } from '../../state/proof.ts';
import { isCurrent, type Solution, useDerived } from '../../state/solution.ts';
import { askOnce } from '../../state/workers/ask-once.ts';
import { fetchAround, isFetched } from '../../state/workers/fetch-steps.ts';
import { spawnMethodsWorker, spawnWalkWorker } from '../../state/workers/spawn.ts';
import { spawnWriteWorker } from '../../state/workers/spawn-write.ts';
import type { Compute } from '../../state/workers/use-computed.ts';
import type { WalkWorker } from '../../state/workers/walk.worker.ts';
import type { Markup, WriteWorker } from '../../state/workers/write.worker.ts';
import { paint } from './paint.ts';
import { contentsOf, fetchPlayer } from './standalone.ts';

export interface PictureChoice {
  readonly width: number;
  readonly height: number;
  /** Null on a tab without one. */
  readonly picture: Picture | null;
  readonly onProgress: (share: number) => void;
  readonly signal: AbortSignal;
}

type Saved = readonly string[] | undefined;

export interface Export {
  readonly title: string;
  /** Gives what the user should know about the file, if anything. */
  readonly save: (choice: PictureChoice) => Saved | Promise<Saved>;
}

const MOST_JSON_VALUES = 5e6;

function refuse(reason: string): never {
  throw new InputError(reason);
}

function solution(): Solution {
  const shown = useDerived.getState().solution ?? refuse('There is no problem yet.');
  return isCurrent(shown) ? shown : refuse('The text has an error, or is still being solved.');
}

const wholeSolution = (): Solution => solution().whole ?? solution();

const walk = (of = solution()): Walk =>
  of.walk ?? refuse('There is no walk: the problem has no objective, or was not solved.');
const palette = (): Palette => paletteOf(document.documentElement);

function polyhedron(): Polyhedron {
  const { enumeration } = solution();
  return enumeration.status === 'enumerated' ? enumeration.polyhedron : refuse(enumeration.reason);
}

/** The page's picture as it is now, at any position, on a sheet of the chosen shape. */
function drawer(
  { width, height, picture }: PictureChoice,
  shorterSide = SHORTER_SIDE.screen,
): (position?: number) => Drawing {
  const { panesAt, length, note } = picture ?? refuse('This tab has no polyhedron. Its chart is saved beside it.');
  const { camera } = currentDocument().scene;
  const [sheet, words] = [sheetLike(width, height, shorterSide), note()];
  return (position = positionWithin(length)) => drawingOf(panesAt(position), camera, sheet, words);
}

const canvasOf = (width: number, height: number): HTMLCanvasElement =>
  Object.assign(document.createElement('canvas'), { width, height });

async function savePng(choice: PictureChoice): Promise<undefined> {
  const canvas = canvasOf(choice.width, choice.height);
  paint(canvas, drawer(choice)(), palette());
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  download('picture.png', blob ?? refuse('This browser can’t make a picture of that size.'), 'image/png');
}

async function saveVideo(choice: PictureChoice): Promise<undefined> {
  // Encoders want even sides, and give up far above 1080p.
  const shrink = Math.min(1, 1920 / Math.max(choice.width, choice.height));
  const canvas = canvasOf(2 * Math.round((shrink * choice.width) / 2), 2 * Math.round((shrink * choice.height) / 2));
  const [drawingAt, colours] = [drawer(choice), palette()];
  const { film } = await import('./video.ts');
  const filmed = (fetch?: (position: number) => Promise<void>): ReturnType<typeof film> =>
    film(
      canvas,
      choice.picture?.length ?? 0,
      async (position) => {
        await fetch?.(position);
        paint(canvas, drawingAt(position), colours);
      },
      choice,
    );
  const { data, ending } = await withSteps(filmed, choice.signal);
  download(`walk.${ending}`, data, `video/${ending}`);
}

/** Of a heavy walk on show, `use` is given a way to have each position's step replayed in a worker. */
function withSteps<T>(
  use: (fetch?: (position: number) => Promise<void>) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  const { solution: shown, replayed } = useDerived.getState();
  if (!shown?.walk || replayed === null || currentDocument().view.tab !== 'walk') return use();
  const trailed = { walk: shown.walk, trail: shown.trail };
  const compute: Compute<T, WalkWorker> = (worker) =>
    attemptAsync(() =>
      use((position) => {
        // Asking for the step on show keeps it from being forgotten.
        isFetched(trailed, replayed);
        return fetchAround(worker, trailed, Math.min(Math.floor(position), trailed.walk.pivots));
      }),
    );
  return ask(spawnWalkWorker, compute, signal);
}

async function ask<T, Api>(spawn: () => Worker, compute: Compute<T, Api>, signal?: AbortSignal): Promise<T> {
  const result = await askOnce(spawn, compute, signal);
  return result.ok ? result.value : refuse(result.failure.message);
}

const written = <T>(compute: Compute<T, WriteWorker>, signal?: AbortSignal): Promise<T> =>
  ask(spawnWriteWorker, compute, signal);

const treeOf = async (solved: Walk, signal?: AbortSignal): Promise<Tree | null> =>
  hasIntegers(solved.problem)
    ? ask(spawnMethodsWorker, branching(solved, currentDocument().integers.maxNodes), signal)
    : null;

export async function saveStandalone({ signal }: { signal?: AbortSignal } = {}): Promise<string[]> {
  const [document, shown, whole] = [currentDocument(), solution(), wholeSolution()];
  if (shown.failure) refuse(shown.failure.message);
  // A student who is still pivoting is not told the answer.
  const tree = whole.walk && whole.walk.outcome.status !== 'paused' ? await treeOf(whole.walk, signal) : null;
  const proved = { ...shown, walk: shown.walk && (await provedWalk(shown.walk, signal)) };
  const [contents, player] = [contentsOf(proved, document, tree), await fetchPlayer()];
  download('figure.html', await written((worker) => worker.standalone(contents, player), signal), 'text/html');
  return document.view.tab === 'walk' ? [] : ['The file holds the walk of the Walk tab, and nothing of this tab.'];
}

export const STANDALONE: Export = { title: 'Interactive figure', save: saveStandalone };

/** Of the problem as written, also while a node or cuts are on show. */
const workedAs = (title: string, name: string, markup: Markup, type = 'text/plain'): Export => ({
  title,
  async save({ signal }): Promise<undefined> {
    const [{ algebra, scene }, whole] = [currentDocument(), wholeSolution()];
    checkLength(walk(whole));
    const solved = { ...whole, walk: await provedWalk(walk(whole), signal) };
    const tree = await treeOf(solved.walk, signal);
    download(name, await written((worker) => worker.worked(markup, solved, { algebra, scene }, tree), signal), type);
  },
});

async function saveJson({ signal }: PictureChoice): Promise<undefined> {
  const { pivots, problem } = walk();
  if (pivots * problem.variables.length > MOST_JSON_VALUES)
    refuse('This walk is too long to save from the page. "pivotwalk solve --trace --json" writes any walk.');
  const { algebra } = currentDocument();
  const proved = await provedWalk(walk(), signal);
  download('walk.json', await written((worker) => worker.json(proved, algebra), signal), 'application/json');
}

const file = (
  title: string,
  name: string,
  content: (choice: PictureChoice) => string,
  type = 'text/plain',
): Export => ({
  title,
  save(choice): undefined {
    download(name, content(choice), type);
  },
});

export const PICTURE_EXPORTS: readonly Export[] = [
  { title: 'PNG', save: savePng },
  file('SVG', 'picture.svg', (choice) => toSvg(drawer(choice)(), palette()), 'image/svg+xml'),
  file('TikZ', 'picture.tex', (choice) => toTikz(drawer(choice, SHORTER_SIDE.print)(), palette())),
  { title: 'Video', save: saveVideo },
];

export const SOLUTION_EXPORTS: readonly Export[] = [
  workedAs('HTML', 'solution.html', 'html', 'text/html'),
  workedAs('LaTeX', 'solution.tex', 'latex'),
  workedAs('Markdown', 'solution.md', 'markdown', 'text/markdown'),
  { title: 'JSON', save: saveJson },
];

const problemAs = (title: string, format: WritableFormat, ending: string = format): Export => ({
  title,
  async save({ signal }): Promise<Saved> {
    const { problem } = wholeSolution();
    const { text, caveats } = await written((worker) => worker.problem(problem, format), signal);
    download(`problem.${ending}`, text, 'application/octet-stream');
    return caveats;
  },
});

export const PROBLEM_EXPORTS: readonly Export[] = [
  problemAs('Text', 'text', 'txt'),
  problemAs('LP', 'lp'),
  problemAs('MPS', 'mps'),
  problemAs('.ine', 'ine'),
  {
    title: '.ext',
    save(): Saved {
      const text = writeExt({ ...polyhedron(), points: polyhedron().vertices.map(({ point }) => point) });
      download('problem.ext', text, 'application/octet-stream');
      return extCaveats(solution().problem);
    },
  },
  file('STL', 'solid.stl', () => toStl(polyhedron(), currentDocument().scene.trueScale), 'model/stl'),
];
