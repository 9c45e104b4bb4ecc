import { type Dot, HIDDEN_OPACITY, type Ink, type Layer, type Line, type Polygon } from '../figure.ts';
import { cutWhere } from '../geometry/clip.ts';
import { OUTLINES } from '../shapes.ts';
import { coatOf } from '../view/light.ts';
import { pixelBetween, pixelDistance, withinRect } from '../view/pixels.ts';
import { DASH_SHARE, dashPeriod, HEAD_SLOPE, headLength, RING_WIDTH, ROOM_FOR_HEAD } from '../view/strokes.ts';
import { holds, inSight, isMarkHidden, type Pixel, type View } from '../view/view.ts';

/** What SVG, TikZ and a canvas can all draw. A shape with a width is stroked, one without is filled. */
export type Shape = { readonly ink: Ink; readonly opacity: number; readonly width?: number } & (
  | { readonly kind: 'path'; readonly points: readonly Pixel[]; readonly dash?: readonly [number, number] }
  | { readonly kind: 'circle'; readonly at: Pixel; readonly radius: number }
);

// More bands would each be too faint for 8-bit colour, and shift the hue.
const FADE_BANDS = 8;

/** The layers as flat shapes in drawing order, already cut to the plot. They look as they do in WebGL. */
export function flatten(layers: readonly Layer[], view: View): Shape[] {
  const marks = layers.flatMap((layer) => layer.marks);
  const [faces, strokes]: Shape[][] = [[], []];
  for (const mark of marks) {
    if (mark.kind === 'label') continue;
    const hidden = isMarkHidden(view, mark);
    const opacity = (mark.opacity ?? 1) * (hidden ? (mark.behind ?? HIDDEN_OPACITY) : 1);
    if (mark.kind === 'dot') strokes.push(...dotShapes(mark, view, opacity));
    else if (mark.kind === 'line')
      strokes.push(...lineShapes(mark, view, opacity, mark.dashed === 'behind' ? hidden : mark.dashed));
    else {
      faces.push(...polygonShapes(mark, view, opacity));
      const coat = mark.shaded && mark.faces && !hidden && coatOf(view, mark.faces[0]);
      if (coat) faces.push(...polygonShapes({ ...mark, ink: coat.ink }, view, coat.opacity));
    }
  }
  return [...faces, ...strokes].filter(
    (shape) => shape.opacity > 0 && (shape.kind === 'circle' || shape.points.length > 1),
  );
}

/** A fade is a stack of ever smaller sheets, which unlike a gradient works in every format. */
function polygonShapes({ points, fade, ink }: Polygon, { project, plot }: View, opacity: number): Shape[] {
  if (!opacity) return [];
  const corners = points.map((point, i) => ({ at: project(point), fade: fade?.[i] ?? 1 }));
  const bands = corners.every((corner) => corner.fade === 1) ? 1 : FADE_BANDS;
  return Array.from({ length: bands }, (_, band) => {
    const sheet = cutWhere(
      corners,
      (corner) => (band + 0.5) / bands - corner.fade,
      (a, b, share) => ({ at: pixelBetween(a.at, b.at, share), fade: 0 }),
    );
    return {
      kind: 'path',
      points: withinRect(
        sheet.map(({ at }) => at),
        plot,
      ),
      ink,
      opacity: 1 - (1 - opacity) ** (1 / bands),
    };
  });
}

function lineShapes(line: Line, view: View, opacity: number, dashed = false): Shape[] {
  const { project, plot, magnification } = view;
  const { ink, arrows, fade, points } = line;
  const [width, head, period, offset] = [
    line.width,
    headLength(line.width),
    dashPeriod(line.width),
    line.offset ?? 0,
  ].map((size) => size * magnification);
  const dash = dashed ? ([period * DASH_SHARE, period * (1 - DASH_SHARE)] as const) : undefined;
  return points.slice(1).flatMap((point, i) => {
    const [from, to] = inSight(view, [points[i], point]).map(project);
    if (!to) return [];
    const span = pixelDistance(from, to);
    if (!(span > 0)) return [];
    const [dx, dy] = [(to[0] - from[0]) / span, (to[1] - from[1]) / span];
    const at = (along: number, across = 0): Pixel => [
      from[0] + dx * along + dy * (across + offset),
      from[1] + dy * along - dx * (across + offset),
    ];
    const tipped = arrows === 'end' && i === points.length - 2;
    const length = tipped ? Math.max(0, span - head) : span;
    const [first, last] = [fade?.[i] ?? 1, fade?.[i + 1] ?? 1];
    const pieces = first === last ? 1 : FADE_BANDS;
    const shapes = Array.from({ length: pieces }, (_, k): Shape => {
      const [start, end] = [(length * k) / pieces, (length * (k + 1)) / pieces];
      const shared = { kind: 'path', ink, opacity: opacity * (first + ((last - first) * (k + 0.5)) / pieces) } as const;
      if (pieces === 1 || dash) return { ...shared, points: withinRect([at(start), at(end)], plot), width, dash };
      // Strokes would meet in round caps, and look dashed.
      const corners = [at(start, -width / 2), at(end, -width / 2), at(end, width / 2), at(start, width / 2)];
      return { ...shared, points: withinRect(corners, plot) };
    });
    const tip = tipped ? span : (span + head) / 2;
    const hasHead = tipped ? span >= head / 2 : arrows === 'each' && span >= head * ROOM_FOR_HEAD;
    const corners = [at(tip), at(tip - head, head * HEAD_SLOPE), at(tip - head, -head * HEAD_SLOPE)];
    return hasHead ? [...shapes, { kind: 'path', points: withinRect(corners, plot), ink, opacity } as const] : shapes;
  });
}

function dotShapes(dot: Dot, view: View, opacity: number): Shape[] {
  const { project, plot, magnification } = view;
  const { ink, shape = 'disc' } = dot;
  const at = project(dot.at);
  const radius = dot.radius * magnification;
  if (!holds(plot, at) || !inSight(view, [dot.at]).length) return [];
  if (shape === 'disc') return [{ kind: 'circle', at, radius, ink, opacity }];
  const width = RING_WIDTH * magnification;
  if (shape === 'ring') return [{ kind: 'circle', at, radius: radius - width / 2, width, ink, opacity }];
  return [
    { kind: 'path', points: OUTLINES[shape].map(([x, y]) => [at[0] + x * radius, at[1] + y * radius]), ink, opacity },
  ];
}
