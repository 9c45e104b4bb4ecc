import { counted } from '../explain/phrase.ts';
import type { Camera } from '../figure/figure.ts';
import type { Projection } from '../figure/geometry/projection.ts';
import { IN_THE_DARK, ON_PAPER } from '../figure/paper.ts';
import { toSvg } from '../figure/vector/svg.ts';
import { toTikz } from '../figure/vector/tikz.ts';
import { ZOOM_RANGE } from '../figure/view/moves.ts';
import type { Sheet } from '../figure/view/shots.ts';
import { InputError } from '../problem/input-error.ts';
import { drawingAt, type Showing } from './drawing.ts';
import type { Solved } from './solved.ts';
import { stagedOf } from './staged.ts';
import { lengthOf } from './steps.ts';

// A picture as the command and the library are asked for it: by names and degrees, and checked.

export interface DrawOptions {
  readonly to?: 'svg' | 'tikz';
  /** After this many pivots. The end by default. */
  readonly step?: number | 'end';
  /** In pixels. TikZ takes only their ratio. */
  readonly width?: number;
  readonly height?: number;
  readonly theme?: 'light' | 'dark';
  /** In degrees. By default the path faces the viewer. */
  readonly azimuth?: number;
  readonly elevation?: number;
  readonly zoom?: number;
  readonly trueScale?: boolean;
  readonly perspective?: boolean;
  /** The camera turns with the walk. */
  readonly follow?: boolean;
  /** Frame the region, and leave the origin out. */
  readonly fitRegion?: boolean;
  /** The objective's value on the level line or plane. By default the step's. */
  readonly level?: number;
  readonly projection?: Projection['kind'];
  /** The names of three variables to project onto. */
  readonly variables?: readonly string[];
  /** False leaves out the words under a projection or an empty region. */
  readonly caption?: boolean;
}

export const SIDES = { min: 100, max: 8000 };

/** Marks are sized for a picture whose shorter side is about this long. */
export const SHORTER_SIDE = { screen: 720, print: 500 };

/** A sheet of this shape. */
export function sheetLike(width: number, height: number, shorterSide: number): Sheet {
  const scale = shorterSide / Math.min(width, height);
  return { width: Math.round(width * scale), height: Math.round(height * scale), magnification: 1 };
}

function checkRange(what: string, value: number | undefined, least: number, most: number): void {
  if (value !== undefined && !(value >= least && value <= most))
    throw new InputError(`The ${what} must be from ${least} to ${most}, not ${value}.`);
}

/** All that can be checked without the problem. */
export function checkOptions({ to = 'svg', theme = 'light', step = 0, ...options }: DrawOptions): void {
  if (to !== 'svg' && to !== 'tikz') throw new InputError(`Unknown format "${to}". Choose from svg, tikz.`);
  if (theme !== 'light' && theme !== 'dark') throw new InputError(`Unknown theme "${theme}". Choose from light, dark.`);
  if (step !== 'end' && !(Number.isInteger(step) && step >= 0))
    throw new InputError(`The step must be a whole number from 0 up, or "end", not ${step}.`);
  checkRange('width', options.width, SIDES.min, SIDES.max);
  checkRange('height', options.height, SIDES.min, SIDES.max);
  checkRange('azimuth', options.azimuth, -360, 360);
  checkRange('elevation', options.elevation, -90, 90);
  checkRange('zoom', options.zoom, ZOOM_RANGE[0], ZOOM_RANGE[1]);
  if (!Number.isFinite(options.level ?? 0)) throw new InputError(`The level must be a number, not ${options.level}.`);
}

/** Refuses what this problem can't show, rather than draw something else. */
export function showingOf(solved: Solved, options: DrawOptions): Required<Pick<Showing, 'step' | 'view'>> {
  const { step = 'end', trueScale, perspective, follow, fitRegion, level, projection } = options;
  checkStep(solved, step);
  const variables = options.variables && variablesNamed(solved, options.variables, projection);
  const view = { trueScale, perspective, follow, fitRegion, level, projection, variables };
  const { projections, scenery, camera } = stagedOf(solved, view);
  if (projection && scenery.projection.kind !== projection) {
    const kinds = projections.map(({ kind }) => kind).join(', ');
    throw new InputError(`The projection ${projection} does not fit this problem and rule. Choose from ${kinds}.`);
  }
  return { step, view: { ...view, camera: turned(camera, options) } };
}

function checkStep({ walk }: Solved, step: number | 'end'): void {
  if (step === 'end' || step <= lengthOf(walk)) return;
  const why = walk
    ? `the walk has ${counted(walk.pivots, 'pivot')}${lengthOf(walk) > walk.pivots ? ' and a ray' : ''}, so its last step is ${lengthOf(walk)}`
    : 'without an objective there is no walk';
  throw new InputError(`There is no step ${step}: ${why}.`);
}

function variablesNamed({ problem }: Solved, names: readonly string[], projection = 'variables'): number[] {
  const all = problem.variables.map(({ name }) => name);
  if (all.length <= 3) throw new InputError(`With ${counted(all.length, 'variable')} there are none to choose.`);
  if (projection !== 'variables') throw new InputError(`The projection ${projection} takes no variables.`);
  const unknown = names.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new InputError(`The problem has no variable "${unknown}".`);
  if (names.length !== 3 || new Set(names).size !== 3)
    throw new InputError(`Name three different variables, such as ${all.slice(0, 3).join(',')}.`);
  return names.map((name) => all.indexOf(name));
}

/** Null leaves the opening view as it is. */
function turned(opening: Camera, { azimuth, elevation, zoom }: DrawOptions): Camera | null {
  if ((azimuth ?? elevation ?? zoom) === undefined) return null;
  const radians = (degrees: number | undefined, usual: number): number =>
    degrees === undefined ? usual : (degrees * Math.PI) / 180;
  return {
    ...opening,
    azimuth: radians(azimuth, opening.azimuth),
    elevation: radians(elevation, opening.elevation),
    zoom: zoom ?? opening.zoom,
  };
}

/** The text of an SVG or a TikZ picture. */
export function pictureText(solved: Solved, shown: Showing, options: DrawOptions): string {
  const { to, theme, width = 820, height = 720, caption = true } = options;
  const showing = { ...shown, caption };
  const palette = theme === 'dark' ? IN_THE_DARK : ON_PAPER;
  if (to === 'tikz') return toTikz(drawingAt(solved, showing, sheetLike(width, height, SHORTER_SIDE.print)), palette);
  // A small picture keeps its letters readable, as the page does on a phone.
  const magnification = Math.max(1, Math.min(width, height) / SHORTER_SIDE.screen);
  return `${toSvg(drawingAt(solved, showing, { width, height, magnification }), palette)}\n`;
}
