import type { Facet, Polyhedron } from '../../polyhedron/polyhedron.ts';
import type { Frame, Ink, Line, Point, Polygon } from '../figure.ts';
import { clipped, type HalfSpace, rectangleOf, sectionOf } from '../geometry/clip.ts';
import { faded } from '../geometry/fade.ts';
import { floatsOf, moved, norm } from '../geometry/points.ts';
import { squareAbout } from '../geometry/sheet.ts';
import { unitStep, unitsOf, worldOf } from '../geometry/world.ts';
import type { Scenery } from './scenery.ts';

// The shapes of a polyhedron's faces, bounded or not.

export type Fill = Omit<Polygon, 'kind' | 'points'>;
export type Stroke = Omit<Line, 'kind' | 'points'>;

export const isBounded = ({ rays, lines }: Polyhedron): boolean => rays.length + lines.length === 0;

/** The part of a plane that lies in the region. `on` are the constraints that are tight all over it. */
export function withinRegion(
  { polyhedron, halfSpaces, horizon }: Scenery,
  plane: HalfSpace | null,
  on: readonly number[] = [],
): readonly Point[] {
  const sides = (polyhedron?.facets ?? [])
    .map(({ constraints }) => constraints[0])
    .filter((constraint) => !on.includes(constraint));
  const whole = plane ? sectionOf(plane, horizon.edge, horizon.dimension) : rectangleOf(horizon.edge);
  return clipped(
    whole,
    sides.map((constraint) => halfSpaces[constraint]),
  );
}

/** A facet of a solid in 3D. */
export function facetMarks(scenery: Scenery, facet: Facet, fill: Fill): Polygon[] {
  const { polyhedron, vertices, halfSpaces, horizon } = scenery;
  const plane = halfSpaces[facet.constraints[0]];
  const mark = { kind: 'polygon', faces: [plane.normal], ...fill } as const;
  const bounded = !facet.rays.length && !polyhedron?.lines.length;
  // Only in three variables are a facet's vertices in order.
  if (bounded && polyhedron?.ambient === 3)
    return [{ ...mark, points: facet.vertices.map((vertex) => vertices[vertex]) }];
  const face: Polygon = { ...mark, points: withinRegion(scenery, plane, facet.constraints) };
  return bounded ? [face] : faded(face, horizon);
}

/** A constraint in whose plane a flat region lies. An equality that the picture has substituted is none. */
export const carrierOf = ({ halfSpaces }: Scenery, { equalities }: Polyhedron): number | undefined =>
  equalities.find((constraint) => norm(halfSpaces[constraint].normal) > 0);

/** The whole of a two-dimensional region, in the plane or flat in 3D. */
export function flatMarks(scenery: Scenery, polyhedron: Polyhedron, fill: Fill): Polygon[] {
  const carrier = carrierOf(scenery, polyhedron);
  const plane = carrier === undefined ? null : scenery.halfSpaces[carrier];
  const mark: Polygon = { kind: 'polygon', points: withinRegion(scenery, plane), ...fill };
  return isBounded(polyhedron) ? [mark] : faded(mark, scenery.horizon);
}

/** A point far enough along a ray to be past the horizon. */
export function farAlong({ frame, horizon }: Scenery, from: Point, direction: Point): Point {
  const { into } = worldOf(frame);
  return moved(from, unitStep(frame, direction), 2 * norm(moved(into(horizon.edge.max), into(horizon.edge.min), -1)));
}

/** An edge of the polyhedron as a drawing needs it. */
export interface DrawnEdge {
  readonly ends: readonly number[];
  /** A ray or a line, if it has only one end. */
  readonly direction: Polyhedron['rays'][number] | null;
  readonly marks: (stroke: Stroke) => Line[];
}

export function edgesOf(scenery: Scenery, { edges, unboundedEdges, rays, lines }: Polyhedron): DrawnEdge[] {
  const { vertices, horizon, projection } = scenery;
  const open = (vertex: number, direction: Polyhedron['rays'][number], ways: readonly number[]): DrawnEdge => {
    const towards = (way: number): Point =>
      farAlong(scenery, vertices[vertex], projection.place(floatsOf(direction).map((entry) => way * entry)));
    return {
      ends: [vertex],
      direction,
      marks: (stroke) =>
        ways.flatMap((way) =>
          faded<Line>({ kind: 'line', points: [vertices[vertex], towards(way)], ...stroke }, horizon),
        ),
    };
  };
  // With one line, each minimal face is an edge. With more, there are no edges at all.
  if (lines.length) return lines.length === 1 ? vertices.map((_, vertex) => open(vertex, lines[0], [1, -1])) : [];
  return [
    ...edges.map(
      (ends): DrawnEdge => ({
        ends,
        direction: null,
        marks: (stroke) => [{ kind: 'line', points: [vertices[ends[0]], vertices[ends[1]]], ...stroke }],
      }),
    ),
    ...unboundedEdges.map(({ vertex, ray }) => open(vertex, rays[ray], [1])),
  ];
}

/**
 * Gives the outward normals of the faces that a segment lies in, for marks that have only their coordinates to go by.
 * It may be asked for hundreds of segments among thousands of faces, in every frame.
 */
export function facesAlong({
  polyhedron,
  halfSpaces,
  frame,
  facesOf,
}: Scenery): (ends: readonly Point[]) => Point[] | undefined {
  if (!halfSpaces.length || polyhedron?.dimension !== 3) return () => undefined;
  const units = unitsOf(frame);
  const sides = polyhedron.facets.map(({ constraints }) => constraints[0]);
  const planes = new Float64Array(5 * sides.length);
  sides.forEach((constraint, k) => {
    const { normal, offset } = halfSpaces[constraint];
    const hair = 1e-7 * Math.hypot(normal[0] * units[0], normal[1] * units[1], normal[2] * units[2]);
    planes.set([normal[0], normal[1], normal[2], offset, hair], 5 * k);
  });
  const holds = (at: number, point: Point): boolean =>
    Math.abs(planes[at] * point[0] + planes[at + 1] * point[1] + planes[at + 2] * point[2] - planes[at + 3]) <
    planes[at + 4];
  return (ends) => {
    const found: number[] = [];
    for (let k = 0; k < sides.length; k++)
      if (holds(5 * k, ends[0]) && ends.every((end) => holds(5 * k, end))) found.push(sides[k]);
    return facesOf(found);
  };
}

/** The opacities of a tile and its rim, and half its side in world units. */
interface TileStyle {
  readonly fill: number;
  readonly rim: number;
  readonly half?: number;
  readonly dashed?: boolean;
}

/** A small square of a plane, to show its tilt at a point where it is no face. */
export function tileMarks(frame: Frame, normal: Point, at: Point, ink: Ink, style: TileStyle): (Polygon | Line)[] {
  const points = squareAbout(frame, normal, at, style.half ?? 0.2);
  return [
    { kind: 'polygon', points, ink, opacity: style.fill },
    { kind: 'line', points: [...points, points[0]], ink, width: 1.3, opacity: style.rim, dashed: style.dashed },
  ];
}
