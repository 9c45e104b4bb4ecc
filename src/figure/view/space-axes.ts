import { extent, tickStep, ticks } from 'd3-array';
import type { Layer, Line, Mark, Point } from '../figure.ts';
import { AXIS_OVERHANG, startsAtOrigin } from '../geometry/framing.ts';
import { between, moved, pointBy, sizeOf, times, unitPoint } from '../geometry/points.ts';
import { digestOf } from '../labels/digest.ts';
import { axisLine, axisName, gridLine, TICK_SPACING, tickLabels, withCoordinate } from './axis-marks.ts';
import { centreOfArea, depthIn, pixelDistance, sidesOfOutline } from './pixels.ts';
import { silhouetteOf } from './silhouette.ts';
import { type Pixel, screenDirection, type View } from './view.ts';

/** The solid as the axes see it. */
interface Solid {
  /** Those that are parallel to an axis. */
  readonly edges: readonly Line[];
  readonly middle: Pixel;
  /** How many pixels within its silhouette a point appears. */
  readonly depthAt: (point: Point) => number;
}

const MOST_TICKS = 60;
// In pixels.
const TICK_ROOM = 42;
/** How far an axis reaches out from behind the solid. */
const SHOWN_LENGTH = 36;
const NAME_ROOM = 29;
const START_ROOM = 85;

/** The floor's grid and the three axes. Nothing but a faint line is drawn over the solid, and not even that on its edges. */
export function spaceAxes(view: View, region: Layer | undefined): Mark[] {
  const { min, max, axisNames } = view.frame;
  const silhouette = silhouetteOf(region, view);
  const sides = sidesOfOutline(silhouette);
  const solid: Solid = {
    edges: region ? digestOf(region).straight : [],
    middle: sides.length ? centreOfArea(silhouette) : view.project(between(min, max, 0.5)),
    depthAt: (point) => depthIn(sides, view.project(point)),
  };
  const grid = [0, 1].flatMap((axis) =>
    [
      min[axis],
      ...ticks(min[axis], max[axis], tickCount(view, axis)).filter((value) => value > min[axis] && value < max[axis]),
      max[axis],
    ].flatMap((value) => {
      const from = withCoordinate(min, axis, value);
      const to = withCoordinate(from, 1 - axis, max[1 - axis]);
      const [enters, leaves] = coveredPart(from, to, solid);
      return [gridLine(from, between(from, to, enters)), gridLine(between(from, to, leaves), to)];
    }),
  );
  const axes = axisNames.flatMap((name, axis) => (name ? axisMarks(view, solid, name, axis) : []));
  return [...grid, ...axes].filter(
    (mark) => mark.kind !== 'line' || pixelDistance(view.project(mark.points[0]), view.project(mark.points[1])) > 2,
  );
}

/** By the axis's whole length, however it is foreshortened, so that the numbers stay while the view turns. */
const tickCount = ({ frame, world, pixelsPerUnit, magnification }: View, axis: number): number => {
  const length = (pixelsPerUnit * sizeOf(frame)[axis]) / world.units[axis];
  return Math.max(3, Math.min(MOST_TICKS, (0.75 * length) / (TICK_SPACING * magnification)));
};

/** The shares of a segment between which it is within the silhouette or on it. */
const coveredPart = (from: Point, to: Point, { depthAt }: Solid): readonly [number, number] =>
  partWhere(from, to, (point) => depthAt(point) > -1);

/** The shares of a segment between which it is in a convex set. By bisection, which holds under perspective too. */
function partWhere(from: Point, to: Point, holds: (point: Point) => boolean): readonly [number, number] {
  const holdsAt = (share: number): boolean => holds(between(from, to, share));
  const within = Array.from({ length: 17 }, (_, i) => i / 16).find(holdsAt);
  if (within === undefined) return [1, 1];
  const border = (end: number): number => {
    let [inner, outer] = [within, end];
    for (let i = 0; i < 10; i++) {
      const middle = (inner + outer) / 2;
      [inner, outer] = holdsAt(middle) ? [middle, outer] : [inner, middle];
    }
    return outer;
  };
  return [border(0), border(1)];
}

function axisMarks(view: View, solid: Solid, name: string, axis: number): Mark[] {
  const { frame, project, magnification, world, pixelsPerUnit } = view;
  const start = startOf(view, axis);
  const direction = screenDirection(view, unitPoint(axis), start);
  if (!direction) return [];
  const isAxis = startsAtOrigin(frame);
  const end = isAxis ? tipOf(view, solid, axis) : withCoordinate(start, axis, frame.max[axis]);
  const middle = between(start, end, 0.5);
  const outward = outwardOf(view, solid, middle, direction);
  const aside = (from: Point, pixels: number): Point => moved(from, outward, (pixels * magnification) / pixelsPerUnit);
  const at = (value: number): Point => withCoordinate(start, axis, value);

  const pixelsPerValue = pixelDistance(project(start), project(end)) / (end[axis] - start[axis]);
  const last = end[axis] - (isAxis ? (14 * magnification) / pixelsPerValue : 0);
  const isClear = (value: number): boolean =>
    (value > 0 || !isAxis) && solid.depthAt(at(value)) < 2 && solid.depthAt(aside(at(value), 16)) < -10 * magnification;
  const clearTicks = (step: number): number[] => ticks(start[axis], last, (last - start[axis]) / step).filter(isClear);
  const step = tickStep(frame.min[axis], frame.max[axis], tickCount(view, axis));
  // Most walks start in the origin, whose surroundings belong to the arrows there.
  const least = isAxis ? Math.min(0.3 * frame.max[axis], (START_ROOM * magnification) / pixelsPerValue) : start[axis];
  const usual = clearTicks(Math.max(step, (TICK_ROOM * magnification) / pixelsPerValue)).filter(
    (value) => value >= least && value <= frame.max[axis],
  );
  // An axis behind the solid shows its scale by one number where it comes out: the region's own reach, if that is round.
  const reach = [frame.max[axis]].filter((value) => isAxis && Number(value.toPrecision(3)) === value && isClear(value));
  const values =
    usual.length > Number(isAxis)
      ? usual
      : [...reach, ...usual, ...[1, 2, 5, 10].flatMap((finer) => clearTicks(step / finer))].slice(0, 1);
  const numbers = tickLabels(start, axis, values, outward);
  const onward = times(unitPoint(axis), world.units[axis]);
  const digits = Math.max(0, ...numbers.map(({ text }) => text.length));
  const beyondNumbers = 12 + 8 * digits * Math.abs(direction[1]) + 14 * Math.abs(direction[0]);
  return [
    ...linesAlong(start, end, axis, solid),
    ...(isAxis ? [{ ...axisLine(at(last), end, 1.3), arrows: 'end' } as const] : []),
    ...values.map((value) => axisLine(at(value), aside(at(value), 5))),
    ...numbers,
    // The floor's two scales may end in one corner, so their names stand midway.
    isAxis || axis === 2
      ? axisName(name, axis, moved(end, onward, isAxis ? 0 : (8 * magnification) / pixelsPerUnit), onward)
      : axisName(name, axis, aside(middle, beyondNumbers), outward),
  ];
}

/** Beyond the frame and out from behind the solid, as far as leaves room in the picture for its name. */
function tipOf({ frame, world, magnification, project, bounds }: View, solid: Solid, axis: number): Point {
  const size = sizeOf(frame)[axis];
  const overhang = Math.max(AXIS_OVERHANG * size, 0.12 * world.units[axis]);
  const beyond = (by: number): Point => withCoordinate(frame.min, axis, frame.max[axis] + by);
  const [shortest, usual, longest] = [0.4 * overhang, overhang, 2 * size].map(beyond);
  const wanted =
    solid.depthAt(usual) > -SHOWN_LENGTH * magnification
      ? between(
          usual,
          longest,
          partWhere(usual, longest, (point) => solid.depthAt(point) > -SHOWN_LENGTH * magnification)[1],
        )
      : usual;
  const { left, top, width, height } = bounds;
  const hasRoom = (point: Point): boolean => {
    const [x, y] = project(point);
    return Math.min(x - left, left + width - x, y - top, top + height - y) > NAME_ROOM * magnification;
  };
  if (hasRoom(wanted)) return wanted;
  return hasRoom(shortest) ? between(shortest, wanted, partWhere(shortest, wanted, hasRoom)[1]) : shortest;
}

/** An axis is faint over the solid, and where it is an edge it is left to that, which may be dashed. */
function linesAlong(start: Point, end: Point, axis: number, solid: Solid): Line[] {
  const isOn = (point: Point): boolean => point.every((entry, other) => other === axis || entry === start[other]);
  const shares = solid.edges.flatMap((mark) =>
    mark.points.every(isOn)
      ? mark.points.map((point) => Math.min(1, (point[axis] - start[axis]) / (end[axis] - start[axis])))
      : [],
  );
  const [enters, leaves] = coveredPart(start, end, solid);
  const [first = leaves, last = leaves] = extent(shares);
  const part = (from: number, to: number, opacity: number): Line[] =>
    from < to ? [axisLine(between(start, end, from), between(start, end, to), 1.1, opacity)] : [];
  return [
    ...part(0, Math.min(enters, first), 0.9),
    ...part(enters, first, 0.3),
    ...part(last, leaves, 0.3),
    ...part(shares.length && enters === 1 ? last : Math.max(last, leaves), 1, 0.9),
  ];
}

/** One world unit at a right angle to the axis on screen, away from the solid. */
function outwardOf({ project, right, up, world }: View, solid: Solid, middle: Point, [dx, dy]: Pixel): Point {
  const [x, y] = project(middle);
  const side = Math.sign((x - solid.middle[0]) * -dy + (y - solid.middle[1]) * dx) || 1;
  const direction = moved(times(right, -dy * side), up, -dx * side);
  return pointBy((other) => direction[other] * world.units[other]);
}

/** Axes meet in the origin if that is the frame's corner. Otherwise scales run along its outline, without arrowheads. */
function startOf({ frame, towardsViewer, right }: View, axis: number): Point {
  const { min, max } = frame;
  if (startsAtOrigin(frame)) return min;
  const outer = axis === 2 ? times(right, -1) : times(towardsViewer, towardsViewer[2] < 0 ? -1 : 1);
  return pointBy((other) => (other !== axis && other < 2 && outer[other] > 0 ? max[other] : min[other]));
}
