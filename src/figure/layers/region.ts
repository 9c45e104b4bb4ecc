import { add, isZero, mul, ZERO } from '../../math/rational.ts';
import type { Polyhedron } from '../../polyhedron/polyhedron.ts';
import type { Layer, Mark } from '../figure.ts';
import { moved, norm } from '../geometry/points.ts';
import { carrierOf, type DrawnEdge, edgesOf, facetMarks, flatMarks, isBounded } from './faces.ts';
import { gapMarks } from './gap.ts';
import { faceLabels } from './names.ts';
import { constraintLines } from './planes.ts';
import { common, constraintInk, isAxisBound, type Scenery } from './scenery.ts';

const FEW_VERTICES = 40;

// The level slider and every overlay ask again.
const drawn = new WeakMap<Scenery, Layer>();

/** The polyhedron: faces in their constraints' colours, edges and vertices. */
export function regionLayer(scenery: Scenery): Layer {
  const layer = drawn.get(scenery) ?? { id: 'region', marks: regionMarks(scenery, false) };
  drawn.set(scenery, layer);
  return layer;
}

/** The same in grey, for a picture whose colours belong to rules. */
export const neutralRegionLayer = (scenery: Scenery): Layer => ({
  id: 'region',
  marks: regionMarks(scenery, true).map(greyed),
});

function greyed(mark: Mark): Mark {
  if (mark.kind === 'label') return { ...mark, ink: 'muted', swatch: undefined };
  const { opacity = 1 } = mark;
  if (mark.kind === 'polygon') return { ...mark, ink: 'muted', opacity: 0.085 };
  if (mark.kind === 'dot') return { ...mark, ink: 'muted' };
  return { ...mark, ink: 'muted', width: 0.85 * mark.width, opacity: mark.subject ? 0.4 * opacity : opacity };
}

function regionMarks(scenery: Scenery, quiet: boolean): Mark[] {
  const { polyhedron, projection, frame, conflict, remainder } = scenery;
  const lines = projection.sumOf && frame.dimension === 2 ? constraintLines(scenery) : [];
  // Its corners are no vertices of the problem.
  if (remainder && conflict)
    return [...regionMarks(remainder, quiet).filter(({ kind }) => kind !== 'dot'), ...gapMarks(scenery, conflict)];
  if (!polyhedron || polyhedron.dimension < 0) return lines;
  const body = projection.sumOf
    ? [...faceMarks(scenery, polyhedron), ...lines, ...edgeMarks(scenery, polyhedron, quiet)]
    : wireframe(scenery, polyhedron);
  return [...body, ...vertexMarks(scenery, polyhedron), ...(quiet ? [] : faceLabels(scenery))];
}

/** From 1 for a few vertices down towards a third for thousands, so that lines don't drown the faces. */
const fineness = ({ vertices }: Polyhedron): number =>
  Math.max(0.35, Math.min(1, (FEW_VERTICES / vertices.length) ** 0.25));

function faceMarks(scenery: Scenery, polyhedron: Polyhedron): Mark[] {
  if (polyhedron.dimension === 2) {
    const carrier = carrierOf(scenery, polyhedron);
    if (carrier === undefined)
      return flatMarks(scenery, polyhedron, { ink: scenery.isRemainder ? 'muted' : 'constraint-0', opacity: 0.12 });
    return flatMarks(scenery, polyhedron, {
      ink: constraintInk(carrier),
      opacity: 0.26,
      subject: { kind: 'constraint', constraint: carrier },
    });
  }
  if (polyhedron.dimension < 3) return [];
  return polyhedron.facets.flatMap((facet): Mark[] => {
    const [constraint] = facet.constraints;
    const isRow = !isAxisBound(scenery, constraint);
    return facetMarks(scenery, facet, {
      ink: constraintInk(constraint),
      // Many faces in full colour would be a patchwork, and drown the shading.
      opacity: (isRow ? 0.4 : 0.28) * fineness(polyhedron) ** 1.5,
      shaded: true,
      // The far faces of a closed solid would show through as facets that aren't there.
      behind: isBounded(polyhedron) ? 0 : undefined,
      subject: { kind: 'constraint', constraint },
    });
  });
}

function tightAlong({ constraints }: Scenery, { vertices }: Polyhedron, { ends, direction }: DrawnEdge): number[] {
  const [first, second] = ends.map((end) => vertices[end].tight);
  if (!direction) return common(first, second);
  return first.filter((constraint) =>
    isZero(
      constraints[constraint].terms.reduce(
        (sum, { variable, coefficient }) => add(sum, mul(coefficient, direction[variable])),
        ZERO,
      ),
    ),
  );
}

function edgeMarks(scenery: Scenery, polyhedron: Polyhedron, quiet: boolean): Mark[] {
  const sides = new Set(polyhedron.facets.map(({ constraints }) => constraints[0]));
  return edgesOf(scenery, polyhedron).flatMap((edge) => {
    const tight = tightAlong(scenery, polyhedron, edge);
    const constraint = polyhedron.dimension === 2 && !quiet ? tight.find((one) => sides.has(one)) : undefined;
    if (constraint !== undefined)
      return edge.marks({
        ink: constraintInk(constraint),
        width: 3 * fineness(polyhedron),
        subject: { kind: 'constraint', constraint },
      });
    if (polyhedron.dimension === 1) return edge.marks({ ink: 'ink', width: 3.5 });
    const fine = fineness(polyhedron);
    const faces = scenery.facesOf(tight);
    return edge.marks({
      ink: 'ink',
      opacity: 0.85,
      width: 1.6 * fine,
      faces,
      dashed: 'behind',
      behind: 0.6 * fine ** 2.5,
    });
  });
}

function wireframe(scenery: Scenery, polyhedron: Polyhedron): Mark[] {
  const { vertices, projection } = scenery;
  const thin = fineness(polyhedron);
  return edgesOf(scenery, polyhedron).flatMap(({ ends: [from, to], marks }) => {
    // The long edges between copies would bury the copies themselves.
    const joinsCopies =
      projection.copySize !== undefined && norm(moved(vertices[from], vertices[to], -1)) > projection.copySize;
    return marks({ ink: joinsCopies ? 'muted' : 'ink', opacity: (joinsCopies ? 0.3 : 0.6) * thin, width: 1.3 * thin });
  });
}

function vertexMarks({ vertices, facesOf }: Scenery, polyhedron: Polyhedron): Mark[] {
  if (polyhedron.lines.length) return [];
  const radius = polyhedron.dimension === 0 ? 5 : 3.4 * fineness(polyhedron) ** 1.5;
  return vertices.map((at, vertex) => ({
    kind: 'dot',
    at,
    radius,
    ink: 'ink',
    faces: facesOf(polyhedron.vertices[vertex].tight),
    behind: 0.5 * fineness(polyhedron) ** 3,
    subject: { kind: 'vertex', vertex },
  }));
}
