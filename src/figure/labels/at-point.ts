import { sum } from 'd3-array';
import type { Label } from '../figure.ts';
import { exitFrom, pixelBetween, pixelDistance, shifted, sidesOfOutline, withinRect } from '../view/pixels.ts';
import { holds, type Pixel, screenDirection } from '../view/view.ts';
import {
  type Choice,
  type Chooser,
  CROSSED,
  NO_CHOICE,
  REFUSED,
  type Spot,
  type Surroundings,
  VERTEX_ROOM,
} from './spot.ts';
import {
  gapBetween,
  gapToPoint,
  isWithin,
  LEVEL,
  pushedInto,
  reachOf,
  rectAlong,
  type TurnedRect,
} from './turned-rect.ts';

const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((twelfths) => (twelfths * Math.PI) / 6);
/** From the point to the label: words keep outside the ring round an optimum. With the last two there is a leader. */
const GAPS = { words: [21, 30, 46, 70], name: [7, 16, 38, 64] };
/** Points closer than this are one place to the eye. */
const SAME_PLACE = 8;
/** Nearer to its own point by this much, a label leaves no doubt. */
const CLEAR_LEAD = 14;

const free = (spots: Spot[]): Choice => ({ spots, penalty: () => 0 });

/** The rectangle moved off its centre, until the gap to that point is as asked. */
function beside(rect: TurnedRect, angle: number, gap: number): TurnedRect {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const [x, y] = [rect.width / 2, rect.height / 2];
  const square = Math.min((x + gap) / Math.abs(dx), (y + gap) / Math.abs(dy));
  // Where a corner is nearest, it comes round on a circle.
  const corner = x * Math.abs(dx) + y * Math.abs(dy);
  const round = corner + Math.sqrt(Math.max(0, corner ** 2 - x * x - y * y + gap * gap));
  const atCorner = gap > 0 && square * Math.abs(dx) > x && square * Math.abs(dy) > y;
  return { ...rect, centre: shifted(rect.centre, [dx, dy], atCorner ? round : square) };
}

/** A label on or beside the point that it names. */
export const atPoint: Chooser = (label, { width, height }, around) => {
  const { view } = around;
  const { project, plot, magnification, origin } = view;
  const { style = 'text', towards, until } = label;
  const at = project(label.at);
  const rect: TurnedRect = { centre: at, width, height, along: LEVEL };
  if (style === 'key' || style === 'heading')
    return free([{ rect: { ...rect, centre: [at[0] + width / 2, at[1]] }, cost: 0 }]);
  if (style === 'pointer') return holds(plot, at) ? NO_CHOICE : atEdge(rect, until && project(until), around);
  const [dx, dy] = (towards && screenDirection(view, towards, label.at)) ?? [at[0] - origin[0], at[1] - origin[1] - 1];
  const angle = Math.atan2(dy, dx);
  if (until) return alongLine(rect, project(until), around);
  if (!holds(towards ? view.bounds : plot, at)) return NO_CHOICE;
  // A number beside its vertex would seem to belong to another.
  if (style === 'badge') return free([{ rect, cost: 0 }]);
  const ring = (gap: number, turns = TURNS): TurnedRect[] =>
    turns.map((turn) => beside(rect, angle + turn, gap * magnification));
  // Every vertex has a count, so a crowded one may move as far as still touches its vertex.
  if (style === 'count')
    return free([rect, ...ring(-4), ...ring(2)].map((one, i) => ({ rect: one, cost: i && 9 + i / 9 })));

  const rivals = rivalsOf(label, at, around);
  /** How much nearer it is to its own point than to any other. */
  const leadOf = (one: TurnedRect): number =>
    rivals.reduce((least, rival) => Math.min(least, gapToPoint(one, rival)), REFUSED) - gapToPoint(one, at);
  const room = VERTEX_ROOM * magnification;
  const vertices = around.vertices.filter((vertex) => pixelDistance(vertex, at) < width + 70 * magnification);
  const covers = (one: TurnedRect): boolean => vertices.some((vertex) => gapToPoint(one, vertex) < room);
  if (style === 'tick') {
    // A tick's number that is too long for a plot's margin goes inside it.
    const ways = [
      ...ring(8, [0]),
      ...ring(18, [0]),
      ...(isWithin(ring(8, [0])[0], view.bounds) || view.frame.dimension === 3 ? [] : ring(5, [Math.PI])),
    ];
    const spots = ways.map((one, cost) => ({ rect: one, cost }));
    return {
      spots,
      penalty: (spot) =>
        leadOf(spot.rect) <= 1 ? REFUSED : view.frame.dimension === 3 && covers(spot.rect) ? CROSSED : 0,
    };
  }

  const gaps = GAPS[style === 'text' ? 'words' : 'name'];
  const spots = gaps.flatMap((gap, far) =>
    ring(gap).map((one, i): Spot => {
      const cost = 0.2 * i + 1.5 * far;
      if (far < 2) return { rect: one, cost };
      const nearest = (axis: number, size: number): number =>
        Math.max(one.centre[axis] - size / 2, Math.min(one.centre[axis] + size / 2, at[axis]));
      const way = rectAlong([at, [nearest(0, width), nearest(1, height)]]).along;
      const leader = [
        shifted(at, way, (style === 'text' ? 10.5 : 3) * magnification),
        shifted(at, way, (gap - 3) * magnification),
      ];
      return { rect: one, leader, cost: cost + 1.5 * CROSSED };
    }),
  );
  const reach = width + height + 70 * magnification;
  const lines = [...around.lasting, ...around.passing].filter((line) => gapToPoint(line, at) < reach);
  const penalty = (spot: Spot): number => {
    const lead = spot.leader ? CLEAR_LEAD : leadOf(spot.rect) / magnification;
 if (lead <= 1) return REFUSED;
    const crossings = sum(lines, (line) => (gapBetween(spot.rect, line) < 1.5 * line.weight ? line.weight : 0));
    const inMargin = label.axis === undefined && !isWithin(spot.rect, plot);
    const doubt = Math.max(0, 1 - lead / CLEAR_LEAD);
 return CROSSED * (doubt + 0.7 * Math.sqrt(crossings) + 0.6 * Number(covers(spot.rect)) + 0.9 * Number(inMargin));
  };
  // An arrow under a step's number can't be seen, so there is nothing to lead to.
  const isSeen = (): boolean => style === 'text' || !around.labels.some((other) => other.style === 'badge' && pixelDistance(project(other.at), at) < room);
  const spares = (): Spot[] =>
    isSeen() ? spots.filter(({ leader }) => leader).map((spot) => ({ ...spot, crosses: true })) : [];
  return { spots, spares, penalty };
};

/** The points that a reader could take the label to name: those of labels like it, and for a vertex's the other vertices. */
function rivalsOf(label: Label, at: Pixel, { view, labels, vertices }: Surroundings): Pixel[] {
  const kindOf = ({ style = 'text', on, until, axis }: Label): string =>
    on || until ? '' : style !== 'name' ? style : axis === undefined ? 'text' : 'axis';
  const isApart = (other: Pixel): boolean => pixelDistance(other, at) > SAME_PLACE * view.magnification;
  const alike = labels.filter((other) => kindOf(other) === kindOf(label)).map((other) => view.project(other.at));
  return [...alike, ...(label.style || vertices.every(isApart) ? [] : vertices)].filter(isApart);
}

/** Beside a segment, as near its start as is in view. */
function alongLine(rect: TurnedRect, until: Pixel, { view: { plot, magnification } }: Surroundings): Choice {
  const ends = withinRect([rect.centre, until], plot);
  if (ends.length < 2) return NO_CHOICE;
  const { along, width } = rectAlong(ends);
  const aside = reachOf(rect, -along[1], along[0]) + 8 * magnification;
  const spots = [45, 90, 150, 220].flatMap((distance, cost) => {
    const foot = pixelBetween(ends[0], ends[1], Math.min(0.5, (distance * magnification) / width));
    return [aside, -aside].map((by) => ({ rect: { ...rect, centre: shifted(foot, [-along[1], along[0]], by) }, cost }));
  });
  return free(spots);
}

/** At the plot's edge, with an arrow towards a point beyond it. The way there starts at `from`, if that is in view. */
function atEdge(rect: TurnedRect, from: Pixel | undefined, { view: { plot, magnification } }: Surroundings): Choice {
  const { left, top, width, height } = plot;
  const start: Pixel = from && holds(plot, from) ? from : [left + width / 2, top + height / 2];
  const way = rectAlong([start, rect.centre]).along;
  const border = sidesOfOutline([
    [left, top],
    [left + width, top],
    [left + width, top + height],
    [left, top + height],
  ]);
  const exit = shifted(start, way, exitFrom(border, start, way));
  const length = 22 * magnification;
  const spots = [0, 1, -1, 2, -2, 3, -3, 4, -4].map((lane, cost): Spot => {
    const square = { ...rect, width: length, height: length, centre: shifted(exit, [-way[1], way[0]], lane * length) };
    const { centre } = pushedInto(square, plot);
    const arrow = [-0.5, 0.5].map((share) => shifted(centre, way, share * length));
    const aside = rect.width / 2 + (length / 2) * Math.abs(way[0]) + 6 * magnification;
    const text = shifted(centre, LEVEL, centre[0] < left + width / 2 ? aside : -aside);
    return { rect: { ...rect, centre: text }, arrows: [arrow], cost };
  });
  return free(spots);
}
