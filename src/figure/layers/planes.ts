import type { Box, Ink, Label, Layer, Line, Mark, Point, Polygon } from '../figure.ts';
import { type HalfSpace, sectionOf } from '../geometry/clip.ts';
import { between, grown, inner, moved, norm, times } from '../geometry/points.ts';
import { acrossPlane, unitsOf } from '../geometry/world.ts';
import { NAMED } from '../labels/priorities.ts';
import { facetMarks } from './faces.ts';
import { constraintLabel, faceLabel, isAxis } from './names.ts';
import { constraintInk, type Scenery } from './scenery.ts';

// Constraints as whole lines and planes, beyond the region's own boundary.

const FEW_LINES = 14;
const LINES_DRAWN = 40;

/** Wide enough for a 2D plot that is zoomed out. */
export const wideBox = ({ frame }: Scenery): Box => grown(frame, times(unitsOf(frame), 30));

export const boxAt = ({ frame }: Scenery, at: Point, radius: number): Box =>
  grown({ min: at, max: at }, times(unitsOf(frame), radius));

/** A plane within a box: a translucent sheet with a rim, or in 2D a line. */
export function planeMarks(
  { frame }: Scenery,
  plane: HalfSpace,
  box: Box,
  ink: Ink,
  strength = 1,
  dashed = false,
): (Polygon | Line)[] {
  const points = sectionOf(plane, box, frame.dimension);
  if (!points.length) return [];
  if (frame.dimension === 2)
    return [{ kind: 'line', points, ink, width: 1 + 2 * strength, opacity: Math.min(1, 0.3 + strength), dashed }];
  return [
    { kind: 'polygon', points, ink, opacity: 0.24 * strength },
    { kind: 'line', points: [...points, points[0]], ink, width: 1.3, opacity: Math.min(1, 0.15 + strength), dashed },
  ];
}

/** Of more rows, only the region's edges show, and the lines that matter at a step. */
export const areLinesDrawn = ({ problem }: Scenery): boolean => problem.rows.length <= LINES_DRAWN;

/** In 2D, a constraint's line and its label. */
export function namedLine(scenery: Scenery, constraint: number, priority: number, opacity = 0.85): Mark[] {
  const points = sectionOf(scenery.halfSpaces[constraint], wideBox(scenery), 2);
  if (!points.length) return [];
  const label = constraintLabel(scenery, constraint, points, priority);
  return [{ kind: 'line', points, ink: constraintInk(constraint), width: 1.3, opacity, subject: label.subject }, label];
}

/** In 2D, every row as a labelled line. Among many, the redundant ones recede. */
export function constraintLines(scenery: Scenery): Mark[] {
  const { halfSpaces, polyhedron } = scenery;
  if (!areLinesDrawn(scenery)) return [];
  const crowded = halfSpaces.length > FEW_LINES;
  return [...halfSpaces.keys()]
    .filter((constraint) => !isAxis(scenery, constraint))
    .flatMap((constraint) =>
      polyhedron?.redundant.includes(constraint)
        ? namedLine(scenery, constraint, NAMED.redundant, crowded ? 0.3 : undefined)
        : namedLine(scenery, constraint, NAMED.facet, crowded ? 0.6 : undefined),
    );
}

/** A constraint's face, or its plane where it has none. */
export function litConstraint(scenery: Scenery, constraint: number, opacity: number): Mark[] {
  const { polyhedron, halfSpaces, frame } = scenery;
  if (!halfSpaces[constraint]) return [];
  const ink = constraintInk(constraint);
  const facet =
    polyhedron?.dimension === 3 && polyhedron.facets.find(({ constraints }) => constraints.includes(constraint));
  if (facet) return facetMarks(scenery, facet, { ink, opacity, faces: undefined });
  if (frame.dimension === 3) return planeMarks(scenery, halfSpaces[constraint], frame, ink, 2 * opacity);
  return [
    {
      kind: 'line',
      points: sectionOf(halfSpaces[constraint], wideBox(scenery), 2),
      ink,
      width: 22 * opacity,
      opacity: 0.75 * opacity,
    },
  ];
}

/** The name of a lit constraint, which shows behind the solid too, and from out of view. */
function litName(scenery: Scenery, constraint: number): Label[] {
  const { halfSpaces, frame } = scenery;
  const side = halfSpaces[constraint];
  if (!side || norm(side.normal) === 0) return [];
  const [face] = faceLabel(scenery, constraint, NAMED.hovered);
  if (face) return [{ ...face, faces: undefined }];
  const on = sectionOf(side, frame.dimension === 2 ? wideBox(scenery) : frame, frame.dimension);
  const [middle, across] = [between(frame.min, frame.max, 0.5), acrossPlane(frame, side.normal)];
  const nearest = moved(middle, across, (side.offset - inner(side.normal, middle)) / inner(side.normal, across));
  return [{ ...constraintLabel(scenery, constraint, on, NAMED.hovered), at: nearest }];
}

/** What the pointer is on. In a projection that is the facet's vertices. */
export function highlightLayer(scenery: Scenery, constraint: number | null): Layer {
  if (constraint === null) return { id: 'highlight', marks: [] };
  if (scenery.halfSpaces.length)
    return { id: 'highlight', marks: [...litConstraint(scenery, constraint, 0.55), ...litName(scenery, constraint)] };
  const on = scenery.vertices.filter((_, vertex) => scenery.polyhedron?.vertices[vertex].tight.includes(constraint));
  return { id: 'highlight', marks: on.map((at) => ({ kind: 'dot', at, radius: 6, ink: constraintInk(constraint) })) };
}
