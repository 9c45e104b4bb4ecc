import type { Facet, Polyhedron } from '../../polyhedron/polyhedron.ts';
import type { Label, Point } from '../figure.ts';
import { clipped, sidesOf } from '../geometry/clip.ts';
import { between, centroid, moved, norm, times } from '../geometry/points.ts';
import { acrossPlane } from '../geometry/world.ts';
import { NAMED } from '../labels/priorities.ts';
import { isBounded, withinRegion } from './faces.ts';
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

/** What can be seen of the region's part of a plane: an unbounded one only until it has half faded. */
function outlineOn(scenery: Scenery, constraint: number, facet?: Facet): readonly Point[] {
  const { polyhedron, vertices, halfSpaces, horizon } = scenery;
  if (facet && polyhedron?.ambient === 3 && !facet.rays.length && !polyhedron.lines.length)
    return facet.vertices.map((vertex) => vertices[vertex]);
  const whole = withinRegion(scenery, halfSpaces[constraint], facet?.constraints);
  if (!polyhedron || isBounded(polyhedron)) return whole;
  const { core, edge } = horizon;
  return clipped(whole, sidesOf({ min: between(core.min, edge.min, 0.5), max: between(core.max, edge.max, 0.5) }, 3));
}

/** In a region that is flat in 3D, the name on the constraint's edge. */
function edgeLabel(scenery: Scenery, { facets, lines }: Polyhedron, constraint: number, priority: number): Label[] {
  const edge = facets.find(({ constraints }) => constraints.includes(constraint));
  if (edge?.vertices.length !== 2 || lines.length) return [];
  const label = constraintLabel(
    scenery,
    constraint,
    edge.vertices.map((vertex) => scenery.vertices[vertex]),
    priority,
  );
  return [
    { ...label, inward: scenery.vertices.length > 2 ? moved(centroid(scenery.vertices), label.at, -1) : undefined },
  ];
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
  const carrier = polyhedron.equalities.filter((constraint) => norm(halfSpaces[constraint].normal) > 0).slice(0, 1);
  const named = [...carrier, ...polyhedron.facets.map(({ constraints }) => constraints[0])];
  return named.flatMap((constraint) =>
    isAxis(scenery, constraint) ? [] : faceLabel(scenery, constraint, NAMED.facet),
  );
}

/** A bound at zero: an axis or a coordinate plane, which is there already. */
export const isAxis = (scenery: Scenery, constraint: number): boolean =>
  isAxisBound(scenery, constraint) && scenery.halfSpaces[constraint].offset === 0;
