import { greatest } from 'd3-array';
import { toNumber } from '../../math/rational.ts';
import type { Layer, Line, Mark, Point, Polygon } from '../figure.ts';
import { type HalfSpace, sectionOf } from '../geometry/clip.ts';
import { faded } from '../geometry/fade.ts';
import { boxAround, inner, moved, norm, sizeOf, times } from '../geometry/points.ts';
import { acrossPlane, worldOf } from '../geometry/world.ts';
import { facesAlong, isBounded, tileMarks, withinRegion } from './faces.ts';
import { wideBox } from './planes.ts';
import type { Scenery } from './scenery.ts';

/** The objective in the picture's coordinates. */
export interface Slope {
  /** Of the level planes, towards better values. */
  readonly improving: Point;
  readonly valueAt: (at: Point) => number;
}

/** Null without an objective, and in a projection. */
export function slopeOf({ problem: { objective }, projection: { sumOf } }: Scenery): Slope | null {
  if (!objective || !sumOf) return null;
  const { normal, constant } = sumOf(objective.terms);
  return {
    improving: times(normal, objective.sense === 'min' ? -1 : 1),
    valueAt: (at) => inner(normal, at) + constant + toNumber(objective.constant),
  };
}

export const arrowLength = ({ frame }: Scenery): number => (frame.dimension === 2 ? 0.24 : 0.5);

/** The objective's arrow and its level line or plane: through `at`, or at the `level` of the slider. */
export function levelLayer(scenery: Scenery, at: Point, level: number | null, name: string): Layer {
  const { problem, frame } = scenery;
  const layer = (marks: Mark[]): Layer => ({ id: 'level', marks, moving: true });
  const slope = slopeOf(scenery);
  // With no feasible point the objective is beside the point, and would crowd the gap.
  if (!slope || norm(slope.improving) === 0 || (scenery.remainder && level === null)) return layer([]);
  const { improving: normal, valueAt } = slope;
  const across = acrossPlane(frame, normal);
  const rise = inner(normal, across) * (problem.objective?.sense === 'min' ? -1 : 1);
  const foot = level === null ? at : moved(at, across, (level - valueAt(at)) / rise);
  const tip = moved(foot, across, arrowLength(scenery));
  return layer([
    ...levelMarks(scenery, { normal, offset: inner(normal, foot) }, foot),
    { kind: 'line', points: [foot, tip], ink: 'objective', width: 2.6, arrows: 'end' },
    {
      kind: 'label',
      at: tip,
      towards: across,
      text: `${problem.objective?.sense} ${name}`,
      style: 'name',
      ink: 'objective',
    },
  ]);
}

/** Just past the tip of the objective's arrow from `at`; null if none is drawn. */
export function arrowTip(scenery: Scenery, at: Point): Point | null {
  const slope = slopeOf(scenery);
  return slope && !scenery.remainder
    ? moved(at, acrossPlane(scenery.frame, slope.improving), 1.2 * arrowLength(scenery))
    : null;
}

/** How far a solid's frame must reach for the arrow at its best vertex. The picture's margin holds the rest of it. */
export function arrowReach(scenery: Scenery): Point | null {
  const improving = scenery.frame.dimension === 3 && slopeOf(scenery)?.improving;
  const best = improving && norm(improving) > 0 && greatest(scenery.vertices, (at) => inner(improving, at));
  return best ? moved(best, acrossPlane(scenery.frame, improving), 0.8 * arrowLength(scenery)) : null;
}

/** An invisible line where the arrow will rest, which labels keep clear of. */
export function roomForArrow(scenery: Scenery, at: Point): Mark[] {
  const tip = arrowTip(scenery, at);
  return tip ? [{ kind: 'line', points: [at, tip], ink: 'objective', width: 0, opacity: 0 }] : [];
}

function levelMarks(scenery: Scenery, plane: HalfSpace, foot: Point): Mark[] {
  const { frame, polyhedron, horizon } = scenery;
  if (frame.dimension === 2)
    return [
      { kind: 'line', points: sectionOf(plane, wideBox(scenery), 2), ink: 'objective', width: 1.8, dashed: true },
    ];
  const cut = polyhedron?.dimension === 3 ? withinRegion(scenery, plane) : [];
  // Where the plane barely touches the region, a tile takes over to show its tilt.
  const need = Math.max(0, 1 - norm(sizeOf(boxAround(cut.map(worldOf(frame).into)))) / 1.2);
  const tile = tileMarks(frame, plane.normal, foot, 'objective', { fill: 0.12 * need, rim: 0.6 * need });
  if (!polyhedron || !cut.length) return tile;
  const sheet: Polygon = { kind: 'polygon', points: cut, ink: 'objective', opacity: 0.11 };
  const facesAt = facesAlong(scenery);
  const rim = cut.map((corner, i): Line => {
    const points = [corner, cut[(i + 1) % cut.length]];
    return { kind: 'line', points, ink: 'objective', width: 1.6, faces: facesAt(points), dashed: 'behind' };
  });
  return [...tile, ...[sheet, ...rim].flatMap((mark) => (isBounded(polyhedron) ? [mark] : faded(mark, horizon)))];
}
