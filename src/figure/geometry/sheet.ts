import type { Frame, Point } from '../figure.ts';
import type { HalfSpace } from './clip.ts';
import { cross, inner, moved, normalized, pointBy } from './points.ts';
import { acrossPlane, worldOf } from './world.ts';

/** The point of a plane that looks nearest to `from`. */
export function footOn(frame: Frame, { normal, offset }: HalfSpace, from: Point): Point {
  const across = acrossPlane(frame, normal);
  return moved(from, across, (offset - inner(normal, from)) / (inner(normal, across) || 1));
}

/** What looks like a square of a plane about one of its points, with two sides level. `half` is in world units. */
export function squareAbout(frame: Frame, normal: Point, middle: Point, half: number): Point[] {
  const { units, normal: inWorld } = worldOf(frame);
  const facing = inWorld(normal);
  const level = normalized(cross(facing, Math.abs(facing[2]) < 0.999 ? [0, 0, 1] : [1, 0, 0]));
  const rising = cross(facing, level);
  return [1, -1, -1, 1].map((along, k) =>
    pointBy((axis) => middle[axis] + half * units[axis] * (along * level[axis] + (k < 2 ? 1 : -1) * rising[axis])),
  );
}
