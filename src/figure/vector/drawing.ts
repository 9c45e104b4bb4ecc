import type { Camera } from '../figure.ts';
import type { PlacedLabel } from '../labels/placed.ts';
import { captionLayout } from '../view/caption.ts';
import { keyShot } from '../view/key.ts';
import { placeLabels } from '../view/labels.ts';
import { cameraFor, type Pane, paneViews, type Sheet, shotsOf } from '../view/shots.ts';
import { flatten, type Shape } from './flatten.ts';

/** A picture laid flat on a sheet, ready for any format. */
export interface Drawing extends Sheet {
  readonly shapes: readonly Shape[];
  readonly labels: readonly PlacedLabel[];
}

/** A note that needs more of the sheet's height than this is left out. */
const NOTE_SHARE = 0.3;
const NOTE_MARGIN = 8;

/** The `note` is set under all the panes. */
export function drawingOf(panes: readonly Pane[], camera: Camera | null, sheet: Sheet, note = ''): Drawing {
  const { width, height, magnification } = sheet;
  const words = captionLayout({ text: note }, width / magnification);
  const needed = note ? (words.height + NOTE_MARGIN) * magnification : 0;
  const strip = needed <= NOTE_SHARE * height ? needed : 0;
  const above = { ...sheet, height: height - strip };
  const pictures = shotsOf(panes, paneViews(panes[0].figure.frame, panes.length, cameraFor(panes, camera), above));
  const bounds = { left: 0, top: above.height, width, height: strip };
  const shots = strip ? [...pictures, keyShot(words, bounds, { ...pictures[0].view, magnification })] : pictures;
  return {
    ...sheet,
    shapes: shots.flatMap(({ layers, view }) => flatten(layers, view)),
    labels: shots.flatMap(({ layers, view }) => placeLabels(layers, view)),
  };
}
