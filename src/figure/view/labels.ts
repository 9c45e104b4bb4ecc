import type { Label, Layer } from '../figure.ts';
import { type Lettering, letteringOf } from './lettering.ts';
import { pixelBetween, pixelDistance, withinRect } from './pixels.ts';
import { holds, isHidden, type Pixel, type Rect, screenDirection, type View } from './view.ts';

export interface PlacedLabel extends Lettering {
  readonly label: Label;
  readonly box: Rect;
}

/** What labels keep clear of. */
interface Obstacles {
  readonly boxes: Rect[];
  readonly segments: readonly (readonly Pixel[])[];
}

const SEGMENTS_AVOIDED = 160;
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);

/** Gives each label a place of its own, the important ones first. One that finds none is left out. */
export function placeLabels(layers: readonly Layer[], view: View): PlacedLabel[] {
  const obstacles = obstaclesOf(layers, view);
  const labels = layers
    .flatMap(({ marks }) => marks.filter((mark) => mark.kind === 'label'))
    .filter((label) => !label.on || (label.priority ?? 0) <= 2)
    .map((label) => (label.on?.length === 2 ? { ...label, at: label.on[0], until: label.on[1] } : label))
    // Behind the solid a count turns grey, and any other label is left out.
    .flatMap((label): Label[] =>
      !isHidden(view, label.faces) ? [label] : label.style === 'count' ? [{ ...label, ink: 'muted' }] : [],
    );
  return labels
    .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0))
    .flatMap((label) => {
      const lettering = letteringOf(label, view.magnification);
      const box = bestBox(candidates(label, lettering, view), label, obstacles, view);
      if (!box) return [];
      obstacles.boxes.push(box);
      return [{ ...lettering, label, box }];
    });
}

export const labelPlacer =
  () =>
  (shots: readonly { layers: readonly Layer[]; view: View }[]): PlacedLabel[] =>
    shots.flatMap(({ layers, view }) => placeLabels(layers, view));

function obstaclesOf(layers: readonly Layer[], { project }: View): Obstacles {
  const segments: Pixel[][] = [];
  // From the top down, so that a path counts before the thousandth edge under it.
  for (const { marks, id } of layers.toReversed().filter(({ moving }) => !moving)) {
    for (const mark of marks) {
      if (segments.length >= SEGMENTS_AVOIDED) break;
      if (mark.kind === 'line' && mark.points.length === 2 && (id !== 'axes' || mark.arrows))
        segments.push(mark.points.map(project));
    }
  }
  return { boxes: [], segments };
}

function candidates(label: Label, { width, height }: Lettering, view: View): Rect[] {
  const { project, plot, magnification, origin } = view;
  const beside = ([x, y]: Pixel, angle: number, gap: number): Rect => {
    const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
    const reach = gap * magnification + Math.min(Math.abs(width / 2 / dx), Math.abs(height / 2 / dy));
    return { left: x + dx * reach - width / 2, top: y + dy * reach - height / 2, width, height };
  };
  const at = project(label.at);
  if (label.style === 'key' || label.style === 'heading')
    return [{ left: at[0], top: at[1] - height / 2, width, height }];
  const [dx, dy] = (label.towards && screenDirection(view, label.towards)) ?? [
    at[0] - origin[0],
    at[1] - origin[1] - 1,
  ];
  const angle = Math.atan2(dy, dx);
  if (label.until) {
    const [from, to] = withinRect([at, project(label.until)], plot);
    if (!to) return [];
    const shares = [45, 90, 150, 220].map((distance) =>
      Math.min(0.5, (distance * magnification) / pixelDistance(from, to)),
    );
    return [...shares, ...shares.map((share) => 1 - share)].flatMap((share) =>
      [angle, angle + Math.PI].map((side) => beside(pixelBetween(from, to, share), side, 10)),
    );
  }
  if (!holds(label.towards ? view.bounds : plot, at)) return [];
  if (label.fixed) return [beside(at, angle, 8)];
  const centred =
    label.style === 'badge' || label.style === 'count' || (label.swatch && label.priority)
      ? [{ left: at[0] - width / 2, top: at[1] - height / 2, width, height }]
      : [];
  // A number beside its vertex would seem to belong to another.
  if (label.style === 'badge') return centred;
  // Every vertex has a count, so a crowded one may move as far as still touches its vertex.
  if (label.style === 'count')
    return [...centred, ...[-4, 2].flatMap((gap) => TURNS.map((turn) => beside(at, angle + turn, gap)))];
  const gaps = label.style === 'text' || !label.style ? [22, 36] : [9, 20, 34];
  return [...centred, ...gaps.flatMap((gap) => TURNS.map((turn) => beside(at, angle + turn, gap)))];
}

const overlap = (a: Rect, b: Rect): boolean =>
  a.left < b.left + b.width + 1 &&
  b.left < a.left + a.width + 1 &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height;

/** The first free box that no line runs through, or else the free one with the fewest. */
function bestBox(
  boxes: readonly Rect[],
  { style, priority = 0 }: Label,
  obstacles: Obstacles,
  { bounds }: View,
): Rect | null {
  let best: Rect | null = null;
  let fewest = Number.POSITIVE_INFINITY;
  for (const box of boxes) {
    const inside = holds(bounds, [box.left, box.top]) && holds(bounds, [box.left + box.width, box.top + box.height]);
    if (!inside || obstacles.boxes.some((other) => overlap(box, other))) continue;
    if (style === 'badge' || style === 'count' || priority === 0) return box;
    const crossings = obstacles.segments.filter((segment) => withinRect(segment, box).length > 0).length;
    if (crossings < fewest) [best, fewest] = [box, crossings];
    if (fewest === 0) break;
  }
  return best;
}
