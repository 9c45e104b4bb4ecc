import type { TrailPoint } from '../simplex/step.ts';
import type { Figure, Ink, Mark, Point } from './figure.ts';
import { floatsOf } from './geometry/points.ts';
import { timeInk } from './inks.ts';
import { courseLayers } from './layers/course.ts';
import { regionLayer } from './layers/region.ts';
import type { Scenery } from './layers/scenery.ts';
import { badges, captionOf, isTimed, markerMarks, pathWidth, trailMarks, walkStyle } from './layers/trail.ts';
import type { Caption } from './view/caption.ts';

/** A figure that knows its vertices, so that it can turn into another. */
export interface Solid extends Figure {
  readonly vertices: readonly { readonly at: Point; readonly tight: readonly number[] }[];
  readonly key?: Caption;
}

const pivotsOf = (trail: readonly TrailPoint[]): number => trail[trail.length - 1].step;

/** The region with all of a walk on it. A picture that keeps changing is calmer with dots in place of its labels. */
export function wholeWalk(scenery: Scenery, trail: readonly TrailPoint[], ink: Ink, labelled = true): Solid {
  const pivots = pivotsOf(trail);
  const places = trail.map(({ x }) => scenery.projection.place(x));
  const region = regionLayer(scenery);
  const stops: Mark[] = labelled
    ? badges(scenery, trail, pivots, ink)
    : places.map((at, k) => ({
        kind: 'dot',
        at,
        radius: 1.4 * pathWidth(pivots),
        ink: isTimed(scenery, pivots) ? timeInk(trail[k].step / pivots) : ink,
      }));
  const marks = [
    ...trailMarks(scenery, trail, walkStyle(scenery, trail, ink)),
    ...markerMarks(places[places.length - 1], ink, 6),
    ...stops,
  ];
  return {
    frame: scenery.frame,
    layers: [
      labelled ? region : { ...region, marks: region.marks.filter(({ kind }) => kind !== 'label') },
      ...courseLayers(scenery, trail),
      { id: 'trail', marks },
    ],
    key: captionOf(scenery, pivots),
    vertices: (scenery.polyhedron?.vertices ?? []).map(({ tight }, k) => ({ at: scenery.vertices[k], tight })),
  };
}

export const MOST_IN_RING = 700;
/** The ring is open at the bottom, between the worst vertex and the best. */
const GAP = 0.32;
const REACH = 1.16;

/**
 * The graph of a polyhedron of any dimension: its vertices clockwise in the order of the objective, and its bounded
 * edges as chords. A walk that missed no vertex would run along the rim. Null where there are too many vertices, or
 * where the walk leaves them.
 */
export function ringWalk({ problem, polyhedron }: Scenery, trail: readonly TrailPoint[], ink: Ink): Solid | null {
  if (!polyhedron || !problem.objective || polyhedron.vertices.length > MOST_IN_RING) return null;
  const { terms, sense } = problem.objective;
  const costs = floatsOf(terms.map(({ coefficient }) => coefficient));
  const heights = polyhedron.vertices.map(({ point }) => {
    const x = floatsOf(point);
    return (sense === 'min' ? -1 : 1) * terms.reduce((sum, { variable }, k) => sum + costs[k] * x[variable], 0);
  });
  const order = [...heights.keys()].sort((a, b) => heights[a] - heights[b]);
  const places: Point[] = [];
  for (const [rank, vertex] of order.entries()) {
    const angle = GAP + ((2 * Math.PI - 2 * GAP) * rank) / Math.max(1, order.length - 1);
    places[vertex] = [-Math.sin(angle), -Math.cos(angle), 0];
  }
  const byTight = new Map(polyhedron.vertices.map(({ tight }, vertex) => [tight.join(), vertex]));
  const path = trail.flatMap(({ tight }) => byTight.get(tight.toSorted((a, b) => a - b).join()) ?? []);
  if (path.length <= pivotsOf(trail)) return null;

  const fine = Math.max(0.4, Math.min(1, Math.sqrt(60 / order.length)));
  const visited = new Set(path);
  const chords = polyhedron.edges.map(
    (ends): Mark => ({
      kind: 'line',
      points: ends.map((end) => places[end]),
      ink: 'muted',
      width: fine,
      opacity: 0.4 * fine,
    }),
  );
  const legs = path.slice(1).map(
    (to, k): Mark => ({
      kind: 'line',
      points: [places[path[k]], places[to]],
      ink,
      width: pathWidth(path.length - 1),
      arrows: order.length <= 40 ? 'each' : undefined,
    }),
  );
  const dots = places.map(
    (at, vertex): Mark => ({
      kind: 'dot',
      at,
      subject: { kind: 'vertex', vertex },
      ...(visited.has(vertex)
        ? { ink, radius: Math.max(3.5, 6 * fine) }
        : { ink: 'muted', radius: 4.5 * fine, opacity: fine ** 1.5, shape: 'ring' }),
    }),
  );
  const ends = [
    { text: 'start', at: places[path[0]] },
    { text: 'optimum', at: places[path[path.length - 1]] },
  ].map(({ text, at }): Mark => ({ kind: 'label', at, text, ink: 'ink', towards: at, priority: 5 }));
  return {
    frame: {
      min: [-REACH, -REACH, 0],
      max: [REACH, REACH, 0],
      dimension: 2,
      outline: [],
      axisNames: [],
      trueScale: true,
    },
    layers: [
      { id: 'region', marks: chords },
      { id: 'trail', marks: [...legs, ...dots, ...ends] },
    ],
    vertices: polyhedron.vertices.map(({ tight }, vertex) => ({ at: places[vertex], tight })),
  };
}
