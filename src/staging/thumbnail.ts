import { type Drawing, drawingOf } from '../figure/vector/drawing.ts';
import { openingCamera } from '../figure/view/view.ts';
import { panesAt } from './drawing.ts';
import type { Solved } from './solved.ts';

// Shown at half this size, which thins the lines and the margins.
const SHEET = { width: 360, height: 250, magnification: 1.25 };
// A solid's view keeps a margin for labels.
const SOLID_ZOOM = 1.12;

/** The end of the walk in the opening view, with nothing that needs reading. */
export function thumbnailOf(solved: Solved): Drawing {
  const [{ id, figure }] = panesAt(solved, {});
  const layers = figure.layers
    .filter((layer) => layer.id !== 'level')
    .map((layer) => ({ ...layer, marks: layer.marks.filter(({ kind }) => kind !== 'label') }));
  const frame = { ...figure.frame, axisNames: [] };
  const camera = { ...openingCamera(frame), zoom: frame.dimension === 3 ? SOLID_ZOOM : 1 };
  return drawingOf([{ id, figure: { frame, layers } }], camera, SHEET);
}
