import { toNumber } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import type { Box, Point } from '../figure.ts';

export const ORIGIN: Point = [0, 0, 0];

export const pointBy = (coordinate: (axis: number) => number): Point => [coordinate(0), coordinate(1), coordinate(2)];
export const unitPoint = (axis: number): Point => pointBy((other) => Number(other === axis));

/** The first three coordinates, filled up with zeros. */
export const asPoint = (x: readonly number[]): Point => [x[0] ?? 0, x[1] ?? 0, x[2] ?? 0];
export const floatsOf = (x: Vector): number[] => x.map(toNumber);

export const inner = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Point): number => Math.hypot(a[0], a[1], a[2]);
export const times = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor, a[2] * factor];
export const moved = (a: Point, direction: Point, by = 1): Point => [
  a[0] + by * direction[0],
  a[1] + by * direction[1],
  a[2] + by * direction[2],
];
export const between = (a: Point, b: Point, share: number): Point => moved(a, moved(b, a, -1), share);
export const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const normalized = (a: Point): Point => times(a, 1 / (norm(a) || 1));

export const centroid = (points: readonly Point[]): Point =>
  times(
    points.reduce((sum, point) => moved(sum, point), ORIGIN),
    1 / (points.length || 1),
  );

export function boxAround(points: readonly Point[]): Box {
  const extreme = (pick: (a: number, b: number) => number): Point =>
    pointBy((axis) => points.reduce((best, point) => pick(best, point[axis]), points[0]?.[axis] ?? 0));
  return { min: extreme(Math.min), max: extreme(Math.max) };
}

export const sizeOf = ({ min, max }: Box): Point => moved(max, min, -1);

export const grown = ({ min, max }: Box, margin: Point): Box => ({
  min: moved(min, margin, -1),
  max: moved(max, margin),
});
