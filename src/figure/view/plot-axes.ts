import { ticks } from 'd3-array';
import type { Mark } from '../figure.ts';
import { moved, times, unitPoint } from '../geometry/points.ts';
import { axisLine, axisName, gridLine, TICK_SPACING, tickLabels, withCoordinate } from './axis-marks.ts';
import type { View } from './view.ts';

/** A 2D plot has its scales along the left and the bottom. The axes themselves are drawn where they are in view. */
export function plotAxes({ plot, unproject, frame, magnification, pixelsPerUnit, world }: View): Mark[] {
  // A pixel inside, or the clip would halve the lines.
  const low = unproject([plot.left + 1, plot.top + plot.height - 1]);
  const high = unproject([plot.left + plot.width - 1, plot.top + 1]);
  const holdsZero = (axis: number): boolean => low[axis] < 0 && high[axis] > 0;
  // Two sides alone would pass for axes that meet in the origin. Four are a window.
  const isWindow = !frame.axisNames.every((_, axis) => holdsZero(axis));
  const axes = frame.axisNames.map((name, axis) => {
    const other = 1 - axis;
    const outward = times(unitPoint(other), -1);
    const count = Math.max(3, (axis ? plot.height : plot.width) / (TICK_SPACING * magnification));
    const values = name ? ticks(low[axis], high[axis], count) : [];
    const across = (value: number) => [withCoordinate(low, axis, value), withCoordinate(high, axis, value)] as const;
    const end = withCoordinate(low, axis, high[axis]);
    const belowTicks = moved(end, outward, (22 * magnification * world.units[other]) / pixelsPerUnit);
    const leftwards = moved(outward, unitPoint(0), -world.units[0] / world.units[1]);
    const lines: Mark[] = [
      axisLine(low, end, 1, isWindow ? 0.5 : 1),
      ...(isWindow ? [axisLine(withCoordinate(high, axis, low[axis]), high, 1, 0.5)] : []),
      ...(name && holdsZero(axis) ? [axisLine(...across(0), 1.3)] : []),
      ...tickLabels(low, axis, values, outward),
      ...(name ? [axis ? axisName(name, axis, end, outward) : axisName(name, axis, belowTicks, leftwards)] : []),
    ];
    return { grid: values.map((value) => gridLine(...across(value))), lines };
  });
  return [...axes.flatMap(({ grid }) => grid), ...axes.flatMap(({ lines }) => lines)];
}
