import type { Camera } from '../figure.ts';
import { type PlacedLabel, placeLabels } from '../view/labels.ts';
import { cameraFor, type Pane, paneViews, type Sheet, shotsOf } from '../view/shots.ts';
import { flatten, type Shape } from './flatten.ts';

/** A picture laid flat on a sheet, ready for any format. */
export interface Drawing extends Sheet {
  readonly shapes: readonly Shape[];
  readonly labels: readonly PlacedLabel[];
}

export function drawingOf(panes: readonly Pane[], camera: Camera | null, sheet: Sheet): Drawing {
  const shots = shotsOf(panes, paneViews(panes[0].figure.frame, panes.length, cameraFor(panes, camera), sheet));
  return {
    ...sheet,
    shapes: shots.flatMap(({ layers, view }) => flatten(layers, view)),
    labels: shots.flatMap(({ layers, view }) => placeLabels(layers, view)),
  };
}
