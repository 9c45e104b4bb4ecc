import type { Facet, Polyhedron } from '../../polyhedron/polyhedron.ts';
import type { Label, Point } from '../figure.ts';
import { clipped, sidesOf } from '../geometry/clip.ts';
import { between, centroid, floatsOf, moved, times } from '../geometry/points.ts';
import { acrossPlane } from '../geometry/world.ts';
import { NAMED } from '../labels/priorities.ts';
import { carrierOf, farAlong, isBounded, withinRegion } from './faces.ts';
import { constraintInk, constraintName, isAxisBound, type Scenery } from './scenery.ts';

/** Of more facets than this, none has room for a name. */
const FACETS_NAMED = 60;

/** A constraint's name, to be set on a stretch of its line or within a convex piece of its plane. */
export function constraintLabel(
  { constraints, halfSpaces, frame }: Scenery,
  constraint: number,
  on: readonly Point[],
  priority: number,
): Label {
  const hasSide = frame.dimension === 2 && constraints[constraint].relation !== '=';
  return {
    kind: 'label',
    at: centroid(on),
    on,
    inward: hasSide ? times(acrossPlane(frame, halfSpaces[constraint].normal), -1) : undefined,
    text: constraintName(constraints[constraint]),
    style: 'name',
    ink: 'ink',
    swatch: constraintInk(constraint),
    subject: { kind: 'constraint', constraint },
    priority,
  };
}

/** An unbounded region can be seen only until it has half faded. */
function visiblePart({ polyhedron, horizon: { core, edge } }: Scenery, whole: readonly Point[]): readonly Point[] {
  if (!polyhedron || isBounded(polyhedron)) return whole;
  return clipped(whole, sidesOf({ min: between(core.min, edge.min, 0.5), max: between(core.max, edge.max, 0.5) }, 3));
}

/** What can be seen of the region's part of a plane. */
function outlineOn(scenery: Scenery, constraint: number, facet?: Facet): readonly Point[] {
  const { polyhedron, vertices, halfSpaces } = scenery;
  if (facet && polyhedron?.ambient === 3 && !facet.rays.length && !polyhedron.lines.length)
    return facet.vertices.map((vertex) => vertices[vertex]);
  return visiblePart(scenery, withinRegion(scenery, halfSpaces[constraint], facet?.constraints));
}

/** In a region that is flat in 3D, the name on the constraint's edge. */
function edgeLabel(scenery: Scenery, polyhedron: Polyhedron, constraint: number, priority: number): Label[] {
  const { facets, rays, lines } = polyhedron;
  const edge = facets.find(({ constraints }) => constraints.includes(constraint));
  const carrier = carrierOf(scenery, polyhedron);
  if (!edge || carrier === undefined) return [];
  const corners = edge.vertices.map((vertex) => scenery.vertices[vertex]);
  const far = (direction: Polyhedron['rays'][number], way = 1): Point =>
    farAlong(scenery, corners[0], times(scenery.projection.place(floatsOf(direction)), way));
  const ends = lines.length
    ? [far(lines[0]), far(lines[0], -1)]
    : [...corners, ...edge.rays.map((ray) => far(rays[ray]))];
  const [on, region] = [visiblePart(scenery, ends), outlineOn(scenery, carrier)];
  if (on.length !== 2 || region.length < 3) return [];
  const label = constraintLabel(scenery, constraint, on, priority);
  return [{ ...label, inward: moved(centroid(region), label.at, -1) }];
}

/** The name within the constraint's face, if it has one in 3D. */
export function faceLabel(scenery: Scenery, constraint: number, priority: number): Label[] {
  const { polyhedron, halfSpaces, frame } = scenery;
  if (!polyhedron || frame.dimension === 2 || !halfSpaces.length) return [];
  const facet =
    polyhedron.dimension === 3
      ? polyhedron.facets.find(({ constraints }) => constraints.includes(constraint))
      : undefined;
  const carries = polyhedron.dimension === 2 && polyhedron.equalities.includes(constraint);
  if (polyhedron.dimension === 2 && !carries) return edgeLabel(scenery, polyhedron, constraint, priority);
  const outline = facet || carries ? outlineOn(scenery, constraint, facet) : [];
  if (outline.length < 3) return [];
  return [
    { ...constraintLabel(scenery, constraint, outline, priority), faces: facet && [halfSpaces[constraint].normal] },
  ];
}

/** The names of a 3D region's faces. A coordinate plane needs none. */
export function faceLabels(scenery: Scenery): Label[] {
  const { polyhedron, halfSpaces } = scenery;
  if (!polyhedron || !halfSpaces.length || polyhedron.facets.length > FACETS_NAMED) return [];
  const named = [
    carrierOf(scenery, polyhedron) ?? [],
    ...polyhedron.facets.map(({ constraints }) => constraints[0]),
  ].flat();
  return named.flatMap((constraint) =>
    isAxis(scenery, constraint) ? [] : faceLabel(scenery, constraint, NAMED.facet),
  );
}

/** A bound at zero: an axis or a coordinate plane, which is there already. */
export const isAxis = (scenery: Scenery, constraint: number): boolean =>
  isAxisBound(scenery, constraint) && scenery.halfSpaces[constraint].offset === 0;
