import type { Camera } from './figure.ts';
import type { Scenery } from './layers/scenery.ts';
import { ON_PAPER } from './paper.ts';
import { drawingOf } from './vector/drawing.ts';
import { toSvg } from './vector/svg.ts';
import { HOME } from './view/view.ts';
import { type Walked, walkPanes } from './walk.ts';

const SHEET = { width: 400, height: 330, magnification: 1.1 };
const MOST_PICTURES = 64;
const MOST_VERTICES = 300;

/** A small SVG for each step of a walk, all in one frame. Null where there would be too many, or too much in each. */
export function stepPictures(
  scenery: Scenery,
  walked: Walked,
  camera: Camera | null = null,
): (step: number) => string | null {
  if (walked.walk.pivots >= MOST_PICTURES || scenery.vertices.length > MOST_VERTICES) return () => null;
  const panesAt = walkPanes(scenery, walked);
  const unzoomed = camera && { ...HOME, azimuth: camera.azimuth, elevation: camera.elevation };
  return (step) => toSvg(drawingOf(panesAt(step), unzoomed, SHEET), ON_PAPER);
}
