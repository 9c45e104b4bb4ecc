import { exitFrom, pixelBetween, shifted, sidesOfOutline, withinRect } from '../view/pixels.ts';
import { holds, type Pixel, type View } from '../view/view.ts';
import { type Choice, CROSSED, NO_CHOICE, oneOf, type Spot, type Surroundings } from './spot.ts';
import { gapBetween, LEVEL, pushedInto, reachOf, rectAlong, type TurnedRect } from './turned-rect.ts';

// Labels of points beyond the plot. Each is given centred on its point.

/** Beside a segment, as near its start as is in view. */
export function alongLine(rect: TurnedRect, until: Pixel, { plot, magnification }: View): Choice {
  const ends = withinRect([rect.centre, until], plot);
  if (ends.length < 2) return NO_CHOICE;
  const { along, width } = rectAlong(ends);
  const aside = reachOf(rect, -along[1], along[0]) + 8 * magnification;
  const spots = [45, 90, 150, 220].flatMap((distance) => {
    const foot = pixelBetween(ends[0], ends[1], Math.min(0.5, (distance * magnification) / width));
    return [aside, -aside].map((by) => ({ rect: { ...rect, centre: shifted(foot, [-along[1], along[0]], by) } }));
  });
  return oneOf(spots);
}

/** At the plot's edge, with an arrow towards its point. The way there starts at `from`, if that is in view. */
export function atEdge(rect: TurnedRect, from: Pixel | undefined, { view, lasting }: Surroundings): Choice {
  const { plot, magnification } = view;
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
  const spots = [0, 1, -1, 2, -2, 3, -3, 4, -4].map((lane): Spot => {
    const square = { ...rect, width: length, height: length, centre: shifted(exit, [-way[1], way[0]], lane * length) };
    const { centre } = pushedInto(square, plot);
    const arrow = [-0.5, 0.5].map((share) => shifted(centre, way, share * length));
    const aside = rect.width / 2 + (length / 2) * Math.abs(way[0]) + 6 * magnification;
    const text = shifted(centre, LEVEL, centre[0] < left + width / 2 ? aside : -aside);
    return { rect: { ...rect, centre: text }, arrows: [arrow] };
  });
  const isCrossed = (spot: Spot): boolean => lasting.some((line) => gapBetween(line, spot.rect, 2) < 2);
  return { ...oneOf(spots), penalty: (spot) => (isCrossed(spot) ? 0.6 * CROSSED : 0) };
}
