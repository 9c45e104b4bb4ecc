import { greatest } from 'd3-array';
import { sample } from '../geometry/sample.ts';
import {
  centreOfArea,
  depthBehind,
  depthIn,
  exitFrom,
  pixelBetween,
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
const LEADER_TURNS = [0, 0.5, -0.5, 1, -1, 1.5, -1.5, 2.2, -2.2, Math.PI];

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
  const upright: TurnedRect = { centre: middle, width, height, along: LEVEL };
  const depth = depthIn(sides, middle);

  const aims = sample(outline, 8).flatMap((corner, i, all) => [
    corner,
    pixelBetween(corner, all[(i + 1) % all.length], 0.5),
  ]);
  const longest = greatest(sides, ({ length }) => length) ?? sides[0];
  const ways = width > LONG * height ? [LEVEL, readable([longest.inward[1], -longest.inward[0]])] : [LEVEL];
  const inside = ways.flatMap((along, turned) =>
    [0, 0.2, 0.4, 0.6].flatMap((share) =>
      (share ? aims : [middle]).map(
        (aim): Spot => ({
          rect: { ...upright, along, centre: pixelBetween(middle, aim, share) },
          cost: 8 * share + 0.6 * CROSSED * turned,
        }),
      ),
    ),
  );

  const hovered = label.priority === NAMED.hovered;
  const hull = sidesOfOutline(silhouette);
  const [x, y] = hull.length ? centreOfArea(silhouette) : middle;
  const outside = (hovered || depth >= LEADER_ROOM ? LEADER_TURNS : []).map((turn): Spot => {
    const angle = Math.atan2(middle[1] - y, middle[0] - x) + turn;
    const way: Pixel = [Math.cos(angle), Math.sin(angle)];
    const length = exitFrom(hull.length ? hull : sides, middle, way) + 16 * magnification;
    const centre = shifted(middle, way, length + reachOf(upright, ...way));
    const isShort = hovered || length <= LONGEST_LEADER * magnification;
    return {
      rect: { ...upright, centre },
      leader: [middle, centre],
      cost: isShort ? 3 * CROSSED + length / 20 : REFUSED,
    };
  });

  // Whole planes, unlike faces, lie over each other.
  const planes = labels
    .filter((other) => other.on?.[2] && other.text !== label.text && other.priority !== NAMED.hovered)
    .filter((other) => !(other.faces && label.faces) && !isMarkHidden(view, other))
    .map(({ on = [] }) => sidesOfOutline(on.map(project)));
  const clear = CLEAR * magnification;
  const marginIn = (rect: TurnedRect, within: typeof sides): number =>
    within.reduce(
      (least, side) => Math.min(least, depthBehind(side, rect.centre) - reachOf(rect, ...side.inward)),
      clear,
    );

  const penalty = ({ rect, leader }: Spot): number => {
    const margin = leader ? clear : marginIn(rect, sides);
    if (margin < 1 || !isWithin(rect, plot)) return REFUSED;
    if (leader && hull.length && hull.every((side) => depthBehind(side, rect.centre) > -reachOf(rect, ...side.inward)))
      return REFUSED;
    const room = VERTEX_ROOM * magnification;
    const stem = leader && rectAlong(leader);
    const covered = vertices.some((at) => gapToPoint(rect, at) < room || (stem && gapToPoint(stem, at) < room));
    const shared = planes.filter((plane) => depthIn(plane, rect.centre) > -height).length;
    const tightest = lasting.reduce((least, line) => Math.min(least, gapBetween(rect, line)), margin);
    return CROSSED * (Number(covered) + shared + (0.6 * (clear - Math.max(0, tightest))) / clear);
  };
  return { spots: [...outside, ...inside], penalty };
};
