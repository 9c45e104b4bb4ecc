import { latexText } from '../../math/latex.ts';
import type { Ink, Palette } from '../figure.ts';
import type { PlacedLabel } from '../labels/placed.ts';
import type { Pixel } from '../view/view.ts';
import type { Drawing } from './drawing.ts';
import type { Shape } from './flatten.ts';

// About the width of an article's text.
const WIDTH_IN_POINTS = 345;

/** A picture to \input. It needs only TikZ. */
export function toTikz({ width, height, shapes, labels }: Drawing, palette: Palette): string {
  const used = new Set<Ink>();
  const colour = (ink: Ink): string => {
    used.add(ink);
    return `pw-${ink}`;
  };
  const points = (pixels: number): string => `${Number(((pixels * WIDTH_IN_POINTS) / width).toFixed(2))}pt`;
  const at = ([x, y]: Pixel): string => `(${points(x)},${points(height - y)})`;

  const shapeText = (shape: Shape): string => {
    const { ink, opacity, width: line } = shape;
    const dash =
      shape.kind === 'path' && shape.dash
        ? `dash pattern=on ${points(shape.dash[0])} off ${points(shape.dash[1])}`
        : 'line cap=round';
    const options = [
      colour(ink),
      ...(opacity < 1 ? [`opacity=${opacity.toFixed(3)}`] : []),
      ...(line ? [`line width=${points(line)}`, dash] : []),
    ];
    const path =
      shape.kind === 'circle'
        ? `${at(shape.at)} circle (${points(shape.radius)})`
        : shape.points.map(at).join(' -- ') + (line ? '' : ' -- cycle');
    return `\\${line ? 'draw' : 'fill'}[${options.join(', ')}] ${path};`;
  };

  const labelText = ({ box, runs, font, size, indent, disc, ink, angle, shapes: under }: PlacedLabel): string => {
    const middle = box.top + box.height / 2;
    const text = runs
      .map((run) =>
        run.style === 'upright'
          ? latexText(run.text)
          : `\\text${run.style === 'italic' ? 'it' : 'subscript'}{${latexText(run.text)}}`,
      )
      .join('');
    const badge =
      disc &&
      `, fill=${colour(disc.fill)}, draw=${colour(disc.rim)}, line width=${points(1.5)}, rounded corners=${points(0.98 * disc.radius)}, minimum width=${points(box.width)}, minimum height=${points(box.height)}`;
    // TikZ can't outline text, so a veil parts it from the lines under it.
    const veil = `, fill=${colour('paper')}, fill opacity=0.6, text opacity=1, inner sep=${points(1)}, rounded corners=${points(3)}`;
    const options = `inner sep=0, font=\\fontsize{${points(size)}}{${points(size)}}\\selectfont${font === 'ui' ? '\\sffamily' : ''}, text=${colour(ink)}${badge ?? veil}`;
    const turn = angle ? `, rotate=${(-angle).toFixed(2)}` : '';
    const node = `\\node[${options}${turn}${indent ? ', anchor=west' : ''}] at ${at([box.left + (indent || box.width / 2), middle])} {${text}};`;
    return [...under.map(shapeText), node].join('\n');
  };

  const body = [
    `\\fill[${colour('paper')}] ${at([0, 0])} rectangle ${at([width, height])};`,
    ...shapes.map(shapeText),
    ...labels.map(labelText),
  ];
  const colours = [...used].map((ink) => `\\definecolor{pw-${ink}}{HTML}{${palette(ink).slice(1).toUpperCase()}}`);
  return `${['% Needs \\usepackage{tikz}.', '\\begin{tikzpicture}', ...colours, ...body, '\\end{tikzpicture}'].join('\n')}\n`;
}
