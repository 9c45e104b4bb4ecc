import { greatest } from 'd3-array';
import { sample } from '../geometry/sample.ts';
import {
  centreOfArea,
  depthBehind,
  depthIn,
  exitFrom,
  pixelBetween,
  type Side,
  shifted,
  sidesOfOutline,
  withinRect,
} from '../view/pixels.ts';
import { isMarkHidden, type Pixel } from '../view/view.ts';
import { LONG } from './on-line.ts';
import { NAMED } from './priorities.ts';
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

/** The room that it would like between itself and any edge. */
const CLEAR = 9;
const LONGEST_LEADER = 110;
/** A face must be this deep round a leader's end for that to be seen in it. */
const LEADER_ROOM = 4;
const AIMS = 16;

/** Level or turned, at the face's middle or a share of the way to one of its corners or sides. */
const INSIDE = [false, true].flatMap((turned) =>
  [0, 0.2, 0.4, 0.6].flatMap((share) => Array.from({ length: share ? AIMS : 1 }, (_, aim) => ({ turned, share, aim }))),
);
/** The ways out of the solid, from the most direct. */
const OUTSIDE = [0, 0.5, -0.5, 1, -1, 1.5, -1.5, 2.2, -2.2, Math.PI];

/**
 * A constraint's label wholly within its face, as that is seen. The faces in front don't overlap, so it is in no other.
 * Where it doesn't fit, it stands outside the solid with a leader.
 */
export const inFace: Chooser = (label, { width, height }, { view, lasting, vertices, silhouette, labels }) => {
  const { project, plot, magnification } = view;
  const outline = withinRect((label.on ?? []).map(project), plot);
  const sides = sidesOfOutline(outline);
  if (!sides.length) return NO_CHOICE;
  const middle = centreOfArea(outline);
  const depth = depthIn(sides, middle);
  const corners = sample(outline, AIMS / 2);
  const longest = greatest(sides, ({ length }) => length) ?? sides[0];
  const hull = silhouette.length > 2 ? sidesOfOutline(silhouette) : [];
  const hovered = label.priority === NAMED.hovered;

  const inside = ({ turned, share, aim }: (typeof INSIDE)[number]): Spot => {
    const target = pixelBetween(corners[aim >> 1], corners[((aim >> 1) + 1) % corners.length], (aim % 2) / 2);
    const along = turned ? readable([longest.inward[1], -longest.inward[0]]) : LEVEL;
    return { rect: { centre: pixelBetween(middle, target, share), width, height, along } };
  };
  const outside = (turn: number): Spot => {
    const [x, y] = hull.length ? centreOfArea(silhouette) : middle;
    const angle = Math.atan2(middle[1] - y, middle[0] - x) + turn;
    const way: Pixel = [Math.cos(angle), Math.sin(angle)];
    const rect: TurnedRect = { centre: middle, width, height, along: LEVEL };
    const length = exitFrom(hull.length ? hull : sides, middle, way) + 16 * magnification + reachOf(rect, ...way);
    const centre = shifted(middle, way, length);
    return { rect: { ...rect, centre }, leader: [middle, centre] };
  };
  // No point of a convex face is much deeper in it than its middle.
  const mayFit = 1.5 * depth > height / 2;
  const costs = [
    ...INSIDE.map(({ turned, share, aim }) =>
      mayFit && aim < 2 * corners.length && (!turned || width > LONG * height)
        ? 8 * share + 0.6 * CROSSED * Number(turned)
        : REFUSED,
    ),
    ...OUTSIDE.map(() => (hovered || depth >= LEADER_ROOM ? 3 * CROSSED : REFUSED)),
  ];

  // Whole planes, unlike faces, lie over each other.
  const planes = labels
    .filter((other) => other.on?.[2] && other.text !== label.text && other.priority !== NAMED.hovered)
    .filter((other) => !(other.faces && label.faces) && !isMarkHidden(view, other))
    .map(({ on = [] }) => sidesOfOutline(on.map(project)));
  const clear = CLEAR * magnification;
  const room = VERTEX_ROOM * magnification;
  const reachInto = (rect: TurnedRect, { inward }: Side): number => reachOf(rect, inward[0], inward[1]);

  const penalty = ({ rect, leader }: Spot, budget: number): number => {
    const marginAt = (least: number, side: Side): number =>
      Math.min(least, depthBehind(side, rect.centre) - reachInto(rect, side));
    let tightest = leader ? clear : sides.reduce(marginAt, clear);
    if (tightest < 1 || !isWithin(rect, plot)) return REFUSED;
    const stem = leader && rectAlong(leader);
    const length = stem ? stem.width - reachOf(rect, ...stem.along) : 0;
    if (!hovered && length > LONGEST_LEADER * magnification) return REFUSED;
    if (stem && hull.length && hull.every((side) => depthBehind(side, rect.centre) > -reachInto(rect, side)))
      return REFUSED;
    const covered = vertices.some((at) => gapToPoint(rect, at) < room || (stem && gapToPoint(stem, at) < room));
    const shared = planes.filter((plane) => depthIn(plane, rect.centre) > -height).length;
    const cost = CROSSED * (Number(covered) + shared) + length / 20;
    for (let i = 0; i < lasting.length && tightest > 0 && cost < budget; i++)
      tightest = Math.min(tightest, gapBetween(lasting[i], rect, tightest));
    return cost + (0.6 * CROSSED * (clear - Math.max(0, tightest))) / clear;
  };
  return {
    costs,
    spotAt: (i) => (i < INSIDE.length ? inside(INSIDE[i]) : outside(OUTSIDE[i - INSIDE.length])),
    penalty,
  };
};
