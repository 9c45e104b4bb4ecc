import type { Box, Frame, Line, Point, Polygon } from '../figure.ts';
import { cutWhere, sidesOf } from './clip.ts';
import { between, boxAround, grown, inner, pointBy, sizeOf, times } from './points.ts';

/** What is unbounded is solid within `core` and has faded to nothing at `edge`, so a cut never shows as a corner. */
export interface Horizon {
  readonly core: Box;
  readonly edge: Box;
  readonly dimension: number;
}

export function horizonOf(frame: Frame, vertices: readonly Point[]): Horizon {
  const size = sizeOf(frame);
  const solid = boxAround(vertices.length ? vertices : [between(frame.min, frame.max, 0.5)]);
  const least = grown(solid, times(size, 0.2));
  const edge = boxAround([least.min, least.max, frame.min, frame.max]);
  const inward = (from: Point, to: Point): Point => pointBy((axis) => from[axis] + 0.42 * (to[axis] - from[axis]));
  return {
    core: { min: inward(solid.min, edge.min), max: inward(solid.max, edge.max) },
    edge,
    dimension: frame.dimension,
  };
}

/** Splits a polygon or a segment into the part in the core and parts in each of which the fade is linear. */
export function faded<T extends Polygon | Line>(mark: T, { core, edge, dimension }: Horizon): T[] {
  const far = sidesOf(edge, dimension);
  const depths = sidesOf(core, dimension).map(
    ({ normal, offset }, side) =>
      (point: Point): number =>
        (inner(normal, point) - offset) / (far[side].offset - offset),
  );
  const zones = [(): number => 0, ...depths];
  return zones.flatMap((depth, k) => {
    const limits = [
      // A face can be as deep in two zones all over, and then belongs to the first alone.
      ...zones.flatMap((other, j) =>
        j === k ? [] : (point: Point) => other(point) - depth(point) + Math.sign(k - j) * 1e-9,
      ),
      (point: Point) => depth(point) - 1,
    ];
    const points = limits.reduce((rest, excess) => cutWhere(rest, excess, between), mark.points);
    return points.length ? [{ ...mark, points, fade: points.map((point) => Math.max(0, 1 - depth(point))) }] : [];
  });
}
