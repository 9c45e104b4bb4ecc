import { pixelBetween, shifted, withinRect } from '../view/pixels.ts';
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

//            ↑ ┌───┐ ↑          The label interrupts its line near one end, away from the region and
//        ────┴─┤ A ├─┴──────    the path. The arrows point to the feasible side.
//              └───┘

const STRIDES = 14;
const ARROW = { length: 14, gap: 7 };
/** Lines that keep closer than this look like one, which then carries each of their labels. */
const COINCIDENT = 1.5;
/** The room that it would like between itself and any other line. */
const CLEAR = 16;
/** A name is turned along its line when it is this much wider than high. */
export const LONG = 1.9;

/**
 * Some strides from either end. Resting on one side of its line, it can keep clear of a close neighbour or of the
 * plot's edge. Where room is short, one arrow will do.
 */
const WAYS = [[-1, 1], [-1], [1]].flatMap((flanks) =>
  [0, 1, -1].flatMap((aside) =>
    Array.from({ length: 2 * STRIDES }, (_, k) => ({ flanks, aside, strides: k >> 1, end: k % 2 })),
  ),
);
const COSTS = WAYS.map(({ aside, strides, end }) => 0.5 * strides + 1.2 * end + (aside ? CROSSED : 0));

/** A constraint's label on its line, where no other line is as near. */
export const onLine: Chooser = ({ on = [], inward }, { width, height }, { view, lasting, vertices }) => {
  const { project, plot, magnification } = view;
  const ends = withinRect(on.map(project), plot).toSorted((a, b) => Math.round(a[1] - b[1]) || b[0] - a[0]);
  if (ends.length < 2) return NO_CHOICE;
  const line = rectAlong(ends);
  const normal: Pixel = [-line.along[1], line.along[0]];
  const along = width > LONG * height ? readable(line.along) : LEVEL;
  const [long, thick] = [line.along, normal].map((way) => reachOf({ ...line, width, height, along }, ...way));
  const way = inward && screenDirection(view, inward, on[0]);
  const rise = way ? Math.sign(way[0] * normal[0] + way[1] * normal[1]) * ARROW.length * magnification : 0;
  const flank = long + ARROW.gap * magnification;
  const first = flank + 9 * magnification;
  const stride = Math.max(6 * magnification, (line.width / 2 - first) / (STRIDES - 1));

  const spotAt = (index: number): Spot => {
    const { flanks, aside, strides, end } = WAYS[index];
    const foot = pixelBetween(ends[end], ends[1 - end], Math.min(0.5, (first + strides * stride) / line.width));
    const feet = rise ? flanks.map((by) => shifted(foot, line.along, by * flank)) : [];
    return {
      rect: { centre: shifted(foot, normal, aside * thick), width, height, along },
      arrows: feet.map((from) => [from, shifted(from, normal, rise)]),
    };
  };

  const offLine = (pixel: Pixel): number =>
    Math.abs((pixel[0] - ends[0][0]) * normal[0] + (pixel[1] - ends[0][1]) * normal[1]);
  const isAlong = (other: TurnedRect): boolean =>
    offLine(other.centre) + reachOf(other, normal[0], normal[1]) < COINCIDENT;
  const others = lasting.filter((other) => !isAlong(other));
  // The region's own edge and its corners, where the path may come to run.
  const edges = lasting.filter((other) => isAlong(other) && other.width < line.width - 4);
  const clear = CLEAR * magnification;
  const corners = vertices.filter((vertex) => offLine(vertex) < 2 * (thick + clear));

  const penalty = ({ rect, arrows = [] }: Spot, budget: number): number => {
    const stems = arrows.map((arrow) => rectAlong(arrow, 6 * magnification));
    if (!isWithin(rect, plot) || !stems.every((stem) => isWithin(stem, plot))) return REFUSED;
    const own = offLine(rect.centre);
    let cost = edges.some((edge) => gapBetween(rect, edge, clear) < clear) ? 0.8 * CROSSED : 0;
    if (corners.some((corner) => gapToPoint(rect, corner) < (ARROW.gap + VERTEX_ROOM) * magnification)) cost += CROSSED;
    if (!isWithin({ ...rect, width: width + clear, height: height + clear }, plot)) cost += 0.2 * CROSSED;
    let tightest = clear;
    for (const other of others) {
      const distance = gapToPoint(other, rect.centre);
      if (distance < own + COINCIDENT || cost >= budget) return REFUSED;
      if (distance > flank + thick + clear) continue;
      const gap = gapBetween(other, rect, clear);
      tightest = Math.min(tightest, gap);
      if (gap < 0) cost += 2 * CROSSED;
      else if (stems.some((stem) => gapBetween(other, stem, 0) < 0)) cost += 0.4 * CROSSED;
    }
    return cost + (0.6 * CROSSED * (clear - tightest)) / clear;
  };
  return { costs: COSTS, usual: COSTS.length / 3, spotAt, penalty };
};
