import type { Label } from '../figure.ts';
import { pixelDistance, shifted } from '../view/pixels.ts';
import { holds, type Pixel, screenDirection } from '../view/view.ts';
import { alongLine, atEdge } from './out-of-view.ts';
import {
  type Choice,
  type Chooser,
  CROSSED,
  NO_CHOICE,
  oneOf,
  REFUSED,
  type SeenLine,
  type Spot,
  type Surroundings,
  VERTEX_ROOM,
} from './spot.ts';
import { gapBetween, gapToPoint, isWithin, LEVEL, rectAlong, type TurnedRect } from './turned-rect.ts';

const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((twelfths) => (twelfths * Math.PI) / 6);
/** From the point to the label: words keep outside the ring round an optimum. */
const GAPS = { words: [21, 30, 46, 70], name: [7, 16, 38, 64] };
/** The rings of spots round a point: two near, two with a leader, and as spares those two with one that may cross labels. */
const RINGS = [0, 1, 2, 3, 2, 3];
const COSTS = RINGS.flatMap((ring) => TURNS.map((_, turn) => 0.2 * turn + 1.5 * ring + (ring < 2 ? 0 : 1.5 * CROSSED)));
/** Points closer than this are one place to the eye. */
const SAME_PLACE = 8;
/** Nearer to its own point by this much, a label leaves no doubt. */
const CLEAR_LEAD = 14;

/** The rectangle moved off its centre, until the gap to that point is as asked. */
function beside({ centre, width, height }: TurnedRect, angle: number, gap: number): TurnedRect {
  const way: Pixel = [Math.cos(angle), Math.sin(angle)];
  const [dx, dy, x, y] = [Math.abs(way[0]), Math.abs(way[1]), width / 2, height / 2];
  const square = Math.min((x + gap) / dx, (y + gap) / dy);
  // Where a corner is nearest, it comes round on a circle.
  const corner = x * dx + y * dy;
  const atCorner = gap > 0 && square * dx > x && square * dy > y;
  const reach = atCorner ? corner + Math.sqrt(Math.max(0, corner ** 2 - x * x - y * y + gap * gap)) : square;
  return { centre: shifted(centre, way, reach), width, height, along: LEVEL };
}

/** A label on or beside the point that it names. */
export const atPoint: Chooser = (label, { width, height }, around) => {
  const { view } = around;
  const { project, plot, magnification, origin } = view;
  const { style, towards, until } = label;
  const at = project(label.at);
  const rect: TurnedRect = { centre: at, width, height, along: LEVEL };
  if (style === 'key' || style === 'heading') return oneOf([{ rect: { ...rect, centre: [at[0] + width / 2, at[1]] } }]);
  if (style === 'pointer') return holds(plot, at) ? NO_CHOICE : atEdge(rect, until && project(until), around);
  if (until) return alongLine(rect, project(until), view);
  if (!holds(towards ? view.bounds : plot, at)) return NO_CHOICE;
  // A number beside its vertex would seem to belong to another.
  if (style === 'badge') return oneOf([{ rect }]);
  const [dx, dy] = (towards && screenDirection(view, towards, label.at)) ?? [at[0] - origin[0], at[1] - origin[1] - 1];
  const angle = Math.atan2(dy, dx);
  if (style === 'tick') return atTick(label, rect, angle, around);
  if (style !== 'count') return roundPoint(label, rect, angle, around);
  // Every vertex has a count, so a crowded one may move as far as still touches its vertex.
  const aside = [-4, 2].flatMap((gap) => TURNS.map((turn) => ({ gap: gap * magnification, turn })));
  return {
    costs: [0, ...aside.map((_, i) => 2 * CROSSED + i / 10)],
    spotAt: (i) => ({ rect: i ? beside(rect, angle + aside[i - 1].turn, aside[i - 1].gap) : rect }),
  };
};

/** On its own side or not at all. A number that is too long for a plot's margin goes inside it. */
function atTick(label: Label, rect: TurnedRect, angle: number, around: Surroundings): Choice {
  const { frame, bounds, magnification } = around.view;
  const near = beside(rect, angle, 8 * magnification);
  if (frame.dimension === 2) {
    const fits = label.axis === 0 || near.centre[0] - near.width / 2 >= bounds.left;
    return oneOf([{ rect: fits ? near : beside(rect, angle + Math.PI, 5 * magnification) }]);
  }
  const { leadOf, covers } = neighboursOf(label, rect, around);
  return {
    ...oneOf([{ rect: near }, { rect: beside(rect, angle, 18 * magnification) }]),
    penalty: (spot) => (leadOf(spot.rect) <= 1 ? REFUSED : 2 * CROSSED * Number(covers(spot.rect))),
  };
}

/** On the side that it prefers, unless another is clearer. */
function roundPoint(label: Label, rect: TurnedRect, angle: number, around: Surroundings): Choice {
  const { plot, magnification, project } = around.view;
  const at = rect.centre;
  const isWords = label.style !== 'name';
  const spotAt = (index: number): Spot => {
    const ring = Math.floor(index / TURNS.length);
    const gap = (isWords ? GAPS.words : GAPS.name)[RINGS[ring]] * magnification;
    const one = beside(rect, angle + TURNS[index % TURNS.length], gap);
    if (ring < 2) return { rect: one };
    const nearest = (axis: number, size: number): number =>
      Math.max(one.centre[axis] - size / 2, Math.min(one.centre[axis] + size / 2, at[axis]));
    const way = rectAlong([at, [nearest(0, rect.width), nearest(1, rect.height)]]).along;
    const leader = [(isWords ? 10.5 : 3) * magnification, gap - 3 * magnification].map((by) => shifted(at, way, by));
    return { rect: one, leader, crosses: ring > 3 };
  };

  const { leadOf, covers } = neighboursOf(label, rect, around);
  const isNear = (line: SeenLine): boolean => gapToPoint(line, at) < rect.width + rect.height + 70 * magnification;
  const lines = [...around.passing.filter(isNear), ...around.lasting.filter(isNear)];
  const penalty = (spot: Spot, budget: number): number => {
    const lead = spot.leader ? CLEAR_LEAD : leadOf(spot.rect);
    if (lead <= 1) return REFUSED;
    const inMargin = label.axis === undefined && !isWithin(spot.rect, plot);
    const flaws = Math.max(0, 1 - lead / CLEAR_LEAD) + 0.6 * Number(covers(spot.rect)) + 0.9 * Number(inMargin);
    let [crossings, cost] = [0, CROSSED * flaws];
    for (let i = 0; i < lines.length && cost < budget; i++) {
      const { weight } = lines[i];
      const margin = 1 + weight / 2;
      if (gapBetween(lines[i], spot.rect, margin) >= margin) continue;
      crossings += weight;
      cost = CROSSED * (flaws + 0.7 * Math.sqrt(crossings));
    }
    return cost;
  };
  // An arrow under a step's number can't be seen, so there is nothing to lead to.
  const isHidden = (other: Label): boolean =>
    other.style === 'badge' && pixelDistance(project(other.at), at) < VERTEX_ROOM * magnification;
  const usual = 4 * TURNS.length;
  const costs = !isWords && around.labels.some(isHidden) ? COSTS.slice(0, usual) : COSTS;
  return { costs, usual, spotAt, penalty };
}

interface Neighbours {
  /** How much nearer it is to its own point than to any other that a reader could take it to name. */
  readonly leadOf: (rect: TurnedRect) => number;
  /** Whether it is in the way of a vertex. */
  readonly covers: (rect: TurnedRect) => boolean;
}

/** Labels of one kind can be taken for each other. */
const kindOf = ({ style = 'text', on, until, axis }: Label): string =>
  on || until ? '' : style !== 'name' ? style : axis === undefined ? 'text' : 'axis';

function neighboursOf(label: Label, { centre: at, width }: TurnedRect, around: Surroundings): Neighbours {
  const { magnification, project } = around.view;
  const isNear = (other: Pixel): boolean => pixelDistance(other, at) < width + 100 * magnification;
  const isApart = (other: Pixel): boolean => pixelDistance(other, at) > SAME_PLACE * magnification;
  const kind = kindOf(label);
  const vertices = around.vertices.filter(isNear);
  const alike = around.labels.filter((other) => kindOf(other) === kind).map((other) => project(other.at));
  const namesVertex = !label.style && !vertices.every(isApart);
  const rivals = [...alike.filter(isNear), ...(namesVertex ? vertices : [])].filter(isApart);
  return {
    leadOf: (rect) =>
      (rivals.reduce((least, rival) => Math.min(least, gapToPoint(rect, rival)), REFUSED) - gapToPoint(rect, at)) /
      magnification,
    covers: (rect) => vertices.some((vertex) => gapToPoint(rect, vertex) < VERTEX_ROOM * magnification),
  };
}
