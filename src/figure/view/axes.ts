import { ticks } from 'd3-array';
import { toDecimal } from '../../math/format.ts';
import { fromNumber } from '../../math/rational.ts';
import type { Label, Layer, Line, Mark, Point } from '../figure.ts';
import { AXIS_OVERHANG, startsAtOrigin } from '../geometry/framing.ts';
import { between, moved, pointBy, sizeOf, times, unitPoint } from '../geometry/points.ts';
import { pixelDistance } from './pixels.ts';
import { screenDirection, type View } from './view.ts';

const TICK_SPACING = 85;

/** The grid, the axes and their ticks. They depend on the view, so that they follow every pan and zoom. */
export function axesLayer(view: View, _layers: readonly Layer[] = []): Layer {
  const { axisNames, dimension } = view.frame;
  return { id: 'axes', marks: !axisNames.length ? [] : dimension === 2 ? plotAxes(view) : spaceAxes(view) };
}

function tickText(value: number): string {
  const long = Math.abs(value) >= 1e6 && `${value}`.length > value.toExponential().length;
  return (long ? value.toExponential().replace('+', '') : toDecimal(fromNumber(value), 12)).replaceAll('-', '−');
}

const withCoordinate = (point: Point, axis: number, value: number): Point =>
  pointBy((other) => (other === axis ? value : point[other]));
const gridLine = (from: Point, to: Point): Line => ({
  kind: 'line',
  points: [from, to],
  ink: 'muted',
  opacity: 0.17,
  width: 1,
});
const tickLabel = (at: Point, value: number, towards: Point): Label => ({
  kind: 'label',
  style: 'tick',
  fixed: true,
  at,
  text: tickText(value),
  towards,
  ink: 'muted',
  priority: 1,
});

function plotAxes({ plot, unproject, frame, magnification, pixelsPerUnit, world }: View): Mark[] {
  // A pixel inside, or the clip would halve the lines.
  const low = unproject([plot.left + 1, plot.top + plot.height - 1]);
  const high = unproject([plot.left + plot.width - 1, plot.top + 1]);
  const axes = frame.axisNames.map((name, axis) => {
    const other = 1 - axis;
    const outward = times(unitPoint(other), -1);
    const values = ticks(
      low[axis],
      high[axis],
      Math.max(2, (axis ? plot.height : plot.width) / (TICK_SPACING * magnification)),
    );
    const across = (value: number): [Point, Point] => [
      withCoordinate(low, axis, value),
      withCoordinate(high, axis, value),
    ];
    const end = withCoordinate(low, axis, high[axis]);
    const nameAt = axis ? end : moved(end, outward, (22 * magnification * world.units[other]) / pixelsPerUnit);
    const lines: Mark[] = [
      { kind: 'line', points: [low, end], ink: 'muted', width: 1 },
      ...(low[axis] < 0 && high[axis] > 0
        ? [{ kind: 'line', points: across(0), ink: 'muted', width: 1.3 } as const]
        : []),
      ...values.map((value) => tickLabel(across(value)[0], value, outward)),
      {
        kind: 'label',
        style: 'name',
        at: nameAt,
        text: name,
        towards: axis ? outward : moved(outward, unitPoint(0), -world.units[0] / world.units[1]),
        ink: 'ink',
        priority: 6,
      },
    ];
    return { grid: values.map((value) => gridLine(...across(value))), lines };
  });
  return [...axes.flatMap(({ grid }) => grid), ...axes.flatMap(({ lines }) => lines)];
}

function spaceAxes(view: View): Mark[] {
  const { frame, project, magnification, world } = view;
  const { min, max } = frame;
  const axes = frame.axisNames.map((name, axis) => {
    const start = startOf(view, axis);
    const end = withCoordinate(start, axis, max[axis]);
    const direction = screenDirection(view, unitPoint(axis));
    const length = pixelDistance(project(start), project(end));
    const values = ticks(min[axis], max[axis], Math.max(1, length / (TICK_SPACING * magnification))).filter(
      (value) => value > min[axis] || !startsAtOrigin(frame),
    );
    const tip = moved(end, unitPoint(axis), Math.max(AXIS_OVERHANG * sizeOf(frame)[axis], 0.12 * world.units[axis]));
    const outward = direction && outwardOf(view, between(start, end, 0.5), direction);
    const tick = (value: number): Mark[] => {
      const at = withCoordinate(start, axis, value);
      if (!outward) return [];
      return [
        {
          kind: 'line',
          points: [at, moved(at, outward, (5 * magnification) / view.pixelsPerUnit)],
          ink: 'muted',
          width: 1,
        },
        tickLabel(at, value, outward),
      ];
    };
    const lines: Mark[] = [
      // Faint along the frame, where it may lie behind the solid.
      { kind: 'line', points: [start, end], ink: 'muted', width: 1, opacity: 0.5 },
      { kind: 'line', points: [end, tip], ink: 'muted', width: 1.3, arrows: 'end' },
      ...values.flatMap(tick),
      ...(direction
        ? [
            {
              kind: 'label',
              style: 'name',
              at: tip,
              text: name,
              towards: unitPoint(axis),
              ink: 'ink',
              priority: 6,
            } as const,
          ]
        : []),
    ];
    const grid =
      axis < 2
        ? values
            .map((value) => withCoordinate(min, axis, value))
            .map((from) => gridLine(from, withCoordinate(from, 1 - axis, max[1 - axis])))
        : [];
    return { grid, lines };
  });
  return [...axes.flatMap(({ grid }) => grid), ...axes.flatMap(({ lines }) => lines)];
}

/** One world unit at a right angle to the axis on screen, away from the middle of the frame. */
function outwardOf(
  { project, right, up, world, origin }: View,
  middle: Point,
  [dx, dy]: readonly [number, number],
): Point {
  const [x, y] = project(middle);
  const side = Math.sign((x - origin[0]) * -dy + (y - origin[1]) * dx) || 1;
  const direction = moved(times(right, -dy * side), up, -dx * side);
  return pointBy((other) => direction[other] * world.units[other]);
}

/** Axes meet in the origin if that is the frame's corner. Otherwise they run along its outline, clear of the solid. */
function startOf({ frame, towardsViewer, right }: View, axis: number): Point {
  const { min, max } = frame;
  if (startsAtOrigin(frame)) return min;
  const outer = axis === 2 ? times(right, -1) : towardsViewer;
  return pointBy((other) => (other !== axis && other < 2 && outer[other] > 0 ? max[other] : min[other]));
}
