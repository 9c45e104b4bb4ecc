import { pixelBetween, pixelDistance, shifted, withinRect } from '../view/pixels.ts';
import { type Pixel, screenDirection } from '../view/view.ts';
import { type Chooser, CROSSED, NO_CHOICE, REFUSED, type Spot, VERTEX_ROOM } from './spot.ts';
import {
  gapBetween,
  gapToPoint,
  isWithin,
  LEVEL,
  reachOf,
  readable,
  rectAlong,
  type TurnedRect,
} from './turned-rect.ts';

//              ↑  ┌───┐  ↑        The label interrupts its line, near one end and so away from the region
//        ─────────┤ A ├───────    and the path. The arrows point to the feasible side.
//                 └───┘

const SPOTS_FROM_AN_END = 14;
const ARROW = { length: 14, gap: 7 };
/** Lines that keep closer than this look like one, which then carries each of their labels. */
const COINCIDENT = 1.5;
/** The room that it would like between itself and any other line. */
const CLEAR = 16;
/** A name is turned along its line when it is this much wider than high. */
export const LONG = 1.9;

/** A constraint's label on its line, where no other line is as near. */
export const onLine: Chooser = ({ on = [], inward }, { width, height }, { view, lasting, vertices }) => {
  const { project, plot, magnification } = view;
  const ends = withinRect(on.map(project), plot).toSorted((a, b) => Math.round(a[1] - b[1]) || b[0] - a[0]);
  if (ends.length < 2) return NO_CHOICE;
  const line = rectAlong(ends);
  const normal: Pixel = [-line.along[1], line.along[0]];
  const upright: TurnedRect = { ...line, width, height, along: width > LONG * height ? readable(line.along) : LEVEL };
  const [long, thick] = [reachOf(upright, ...line.along), reachOf(upright, ...normal)];
  const way = inward && screenDirection(view, inward, on[0]);
  const side = way && shifted([0, 0], normal, Math.sign(way[0] * normal[0] + way[1] * normal[1]));
  // Where the line comes out from under the label, and no corner of that overhangs an arrow.
  const flank = long + ARROW.gap * magnification;
  const first = flank + 9 * magnification;
  const stride = Math.max(6 * magnification, (line.width / 2 - first) / (SPOTS_FROM_AN_END - 1));

  const spotAt = (share: number, aside: number, flanks: readonly number[], cost: number): Spot => {
    const foot = pixelBetween(ends[0], ends[1], share);
    const feet = flanks.map((by) => shifted(foot, line.along, by * flank));
    return {
      rect: { ...upright, centre: shifted(foot, normal, aside * thick) },
      arrows: side ? feet.map((from) => [from, shifted(from, side, ARROW.length * magnification)]) : [],
      cost,
    };
  };
  const spotsWith = (flanks: readonly number[], extra: number): Spot[] => {
    const spots: Spot[] = [];
    // Resting on one side of its line, it can keep clear of a close neighbour or of the plot's edge.
    for (const aside of [0, 1, -1]) {
      for (let k = 0; k < SPOTS_FROM_AN_END; k++) {
        const share = Math.min(0.5, (first + k * stride) / line.width);
        const cost = extra + 0.5 * k + (aside ? CROSSED : 0);
        spots.push(spotAt(share, aside, flanks, cost), spotAt(1 - share, aside, flanks, cost + 1.2));
      }
    }
    return spots;
  };

  const offLine = ([x, y]: Pixel): number => Math.abs((x - ends[0][0]) * normal[0] + (y - ends[0][1]) * normal[1]);
  const isAlong = (other: TurnedRect): boolean => offLine(other.centre) + reachOf(other, ...normal) < COINCIDENT;
  const others = lasting.filter((other) => !isAlong(other));
  // The region's own edge, where the path may come to run.
  const edges = lasting.filter((other) => isAlong(other) && other.width < pixelDistance(ends[0], ends[1]) - 4);
  const clear = CLEAR * magnification;
  const corners = vertices.filter((vertex) => offLine(vertex) < 2 * (thick + clear));

  const penalty = ({ rect, arrows = [] }: Spot): number => {
    const stems = arrows.map((arrow) => rectAlong(arrow, 6 * magnification));
    if (![rect, ...stems].every((part) => isWithin(part, plot))) return REFUSED;
    const own = offLine(rect.centre);
    let sum = edges.some((edge) => gapBetween(rect, edge) < clear) ? 0.8 * CROSSED : 0;
    if (corners.some((corner) => gapToPoint(rect, corner) < (ARROW.gap + VERTEX_ROOM) * magnification)) sum += CROSSED;
    let tightest = clear;
    for (const other of others) {
      const distance = gapToPoint(other, rect.centre);
      if (distance < own + COINCIDENT) return REFUSED;
      if (distance > flank + thick + clear) continue;
      const gap = gapBetween(rect, other);
      tightest = Math.min(tightest, gap);
      if (gap < 0) sum += 2 * CROSSED;
      else if (stems.some((stem) => gapBetween(stem, other) < 0)) sum += 0.4 * CROSSED;
    }
    return sum + (0.6 * CROSSED * (clear - tightest)) / clear;
  };
  // Where room is short, one arrow will do.
  return { spots: spotsWith([-1, 1], 0), spares: () => [-1, 1].flatMap((one) => spotsWith([one], CROSSED)), penalty };
};
