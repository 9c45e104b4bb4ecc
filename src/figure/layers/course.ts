import type { TrailPoint } from '../../simplex/step.ts';
import type { Layer, Mark, Point } from '../figure.ts';
import { sample } from '../geometry/sample.ts';
import type { Scenery } from './scenery.ts';

const PLUMB_LINES = 40;
/** Where the trail is a sample anyway. Without a GPU, every segment costs time in every frame. */
const SAMPLED_POINTS = 300;

/**
 * What gives a path depth where it has no polyhedron around it: its whole course, faintly, with its shadow on the floor
 * and plumb lines between the two.
 */
export function courseLayers({ polyhedron, projection, frame }: Scenery, trail: readonly TrailPoint[]): Layer[] {
  if (polyhedron?.vertices.length || projection.kind !== 'principal' || trail.length < 2) return [];
  const last = trail[trail.length - 1];
  const points = last.step >= trail.length ? [...sample(trail.slice(0, -1), SAMPLED_POINTS), last] : trail;
  const places = points.filter(({ stalled }) => !stalled).map(({ x }) => projection.place(x));
  const thin = places.length > 600 ? 0.6 : 1;
  const below = ([x, y]: Point): Point => [x, y, frame.min[2]];
  const faint = (points: readonly Point[], width: number, opacity: number): Mark => ({
    kind: 'line',
    points,
    ink: 'muted',
    width,
    opacity,
  });
  const plumbs = [...sample(places, PLUMB_LINES), ...places.slice(-1)].map((at) => faint([at, below(at)], 1, 0.16));
  return [
    { id: 'course', marks: [faint(places.map(below), 1.6, 0.22 * thin), ...plumbs, faint(places, 1.2, 0.55 * thin)] },
  ];
}
