import type { TrailPoint } from '../../simplex/step.ts';
import type { Angles, Point } from '../figure.ts';
import { between, inner, moved, norm } from '../geometry/points.ts';
import { sample } from '../geometry/sample.ts';
import { worldOf } from '../geometry/world.ts';
import { isAxisBound, type Scenery } from '../layers/scenery.ts';
import { distanceToSegment, pixelDistance } from './pixels.ts';
import { basisOf, HOME, type Pixel } from './view.ts';

// The angles to look from are chosen among a fixed few, by what each would spoil.

const AZIMUTHS = 48;

const allRound = (elevations: readonly number[]): readonly Angles[] =>
  elevations.flatMap((elevation) =>
    Array.from({ length: AZIMUTHS }, (_, k) => ({
      azimuth: Math.round(1000 * Math.PI * ((2 * k) / AZIMUTHS - 1)) / 1000,
      elevation,
    })),
  );

const ANY_HEIGHT = allRound([0.36, 0.24, 0.5, 0.68, -0.3]);
const NEARLY_LEVEL = allRound([0.16, 0.28]);

/** Where the objective is upward, a view from higher up would make a step towards the viewer look like a fall. */
export const candidatesFor = ({ projection }: Scenery): readonly Angles[] =>
  projection.kind === 'principal' ? NEARLY_LEVEL : ANY_HEIGHT;

const COST = {
  startHidden: 12,
  pathHidden: 8,
  gapHidden: 14,
  endHidden: 1.5,
  edgeOn: 2.5,
  fewFaces: 1.2,
  wrongWay: 1.5,
  piled: 2.5,
  onEdge: 0.9,
  squareOn: 2.4,
  rowsHidden: 2,
  turned: 0.35,
  tilted: 1.2,
  fromBelow: 2,
};

/** Angles that the viewer is used to stay, unless others spoil this much less. */
const HABIT = 6;

/** The cosine between a face's normal and the line of sight below which it looks like a line. */
const EDGE_ON = 0.24;

/** A path on the solid's outline counts as this far out of sight, since one of its two faces is. */
const ON_RIM = 0.2;

/** In world units, of which the frame has two. */
const APART = { points: 0.3, edges: 0.1 };

const MOST_LEGS = 24;
const MOST_FACES = 64;
const MOST_POINTS = 24;

/** 1 at zero, falling to 0 at `enough`. */
const lack = (value: number, enough: number): number => Math.max(0, 1 - value / enough) ** 2;

export const turnBetween = (from: number, to: number): number =>
  to - from - 2 * Math.PI * Math.round((to - from) / (2 * Math.PI));

/**
 * How far a point is out of sight from a direction: 1 behind the solid, a little on a face that is nearly edge-on, and
 * `onRim` more on the solid's outline.
 */
export function concealment({
  polyhedron,
  halfSpaces,
  frame,
}: Scenery): (at: Point, onRim?: number) => (towards: Point) => number {
  const world = worldOf(frame);
  const facets = halfSpaces.length && polyhedron?.dimension === 3 ? polyhedron.facets : [];
  const sides = facets.map(({ constraints }) => {
    const { normal, offset } = halfSpaces[constraints[0]];
    const length = Math.hypot(...normal.map((entry, axis) => entry * world.units[axis]));
    return { normal: world.normal(normal), slackAt: (at: Point): number => (offset - inner(normal, at)) / length };
  });
  return (at, onRim = 0) => {
    const slacks = sides.map(({ slackAt }) => slackAt(at));
    const on = sides.filter((_, k) => Math.abs(slacks[k]) < 1e-7);
    if (on.length && slacks.every((slack) => slack > -1e-7))
      return (towards) => {
        let [most, least] = [-1, 1];
        for (const { normal } of on) {
          const facing = inner(normal, towards);
          most = Math.max(most, facing);
          least = Math.min(least, facing);
        }
        return most < 0 ? 1 : 0.5 * lack(most, EDGE_ON) + (least < 0 ? onRim : 0);
      };
    // Off the surface, the way to the viewer may or may not pass through the solid.
    return (towards) => {
      let [enters, leaves] = [0, sides.length && Number.POSITIVE_INFINITY];
      for (let k = 0; k < sides.length && enters < leaves; k++) {
        const rate = inner(sides[k].normal, towards);
        if (rate < 0) enters = Math.max(enters, slacks[k] / rate);
        else leaves = Math.min(leaves, slacks[k] / rate);
      }
      return Number(enters < leaves);
    };
  };
}

/** What any view spoils, whatever it shows: it is far from the textbook's, or it lines two axes up. */
export const awkwardness = ({ azimuth, elevation }: Angles): number =>
  COST.tilted * Math.abs(Math.abs(elevation) - HOME.elevation) +
  (elevation < 0 ? COST.fromBelow : 0) +
  COST.squareOn * lack(Math.abs(Math.sin(2 * azimuth)), 0.95);

/**
 * The angles from which the start and most of the path are in sight, no face is edge-on and no vertex covers another.
 * `habit` are the angles shown so far.
 */
export function openingAngles(scenery: Scenery, trail: readonly TrailPoint[], habit?: Angles): Angles {
  const { frame, projection } = scenery;
  // Nested copies are laid out for one view.
  if (frame.dimension === 2 || projection.copySize) return HOME;
  const moves = trail.filter(({ stalled }) => !stalled);
  const stops = [...sample(moves.slice(0, -1), 10 * MOST_LEGS), ...moves.slice(-1)].map(({ x }) => projection.place(x));
  const drawn = scenery.remainder ?? scenery;
  const [sight, gap, crowding] = [sightCost(drawn, stops), gapCost(scenery), crowdingCost(drawn, stops)];
  const plainCost = (angles: Angles): number =>
    awkwardness(angles) +
    gap(basisOf(frame, angles).towardsViewer) +
    COST.turned * Math.abs(turnBetween(HOME.azimuth, angles.azimuth)) +
    sight(basisOf(frame, angles).towardsViewer);
  const candidates = candidatesFor(scenery);
  // A solid's view may be too steep for an upright objective.
  const usual = candidates.some(({ elevation }) => elevation >= Math.abs(habit?.elevation ?? 0)) && habit;
  let best = { angles: usual || HOME, cost: usual ? plainCost(usual) + crowding(usual) - HABIT : Infinity };
  // Crowding is dear to measure, and can only add to a cost.
  const ranked = candidates.map((angles) => ({ angles, cost: plainCost(angles) })).sort((a, b) => a.cost - b.cost);
  for (const { angles, cost } of ranked) {
    if (cost >= best.cost) break;
    const whole = cost + crowding(angles);
    if (whole < best.cost) best = { angles, cost: whole };
  }
  return { azimuth: best.angles.azimuth, elevation: best.angles.elevation };
}

/** What a line of sight spoils of the faces, and of a path through the `stops`. */
export function sightCost(scenery: Scenery, stops: readonly Point[]): (towards: Point) => number {
  const { polyhedron, halfSpaces, frame } = scenery;
  const { normal } = worldOf(frame);
  const concealed = concealment(scenery);
  const legs = sample(
    stops.slice(1).map((to, k) => between(stops[k], to, 0.5)),
    MOST_LEGS,
  );
  const watched = [
    ...stops.slice(0, 1).map((at) => ({ hidden: concealed(at), cost: COST.startHidden })),
    ...stops.slice(-1).map((at) => ({ hidden: concealed(at, ON_RIM), cost: COST.endHidden })),
    ...legs.map((at) => ({ hidden: concealed(at, ON_RIM), cost: COST.pathHidden / legs.length })),
  ];
  const isSolid = polyhedron?.dimension === 3;
  const planes = isSolid ? sample(polyhedron.facets, MOST_FACES).map(({ constraints }) => constraints[0]) : [];
  const carriers = polyhedron?.dimension === 2 ? polyhedron.equalities : [];
  const [faces, flats] = [planes, carriers].map((constraints) =>
    constraints.flatMap((k) => (halfSpaces[k] && norm(halfSpaces[k].normal) ? [normal(halfSpaces[k].normal)] : [])),
  );
  // The rows' faces bear the names, and tell this solid from any other corner of the coordinate planes.
  const rows = faces.filter((_, k) => !isAxisBound(scenery, planes[k]));
  return (towards) => {
    let [cost, shown] = [0, 0];
    for (const { hidden, cost: full } of watched) cost += full * hidden(towards);
    for (const face of faces) {
      const facing = inner(face, towards);
      // Among many faces some are always edge-on, and none matters much.
      cost += (COST.edgeOn * lack(Math.abs(facing), EDGE_ON)) / Math.max(1, faces.length / 8);
      shown += Math.max(0, Math.min(1, facing / EDGE_ON));
    }
    for (const row of rows) if (inner(row, towards) < 0) cost += COST.rowsHidden / rows.length;
    for (const flat of flats) cost += 6 * COST.edgeOn * (Math.abs(inner(flat, towards)) - 0.75) ** 2;
    return cost + COST.fewFaces * Math.max(0, Math.min(3, faces.length - 1) - shown);
  };
}

/** A gap shows best nearly from the side, with just enough of the plane beyond it in sight. */
function gapCost({ conflict, remainder, halfSpaces, frame, place }: Scenery): (towards: Point) => number {
  if (!conflict || !remainder) return () => 0;
  const normal = worldOf(frame).normal(halfSpaces[conflict.last].normal);
  const hidden = concealment(remainder)(place(conflict.nearest));
  return (towards) => COST.gapHidden * (hidden(towards) + 3 * (Math.abs(inner(normal, towards)) - 0.3) ** 2);
}

const isAt = (a: Point, b: Point): boolean => norm(moved(a, b, -1)) < 1e-6;

function crowdingCost(
  { frame, vertices, polyhedron, projection }: Scenery,
  stops: readonly Point[],
): (angles: Angles) => number {
  const { into } = worldOf(frame);
  const isSmall = vertices.length <= MOST_POINTS;
  const drawn = isSmall ? vertices.map(into) : [];
  const others = [...new Set([...sample(stops, MOST_POINTS), ...stops.slice(-1)])]
    .map(into)
    .filter((stop) => !drawn.some((vertex) => isAt(vertex, stop)));
  const points = [...drawn, ...others];
  const edges = isSmall ? (polyhedron?.edges ?? []) : [];
  // Two points that are close in space are close from every side.
  const room = points.map((a, i) => points.slice(0, i).map((b) => Math.min(APART.points, 0.7 * norm(moved(a, b, -1)))));
  const path = sample(stops, MOST_POINTS).map(into);
  const legs = projection.kind === 'principal' ? path.slice(1).map((to, k) => moved(to, path[k], -1)) : [];
  // Phase I stops off the solid. On a leg that doesn't end there, such a stop would seem to be passed twice.
  const passings = (isSmall && projection.sumOf ? others : []).flatMap((stop) =>
    path.slice(1).flatMap((to, k) => (isAt(stop, path[k]) || isAt(stop, to) ? [] : [[stop, path[k], to]])),
  );
  return (angles) => {
    const { right, up } = basisOf(frame, angles);
    const seen = (point: Point): Pixel => [inner(point, right), inner(point, up)];
    const flat = points.map(seen);
    let cost = COST.wrongWay * legs.filter((leg) => leg[2] * inner(leg, up) < 0).length;
    for (const [stop, from, to] of passings)
      cost += COST.piled * lack(distanceToSegment(seen(stop), seen(from), seen(to)), APART.points);
    flat.forEach((at, i) => {
      for (let j = 0; j < i; j++) if (room[i][j]) cost += COST.piled * lack(pixelDistance(at, flat[j]), room[i][j]);
      for (const [from, to] of i < drawn.length ? edges : [])
        if (from !== i && to !== i)
          cost += COST.onEdge * lack(distanceToSegment(at, flat[from], flat[to]), APART.edges);
    });
    return cost / Math.max(1, points.length / 10);
  };
}
