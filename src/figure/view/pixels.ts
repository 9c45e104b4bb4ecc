import { cutWhere } from '../geometry/clip.ts';
import type { Pixel, Rect } from './view.ts';

export const pixelBetween = (a: Pixel, b: Pixel, share: number): Pixel => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

export const pixelDistance = (a: Pixel, b: Pixel): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** The part of a segment or a convex polygon that lies in the rectangle. */
export function withinRect(points: readonly Pixel[], { left, top, width, height }: Rect): readonly Pixel[] {
  if (points.every((at) => at[0] >= left && at[0] <= left + width && at[1] >= top && at[1] <= top + height))
    return points;
  const sides: ((pixel: Pixel) => number)[] = [
    ([x]) => left - x,
    ([x]) => x - left - width,
    ([, y]) => top - y,
    ([, y]) => y - top - height,
  ];
  return sides.reduce((rest, excess) => cutWhere(rest, excess, pixelBetween), points);
}

export function distanceToSegment(pixel: Pixel, a: Pixel, b: Pixel): number {
  const along =
    ((pixel[0] - a[0]) * (b[0] - a[0]) + (pixel[1] - a[1]) * (b[1] - a[1])) / (pixelDistance(a, b) ** 2 || 1);
  return pixelDistance(pixel, pixelBetween(a, b, Math.max(0, Math.min(1, along))));
}

export const shifted = (from: Pixel, way: Pixel, by: number): Pixel => [from[0] + by * way[0], from[1] + by * way[1]];

/** Twice the area of a triangle: positive if it runs clockwise on screen. */
export const turnOf = (a: Pixel, b: Pixel, c: Pixel): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const fanOf = (outline: readonly Pixel[]): number[] =>
  outline.slice(2).map((corner, i) => turnOf(outline[0], outline[i + 1], corner));

/** Of a convex polygon, or the middle of one without area. Unlike the mean of the corners it ignores how many there are. */
export function centreOfArea(outline: readonly Pixel[]): Pixel {
  let [centre, total] = [pixelBetween(outline[0], outline[outline.length >> 1], 0.5), 0];
  fanOf(outline).forEach((area, i) => {
    total += Math.abs(area);
    const middle = pixelBetween(outline[0], pixelBetween(outline[i + 1], outline[i + 2], 0.5), 2 / 3);
    if (area) centre = pixelBetween(centre, middle, Math.abs(area) / total);
  });
  return centre;
}

export interface Side {
  readonly from: Pixel;
  readonly length: number;
  /** The unit normal. */
  readonly inward: Pixel;
}

/** The sides of a convex polygon. None if it has no area. */
export function sidesOfOutline(outline: readonly Pixel[]): Side[] {
  const area = fanOf(outline).reduce((a, b) => a + b, 0);
  if (!(Math.abs(area) > 1)) return [];
  return outline.flatMap((from, i) => {
    const to = outline[(i + 1) % outline.length];
    const length = pixelDistance(from, to);
    const scale = Math.sign(area) / length;
    return length > 0.01 ? [{ from, length, inward: [scale * (from[1] - to[1]), scale * (to[0] - from[0])] }] : [];
  });
}

export const depthBehind = ({ from, inward }: Side, pixel: Pixel): number =>
  (pixel[0] - from[0]) * inward[0] + (pixel[1] - from[1]) * inward[1];

/** How far a pixel is inside the sides: negative outside them, and where there are none. */
export const depthIn = (sides: readonly Side[], pixel: Pixel): number =>
  sides.reduce((least, side) => Math.min(least, depthBehind(side, pixel)), sides.length ? Infinity : -Infinity);

/** How far a ray from inside the sides runs before it leaves them. */
export const exitFrom = (sides: readonly Side[], start: Pixel, [dx, dy]: Pixel): number =>
  sides.reduce((least, side) => {
    const approach = -dx * side.inward[0] - dy * side.inward[1];
    return approach > 0 ? Math.min(least, Math.max(0, depthBehind(side, start)) / approach) : least;
  }, Infinity);
