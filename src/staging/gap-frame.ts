import type { Conflict } from '../analysis/conflict.ts';
import type { Frame, Point } from '../figure/figure.ts';
import { type Contents, frameOf } from '../figure/geometry/framing.ts';
import { between, floatsOf, pointBy, sizeOf } from '../figure/geometry/points.ts';
import { halfSpacesOf } from '../figure/geometry/projection.ts';
import { footOn, squareAbout } from '../figure/geometry/sheet.ts';
import { SHEET } from '../figure/layers/gap.ts';

/** A gap's share of the frame: below which the marker hides it, and in a frame of its own. */
const SHARE = { hidden: 0.05, fitted: 0.22 };

/**
 * An infeasible problem's frame holds what is drawn in its region's place, and the far side of the gap. A plot whose gap
 * is hard to see has a `close` frame too.
 */
export function gapFrames(conflict: Conflict, contents: Contents): { wide: Frame; close?: Frame } {
  const { projection, constraints, visited } = contents;
  const plane = halfSpacesOf(projection, constraints)[conflict.last];
  const nearest = projection.place(floatsOf(conflict.nearest));
  const held = [...visited];
  const holding = (): Frame => frameOf({ ...contents, polyhedron: conflict.region, fitRegion: false, visited: held });
  // What looks perpendicular depends on the frame, so the two are settled in turn.
  let frame: Frame = { ...holding(), trueScale: true };
  for (let round = 0; round < 2; round++) {
    const foot = footOn(frame, plane, nearest);
    held.push(foot, ...(round && frame.dimension === 2 ? [between(nearest, foot, 1.35)] : []));
    frame = holding();
  }
  const foot = footOn(frame, plane, nearest);
  if (frame.dimension === 2) return { wide: frame, close: closeTo(frame, nearest, foot) };
  return { wide: { ...frame, outline: [...frame.outline, ...squareAbout(frame, plane.normal, foot, SHEET)] } };
}

/** It keeps the frame's shape, so the gap stays the same segment. */
function closeTo(frame: Frame, from: Point, to: Point): Frame | undefined {
  const [size, middle] = [sizeOf(frame), between(from, to, 0.5)];
  const share = Math.max(...size.map((length, axis) => Math.abs(to[axis] - from[axis]) / length));
  // Doubles can't draw a narrower one.
  if (share >= SHARE.hidden || !(share > 1e-10)) return undefined;
  const corner = (wide: Point, side: number): Point =>
    pointBy((axis) =>
      axis < frame.axisNames.length ? middle[axis] + (side * size[axis] * share) / (2 * SHARE.fitted) : wide[axis],
    );
  return { ...frame, min: corner(frame.min, -1), max: corner(frame.max, 1) };
}
