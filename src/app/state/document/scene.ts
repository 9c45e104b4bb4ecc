import * as v from 'valibot';
import type { Camera, Frame, Point } from '../../../figure/figure.ts';
import { PROJECTIONS } from '../../../figure/geometry/projection.ts';
import { ZOOM_RANGE } from '../../../figure/view/moves.ts';
import { HOME } from '../../../figure/view/view.ts';
import type { Facing } from '../../../staging/view-choice.ts';
import { count, finite, flag, list, oneOf, orNull, type Schema, section } from './values.ts';

const point: Schema<Point> = v.tuple([finite, finite, finite]);

const camera: Schema<Camera> = v.object({
  azimuth: finite,
  elevation: finite,
  zoom: v.pipe(finite, v.minValue(ZOOM_RANGE[0]), v.maxValue(ZOOM_RANGE[1])),
  pan: v.tuple([finite, finite]),
});

const facing: Schema<Facing> = v.object({
  azimuth: finite,
  elevation: finite,
  constraints: orNull(count),
  directions: v.optional(v.pipe(v.array(v.array(finite)), v.length(2))),
});

const frame: Schema<Frame> = v.object({
  min: point,
  max: point,
  dimension: v.picklist([2, 3]),
  outline: list(point),
  axisNames: list(v.string()),
  trueScale: v.boolean(),
  facing: v.optional(v.object({ azimuth: finite, elevation: finite })),
  perspective: v.optional(v.boolean()),
});

/** The keys of a `ViewChoice`, which says what they mean, and two of the walk's own. */
export const scene = section({
  camera: orNull(camera),
  facing: orNull(facing),
  trueScale: flag(false),
  perspective: flag(false),
  fitRegion: flag(false),
  projection: orNull(v.picklist(PROJECTIONS)),
  fallback: oneOf('principal', 'variables'),
  variables: list(count),
  frame: orNull(frame),
  /** The objective value of the level plane; null follows the walk. */
  level: orNull(finite),
  /** The camera follows the walk. */
  follow: flag(false),
});

export type SceneView = v.InferOutput<typeof scene>;

/** Up to format 2 every problem was fitted in from the textbook's view, and a large one shown in three variables. */
export const sceneFromVersion2 = (stored?: object): object => ({
  ...stored,
  facing: { azimuth: HOME.azimuth, elevation: HOME.elevation, constraints: null },
  fallback: 'variables',
});
