import type { Angles, Box, Camera, Frame, Mark, Point } from '../figure.ts';
import { cutWhere } from '../geometry/clip.ts';
import { between, boxAround, cross, inner, moved, ORIGIN, sizeOf, times } from '../geometry/points.ts';
import { type World, worldOf } from '../geometry/world.ts';

/** CSS pixels from the top left. */
export type Pixel = readonly [number, number];

export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The first axis comes towards the viewer's left, the second goes right and the third up, as in a textbook. */
export const HOME: Camera = { azimuth: 0.62, elevation: 0.36, zoom: 1, pan: [0, 0] };

export const openingCamera = ({ facing }: Frame): Camera => ({ ...HOME, ...facing });

/** In world units from the point that the picture turns about. */
export const EYE_DISTANCE = 6.5;

/** Nothing is drawn that is nearer to the eye than this share of its distance. */
export const NEAREST = 0.1;

/** A view of a frame. WebGL, the labels, picking and every export share it. */
export interface View {
  readonly frame: Frame;
  readonly world: World;
  readonly bounds: Rect;
  /** Where marks are drawn: a 2D plot leaves margins for its ticks. */
  readonly plot: Rect;
  /** What every width, radius and font size is multiplied by. */
  readonly magnification: number;
  /** World directions. */
  readonly right: Point;
  readonly up: Point;
  readonly towardsViewer: Point;
  /** Set under perspective: the world point that the eye looks straight at, and 1 over its distance from there. */
  readonly eye?: { readonly focus: Point; readonly nearness: number };
  /** Under perspective, at the focus. */
  readonly pixelsPerUnit: number;
  /** Where the world's origin falls without perspective. */
  readonly origin: Pixel;
  readonly project: (point: Point) => Pixel;
  /** The point under a pixel that is as far from the viewer as `through`. */
  readonly unproject: (pixel: Pixel, through?: Point) => Point;
}

export function basisOf(
  { dimension }: Frame,
  { azimuth, elevation }: Angles,
): Pick<View, 'right' | 'up' | 'towardsViewer'> {
  if (dimension === 2) return { right: [1, 0, 0], up: [0, 1, 0], towardsViewer: [0, 0, 1] };
  const towardsViewer: Point = [
    Math.cos(azimuth) * Math.cos(elevation),
    Math.sin(azimuth) * Math.cos(elevation),
    Math.sin(elevation),
  ];
  const right: Point = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  return { right, up: cross(towardsViewer, right), towardsViewer };
}

const inset = (
  { left, top, width, height }: Rect,
  [above, after, below, before]: readonly number[],
  scale: number,
): Rect => ({
  left: left + before * scale,
  top: top + above * scale,
  width: Math.max(1, width - (before + after) * scale),
  height: Math.max(1, height - (above + below) * scale),
});

/** The world point to turn about, and the scale, that fit the frame in from these angles. Orbiting leaves both alone. */
function fitOf(
  frame: Frame,
  world: World,
  angles: Angles,
  nearness: number,
  room: Rect,
): { centre: Point; scale: number } {
  const { right, up, towardsViewer } = basisOf(frame, angles);
  const outline = (frame.outline.length ? frame.outline : [frame.min, frame.max])
    .map(world.into)
    .map((point): Point => [inner(point, right), inner(point, up), inner(point, towardsViewer)]);
  const seenAbout = (centre: Point): Box =>
    boxAround(outline.map((at) => times(moved(at, centre, -1), 1 / (1 - nearness * (at[2] - centre[2])))));
  const { min, max } = boxAround(outline);
  let middle = between(min, max, 0.5);
  // Perspective swells the near side, which the centre has to lean towards.
  for (let k = 0; nearness && k < 2; k++) {
    const seen = seenAbout(middle);
    middle = moved(middle, [seen.min[0] + seen.max[0], seen.min[1] + seen.max[1], 0], 0.5);
  }
  const [width, height] = sizeOf(nearness ? seenAbout(middle) : { min, max });
  return {
    centre: moved(moved(times(right, middle[0]), up, middle[1]), towardsViewer, middle[2]),
    scale: Math.min(room.width / (width || 1), room.height / (height || 1)),
  };
}

/** Without a camera it is the opening view. */
export function viewOf(frame: Frame, given: Camera | null, bounds: Rect, magnification: number): View {
  const camera = given ?? openingCamera(frame);
  const world = worldOf(frame);
  const basis = basisOf(frame, camera);
  const { right, up, towardsViewer } = basis;
  const margins = frame.axisNames.length ? [14, 18, 46, 58] : [6, 10, 4, 10];
  const plot = frame.dimension === 2 ? inset(bounds, margins, magnification) : bounds;
  const margin = Math.max(14, Math.min(48, bounds.width / (14 * magnification)));
  const nearness = frame.perspective && frame.dimension === 3 ? 1 / EYE_DISTANCE : 0;
  const fit = fitOf(
    frame,
    world,
    camera.aim ? camera : openingCamera(frame),
    nearness,
    frame.dimension === 2 ? plot : inset(plot, [margin, margin, margin, margin], magnification),
  );
  // The further it is zoomed in, the nearer to the middle it keeps the point that it follows.
  const centre = camera.aim
    ? between(fit.centre, world.into(camera.aim), Math.max(0, 1 - 1 / camera.zoom ** 2))
    : fit.centre;
  const pixelsPerUnit = fit.scale * camera.zoom;
  const middle: Pixel = [
    plot.left + plot.width / 2 + camera.pan[0] * plot.height,
    plot.top + plot.height / 2 + camera.pan[1] * plot.height,
  ];
  const scaleAt = (fromCentre: Point): number =>
    pixelsPerUnit / Math.max(NEAREST, 1 - nearness * inner(fromCentre, towardsViewer));
  const project = (point: Point): Pixel => {
    const fromCentre = moved(world.into(point), centre, -1);
    const scale = scaleAt(fromCentre);
    return [middle[0] + inner(fromCentre, right) * scale, middle[1] - inner(fromCentre, up) * scale];
  };
  const unproject = ([x, y]: Pixel, through = ORIGIN): Point => {
    const known = world.into(through);
    const [fromX, fromY] = project(through);
    const scale = scaleAt(moved(known, centre, -1));
    return world.outOf(moved(moved(known, right, (x - fromX) / scale), up, (fromY - y) / scale));
  };
  return {
    frame,
    world,
    bounds,
    plot,
    magnification,
    ...basis,
    eye: nearness ? { focus: centre, nearness } : undefined,
    pixelsPerUnit,
    origin: [middle[0] - inner(centre, right) * pixelsPerUnit, middle[1] + inner(centre, up) * pixelsPerUnit],
    project,
    unproject,
  };
}

/** The world direction from a point to the eye, of about length 1. Only under perspective does it depend on the point. */
export const sightFrom = ({ eye, towardsViewer, world }: View, at?: Point): Point =>
  eye && at ? moved(towardsViewer, moved(eye.focus, world.into(at), -1), eye.nearness) : towardsViewer;

/** The part of a segment, or a single point, that is in front of the eye. */
export const inSight = (view: View, points: readonly Point[]): readonly Point[] =>
  view.eye ? cutWhere(points, (at) => NEAREST - inner(sightFrom(view, at), view.towardsViewer), between) : points;

/** All of these faces, which pass through `at`, look away from the viewer. One seen edge-on counts as visible. */
export function isHidden(view: View, faces: readonly Point[] | undefined, at?: Point): boolean {
  if (!faces) return false;
  const sight = sightFrom(view, at);
  return faces.every((normal) => inner(view.world.normal(normal), sight) < -1e-4);
}

export const isMarkHidden = (view: View, mark: Mark): boolean =>
  isHidden(view, mark.faces, 'at' in mark ? mark.at : mark.points[0]);

export const holds = ({ left, top, width, height }: Rect, [x, y]: Pixel): boolean =>
  x >= left && x <= left + width && y >= top && y <= top + height;

/** The direction in which `direction` runs on screen from `at`; null when it points at the viewer. */
export function screenDirection(view: View, direction: Point, at?: Point): Pixel | null {
  const { world, right, up, towardsViewer } = view;
  const scaled: Point = [direction[0] / world.units[0], direction[1] / world.units[1], direction[2] / world.units[2]];
  const sight = sightFrom(view, at);
  const across = moved(scaled, sight, -inner(scaled, towardsViewer) / inner(sight, towardsViewer));
  const [x, y] = [inner(across, right), -inner(across, up)];
  const length = Math.hypot(x, y);
  return length > 0.05 * Math.hypot(...scaled) ? [x / length, y / length] : null;
}
