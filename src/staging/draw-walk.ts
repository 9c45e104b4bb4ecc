import { replay } from '../simplex/replay.ts';
import type { Walk } from '../simplex/walk.ts';
import { checkOptions, type DrawOptions, pictureText, showingOf } from './draw.ts';
import { solvedOf } from './drawing.ts';
import { replayWith } from './steps.ts';

/** The picture that the page would show of a walk, as the text of an SVG file or of TikZ. */
export function draw(walk: Walk, options: DrawOptions = {}): string {
  checkOptions(options);
  replayWith(replay);
  const solved = solvedOf(walk.problem, walk);
  return pictureText(solved, showingOf(solved, options), options);
}
