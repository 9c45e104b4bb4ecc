import type { Label } from '../figure.ts';
import type { Shape } from '../vector/flatten.ts';
import type { Lettering } from '../view/lettering.ts';
import { shifted } from '../view/pixels.ts';
import { HEAD_SLOPE } from '../view/strokes.ts';
import type { Pixel, Rect } from '../view/view.ts';
import type { Spot } from './spot.ts';
import { rectAlong, type Segment } from './turned-rect.ts';

export interface PlacedLabel extends Lettering {
  readonly label: Label;
  /** Before it is turned about its centre. */
  readonly box: Rect;
  /** In degrees, clockwise. */
  readonly angle: number;
  /** Drawn under it: its arrows, its leader, or a bar in its constraint's colour. */
  readonly shapes: readonly Shape[];
}

/** The label at its spot, ready for any format. */
export function placedAt(label: Label, lettering: Lettering, spot: Spot, magnification: number): PlacedLabel {
  const { rect, arrows = [], leader } = spot;
  const { centre, width, height, along } = rect;
  const box = { left: centre[0] - width / 2, top: centre[1] - height / 2, width, height };
  const paint = { ink: label.swatch ?? label.ink, opacity: 1 };
  const stroke = (points: Segment, thick: number): Shape => ({
    kind: 'path',
    points,
    width: thick * magnification,
    ...paint,
  });
  const shapes = arrows.flatMap(([foot, tip]): Shape[] => {
    const head = 7.5 * magnification;
    const way = rectAlong([foot, tip]).along;
    const neck = shifted(tip, way, -head);
    const barbs = [1, -1].map((side) => shifted(neck, [-way[1], way[0]], side * HEAD_SLOPE * head));
    return [stroke([foot, neck], 1.4), { kind: 'path', points: [tip, ...barbs], ...paint }];
  });
  if (leader) shapes.push(stroke(leader, label.on ? 1.2 : 0.8));
  if (leader && label.on) shapes.push({ kind: 'circle', at: leader[0], radius: 2.2 * magnification, ...paint });
  if (label.swatch && !lettering.disc) {
    // Like the bar beside a constraint's line in the editor. A dot would pass for a vertex.
    const corner = (x: number, y: number): Pixel => [box.left + x * lettering.size, centre[1] + y * lettering.size];
    shapes.push({
      kind: 'path',
      points: [corner(0, -0.45), corner(0.3, -0.45), corner(0.3, 0.45), corner(0, 0.45)],
      ...paint,
    });
  }
  return { label, box, angle: (Math.atan2(along[1], along[0]) * 180) / Math.PI, shapes, ...lettering };
}
