import { pixelBetween } from '../view/pixels.ts';
import type { Pixel, Rect } from '../view/view.ts';

/** A rectangle at any angle. Gaps to it are in pixels, and negative for an overlap. */
export interface TurnedRect {
  readonly centre: Pixel;
  readonly width: number;
  readonly height: number;
  /** The unit vector along its width. */
  readonly along: Pixel;
}

export type Segment = readonly Pixel[];

export const LEVEL: Pixel = [1, 0];

/** How far it reaches from its centre in a unit direction. */
export const reachOf = ({ width, height, along }: TurnedRect, dx: number, dy: number): number =>
  (Math.abs(dx * along[0] + dy * along[1]) * width + Math.abs(dy * along[0] - dx * along[1]) * height) / 2;

export function gapToPoint({ centre, width, height, along }: TurnedRect, point: Pixel): number {
  const dx = point[0] - centre[0];
  const dy = point[1] - centre[1];
  const x = Math.max(0, Math.abs(dx * along[0] + dy * along[1]) - width / 2);
  const y = Math.max(0, Math.abs(dy * along[0] - dx * along[1]) - height / 2);
  return Math.sqrt(x * x + y * y);
}

/** The widest gap along the sides of either, which is positive exactly when they are apart. It stops at `enough`. */
export function gapBetween(a: TurnedRect, b: TurnedRect, enough: number): number {
  const gap = gapBeside(a, b);
  return gap >= enough ? gap : Math.max(gap, gapBeside(b, a));
}

function gapBeside(a: TurnedRect, b: TurnedRect): number {
  const x = a.along[0];
  const y = a.along[1];
  const dx = b.centre[0] - a.centre[0];
  const dy = b.centre[1] - a.centre[1];
  const cos = Math.abs(x * b.along[0] + y * b.along[1]);
  const sin = Math.abs(y * b.along[0] - x * b.along[1]);
  return Math.max(
    Math.abs(dx * x + dy * y) - (a.width + cos * b.width + sin * b.height) / 2,
    Math.abs(dy * x - dx * y) - (a.height + sin * b.width + cos * b.height) / 2,
  );
}

/** A segment is a rectangle without height. */
export function rectAlong(ends: Segment, height = 0): TurnedRect {
  const dx = ends[1][0] - ends[0][0];
  const dy = ends[1][1] - ends[0][1];
  const width = Math.sqrt(dx * dx + dy * dy);
  return {
    centre: pixelBetween(ends[0], ends[1], 0.5),
    width,
    height,
    along: width ? [dx / width, dy / width] : LEVEL,
  };
}

export function isWithin(rect: TurnedRect, { left, top, width, height }: Rect): boolean {
  return (
    Math.abs(rect.centre[0] - left - width / 2) + reachOf(rect, 1, 0) <= width / 2 &&
    Math.abs(rect.centre[1] - top - height / 2) + reachOf(rect, 0, 1) <= height / 2
  );
}

/** The nearest place at which it is within the bounds. */
export function pushedInto(rect: TurnedRect, { left, top, width, height }: Rect): TurnedRect {
  const [across, down] = [reachOf(rect, 1, 0) + 2, reachOf(rect, 0, 1) + 2];
  const x = Math.max(left + across, Math.min(left + width - across, rect.centre[0]));
  return { ...rect, centre: [x, Math.max(top + down, Math.min(top + height - down, rect.centre[1]))] };
}

/** Text along this direction is not upside down. */
export const readable = ([x, y]: Pixel): Pixel => (x < 1e-6 && (x < -1e-6 || y > 0) ? [-x, -y] : [x, y]);
