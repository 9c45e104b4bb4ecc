import type { TrailPoint } from '../../simplex/step.ts';
import type { Angles, Point } from '../figure.ts';
import { between, centroid, inner, moved, normalized, ORIGIN } from '../geometry/points.ts';
import { sample } from '../geometry/sample.ts';
import { worldOf } from '../geometry/world.ts';
import type { Scenery } from '../layers/scenery.ts';
import { awkwardness, candidatesFor, concealment, sightCost, turnBetween } from './opening.ts';
import { basisOf, EYE_DISTANCE, HOME } from './view.ts';

/** A longer walk is followed by a sample of its steps, or the camera would shake. */
const MOST_STOPS = 48;

/** At each stop only this many of the best ways there are carried on. */
const PLANS_KEPT = 24;

const COST = { hidden: 14, endOn: 3, averted: 2.2, turn: 3.2, tilt: 6.4 };

/** An edge on the outline counts as this far out of sight: one of its faces, and that one's name, is. */
const ON_RIM = 0.08;

/**
 * The angles at any position of a walk. They set out from the opening view, and turn so that the marker and the edges
 * on both sides of it face the viewer. All the turns are planned together, so that none is sudden.
 */
export function followingAngles(scenery: Scenery, trail: readonly TrailPoint[]): (position: number) => Angles {
  const { frame, projection } = scenery;
  const first = frame.facing ?? HOME;
  if (frame.dimension === 2 || trail.length < 2) return () => first;
  const stops = [...sample(trail.slice(0, -1), MOST_STOPS), trail[trail.length - 1]];
  const places = stops.map(({ x }) => projection.place(x));
  const { into } = worldOf(frame);
  const concealed = concealment(scenery);
  const candidates = candidatesFor(scenery);
  const sights = candidates.map((angles) => basisOf(frame, angles).towardsViewer);
  const ofFaces = sightCost(scenery, []);
  const flaws = candidates.map((angles, c) => awkwardness(angles) / 2 + ofFaces(sights[c]));
  const centre = scenery.vertices.length > 1 ? into(centroid(scenery.vertices)) : ORIGIN;
  const costsAt = (k: number): number[] => {
    const neighbours = [places[k - 1], places[k + 1] ?? places[k]];
    const hidden = neighbours.map((other) => {
      const middle = between(places[k], other, 0.5);
      const [hiddenFrom, at] = [concealed(middle, ON_RIM), into(middle)];
      // From a near eye, the faces at the side of the solid turn away sooner.
      return frame.perspective
        ? (towards: Point) => hiddenFrom(normalized(moved(towards, at, -1 / EYE_DISTANCE)))
        : hiddenFrom;
    });
    const ways = neighbours.map((other) => normalized(moved(into(other), into(places[k]), -1)));
    const outward = normalized(moved(into(places[k]), centre, -1));
    return sights.map(
      (towards, c) =>
        flaws[c] +
        COST.averted * (1 - inner(outward, towards)) +
        COST.hidden * (hidden[0](towards) + hidden[1](towards)) +
        COST.endOn * (inner(ways[0], towards) ** 4 + inner(ways[1], towards) ** 4),
    );
  };

  // The cheapest sequence, by dynamic programming over the stops.
  let plans: Plan[] = [{ angles: first, cost: 0, before: null }];
  for (let k = 1; k < stops.length; k++) {
    const likely = plans.sort((a, b) => a.cost - b.cost).slice(0, PLANS_KEPT);
    plans = costsAt(k).map((cost, c) => cheapestWay(likely, candidates[c], cost));
  }
  const keys: Angles[] = [];
  for (let plan: Plan | null = plans.reduce((a, b) => (b.cost < a.cost ? b : a)); plan; plan = plan.before)
    keys.unshift(plan.angles);

  return (position) => {
    const k = Math.max(
      0,
      stops.findLastIndex(({ step }) => step <= position),
    );
    if (k === stops.length - 1) return keys[k];
    const share = (position - stops[k].step) / (stops[k + 1].step - stops[k].step);
    const smooth = share * share * (3 - 2 * share);
    const [from, to] = [keys[k], keys[k + 1]];
    return {
      azimuth: from.azimuth + smooth * (to.azimuth - from.azimuth),
      elevation: from.elevation + smooth * (to.elevation - from.elevation),
    };
  };
}

/** The angles at one stop, with those that lead to them. */
interface Plan {
  readonly angles: Angles;
  readonly cost: number;
  readonly before: Plan | null;
}

function cheapestWay(plans: readonly Plan[], { azimuth, elevation }: Angles, cost: number): Plan {
  let best: Plan = { angles: HOME, cost: Infinity, before: null };
  for (const before of plans) {
    const turn = turnBetween(before.angles.azimuth, azimuth);
    const whole = before.cost + cost + COST.turn * turn ** 2 + COST.tilt * (elevation - before.angles.elevation) ** 2;
    if (whole < best.cost) best = { angles: { azimuth: before.angles.azimuth + turn, elevation }, cost: whole, before };
  }
  return best;
}
