import type { Palette } from '../../../figure/figure.ts';
import type { PlacedLabel } from '../../../figure/labels/placed.ts';
import type { Drawing } from '../../../figure/vector/drawing.ts';
import type { Shape } from '../../../figure/vector/flatten.ts';
import { FONTS, type Letters, SUBSCRIPT } from '../../../figure/view/lettering.ts';
import { InputError } from '../../../problem/input-error.ts';

type Pen = CanvasRenderingContext2D;

/** Draws on a canvas of any size. An SVG turned into pixels would lose the page's fonts. */
export function paint(canvas: HTMLCanvasElement, { width, height, shapes, labels }: Drawing, palette: Palette): void {
  const pen = canvas.getContext('2d');
  if (!pen) throw new InputError('This browser can’t make a picture of that size.');
  pen.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0);
  pen.fillStyle = palette('paper');
  pen.fillRect(0, 0, width, height);
  for (const shape of shapes) paintShape(pen, shape, palette(shape.ink));
  for (const label of labels) paintLabel(pen, label, palette);
}

function paintShape(pen: Pen, shape: Shape, colour: string): void {
  const dash = shape.kind === 'path' ? shape.dash : undefined;
  Object.assign(pen, {
    globalAlpha: shape.opacity,
    fillStyle: colour,
    strokeStyle: colour,
    lineWidth: shape.width ?? 1,
    lineCap: dash ? 'butt' : 'round',
  });
  pen.setLineDash(dash ? [...dash] : []);
  pen.beginPath();
  if (shape.kind === 'circle') pen.arc(...shape.at, shape.radius, 0, 2 * Math.PI);
  else for (const point of shape.points) pen.lineTo(...point);
  if (shape.width) pen.stroke();
  else pen.fill();
}

function paintLabel(
  pen: Pen,
  { box, runs, font, size, indent, bold, disc, ink, drop, angle, shapes }: PlacedLabel,
  palette: Palette,
): void {
  for (const shape of shapes) paintShape(pen, shape, palette(shape.ink));
  pen.save();
  Object.assign(pen, { globalAlpha: 1, lineJoin: 'round' }).setLineDash([]);
  pen.translate(box.left + box.width / 2, box.top + box.height / 2);
  pen.rotate((angle * Math.PI) / 180);
  if (disc) {
    Object.assign(pen, { fillStyle: palette(disc.fill), strokeStyle: palette(disc.rim), lineWidth: 1.5 }).beginPath();
    pen.roundRect(-box.width / 2, -box.height / 2, box.width, box.height, disc.radius);
    pen.fill();
    pen.stroke();
  }
  const widthOf = ({ text, style }: Letters): number => {
    pen.font = `${style === 'italic' ? 'italic' : bold ? '600' : ''} ${size * (style === 'subscript' ? SUBSCRIPT.size : 1)}px ${FONTS[font]}`;
    return pen.measureText(text).width;
  };
  let x = indent ? indent - box.width / 2 : -runs.reduce((sum, run) => sum + widthOf(run), 0) / 2;
  Object.assign(pen, {
    fillStyle: palette(ink),
    strokeStyle: `${palette('paper')}bf`,
    lineWidth: size / 5,
  });
  for (const run of runs) {
    const width = widthOf(run);
    const y = drop + (run.style === 'subscript' ? SUBSCRIPT.drop * size : 0);
    if (!disc) pen.strokeText(run.text, x, y);
    pen.fillText(run.text, x, y);
    x += width;
  }
  pen.restore();
}
