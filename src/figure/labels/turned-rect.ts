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

/** The widest gap along the sides of either, which is positive exactly when they are apart. */
export const gapBetween = (a: TurnedRect, b: TurnedRect): number => Math.max(gapBeside(a, b), gapBeside(b, a));

function gapBeside({ centre, width, height, along }: TurnedRect, other: TurnedRect): number {
  const dx = other.centre[0] - centre[0];
  const dy = other.centre[1] - centre[1];
  return Math.max(
    Math.abs(dx * along[0] + dy * along[1]) - width / 2 - reachOf(other, along[0], along[1]),
    Math.abs(dy * along[0] - dx * along[1]) - height / 2 - reachOf(other, -along[1], along[0]),
  );
}

/** A segment is a rectangle without height. */
export function rectAlong([a, b]: Segment, height = 0): TurnedRect {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const width = Math.sqrt(dx * dx + dy * dy);
  return { centre: [a[0] + dx / 2, a[1] + dy / 2], width, height, along: width ? [dx / width, dy / width] : LEVEL };
}

export function isWithin(rect: TurnedRect, { left, top, width, height }: Rect): boolean {
  const [x, y] = rect.centre;
  const [across, down] = [reachOf(rect, 1, 0), reachOf(rect, 0, 1)];
  return x - across >= left && x + across <= left + width && y - down >= top && y + down <= top + height;
}

/** The nearest place at which it is within the bounds. */
export function pushedInto(rect: TurnedRect, { left, top, width, height }: Rect): TurnedRect {
  const [across, down] = [reachOf(rect, 1, 0) + 2, reachOf(rect, 0, 1) + 2];
  const x = Math.max(left + across, Math.min(left + width - across, rect.centre[0]));
  return { ...rect, centre: [x, Math.max(top + down, Math.min(top + height - down, rect.centre[1]))] };
}

/** Text along this direction is not upside down. */
export const readable = ([x, y]: Pixel): Pixel => (x < 1e-6 && (x < -1e-6 || y > 0) ? [-x, -y] : [x, y]);
