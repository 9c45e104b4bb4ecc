import { add, equals, isZero, mul, type Rational, ZERO } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import type { Walk } from '../../simplex/walk.ts';
import type { Layer, Mark, Point } from '../figure.ts';
import { clipped, sidesOf } from '../geometry/clip.ts';
import { between, norm } from '../geometry/points.ts';
import { edgesOf, facetMarks, farAlong, flatMarks } from './faces.ts';
import { roomForArrow } from './level.ts';
import { amountText, type Scenery } from './scenery.ts';

/** How the walk ends. The optimum is a fact of the problem, so it shows from the start. */
export function outcomeLayer(scenery: Scenery, { outcome, pivots, problem }: Walk, ended: boolean, at: Point): Layer {
  const layer = (marks: Mark[]): Layer => ({ id: 'outcome', marks });
  const note = (text: string, where: Point, ink: 'good' | 'bad'): Mark => ({
    kind: 'label',
    at: where,
    text,
    ink,
    priority: 4,
  });
  switch (outcome.status) {
    case 'optimal': {
      const optimum = scenery.place(outcome.x);
      const name = problem.variables.some(({ integer }) => integer)
        ? 'relaxed optimum'
        : outcome.another
          ? 'optimal'
          : 'optimum';
      return layer([
        ...(outcome.another ? optimalFace(scenery, outcome.x, ended ? 1 : 0.55) : []),
        // The faces' names stay put for the whole walk, so they must know where the arrow will end up.
        ...(scenery.frame.dimension === 3 ? roomForArrow(scenery, optimum) : []),
        { kind: 'dot', shape: 'ring', at: optimum, radius: ended ? 17 : 9, ink: 'good' },
        // Seen from above, a point nearer or farther than the upright scale can't be read off it.
        note(
          scenery.projection.kind === 'principal' ? `${name}: ${amountText(outcome.objective)}` : name,
          optimum,
          'good',
        ),
      ]);
    }
    case 'cycling':
      return layer(
        ended
          ? [
              { kind: 'dot', shape: 'ring', at, radius: 20, ink: 'bad' },
              note(`step ${pivots} repeats step ${outcome.from}`, at, 'bad'),
            ]
          : [],
      );
    default:
      return layer([]);
  }
}

/** The ray of an unbounded walk, as far as the picture goes. */
export function rayOf(scenery: Scenery, { outcome }: Walk): readonly Point[] {
  if (outcome.status !== 'unbounded') return [];
  const from = scenery.place(outcome.x);
  const direction = scenery.place(outcome.ray);
  if (norm(direction) === 0) return [];
  const [start, end] = clipped(
    [from, farAlong(scenery, from, direction)],
    sidesOf(scenery.horizon.edge, scenery.frame.dimension),
  );
  return end ? [start, between(start, end, 0.72)] : [];
}

/** Every edge and face on which the objective is as good as at `optimum`, decided exactly. */
function optimalFace(scenery: Scenery, optimum: Vector, strength: number): Mark[] {
  const { polyhedron, problem, projection } = scenery;
  if (!polyhedron) return [];
  const gain = (x: Vector): Rational =>
    (problem.objective?.terms ?? []).reduce(
      (sum, { variable, coefficient }) => add(sum, mul(coefficient, x[variable])),
      ZERO,
    );
  const best = gain(optimum);
  const optimal = polyhedron.vertices.map(({ point }) => equals(gain(point), best));
  const isLevel = (vertices: readonly number[], rays: readonly Vector[]): boolean =>
    vertices.every((vertex) => optimal[vertex]) && rays.every((ray) => isZero(gain(ray)));
  const edges = edgesOf(scenery, polyhedron)
    .filter(({ ends, direction }) => isLevel(ends, direction ? [direction] : []))
    .flatMap(({ marks }) =>
      marks({ ink: 'good', width: scenery.frame.dimension === 2 ? 9 : 6, opacity: 0.75 * strength }),
    );
  if (!projection.sumOf) return edges;
  const fill = { ink: 'good', opacity: 0.3 * strength } as const;
  if (polyhedron.dimension === 2)
    return [...(isLevel([...optimal.keys()], polyhedron.rays) ? flatMarks(scenery, polyhedron, fill) : []), ...edges];
  const facets =
    polyhedron.dimension === 3
      ? polyhedron.facets.filter(({ vertices, rays }) =>
          isLevel(
            vertices,
            rays.map((ray) => polyhedron.rays[ray]),
          ),
        )
      : [];
  return [...facets.flatMap((facet) => facetMarks(scenery, facet, fill)), ...edges];
}
