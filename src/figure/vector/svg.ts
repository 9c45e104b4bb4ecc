import type { Palette } from '../figure.ts';
import type { PlacedLabel } from '../labels/placed.ts';
import { FONTS, SUBSCRIPT } from '../view/lettering.ts';
import type { Rect } from '../view/view.ts';
import type { Drawing } from './drawing.ts';
import type { Shape } from './flatten.ts';

// SVG as plain elements. The page hands them to React, and a file writes them out; names are text nodes in both.

export interface SvgElement {
  readonly tag: string;
  /** In camel case. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly (SvgElement | string)[];
}

const element = (
  tag: string,
  attributes: SvgElement['attributes'],
  children: SvgElement['children'] = [],
): SvgElement => ({ tag, attributes, children });

const round = (value: number): number => Math.round(value * 100) / 100;

const rectOf = ({ left, top, width, height }: Rect): SvgElement['attributes'] => ({
  x: round(left),
  y: round(top),
  width: round(width),
  height: round(height),
});

export const shapesElement = (shapes: readonly Shape[], palette: Palette): SvgElement =>
  element(
    'g',
    { 'data-part': 'shapes' },
    shapes.map((shape) => shapeElement(shape, palette)),
  );

export const labelsElement = (labels: readonly PlacedLabel[], palette: Palette): SvgElement =>
  element(
    'g',
    { 'data-part': 'labels' },
    labels.map((label) => labelElement(label, palette)),
  );

function shapeElement(shape: Shape, palette: Palette): SvgElement {
  const { ink, opacity, width } = shape;
  const paint = {
    opacity: opacity < 1 ? Number(opacity.toPrecision(3)) : undefined,
    ...(width ? { fill: 'none', stroke: palette(ink), strokeWidth: round(width) } : { fill: palette(ink) }),
  };
  if (shape.kind === 'circle')
    return element('circle', { cx: round(shape.at[0]), cy: round(shape.at[1]), r: round(shape.radius), ...paint });
  const ends = !width
    ? {}
    : shape.dash
      ? { strokeDasharray: shape.dash.map(round).join(' ') }
      : { strokeLinecap: 'round' };
  const d = `M${shape.points.map((point) => point.map(round).join(' ')).join('L')}${width ? '' : 'z'}`;
  return element('path', { d, ...paint, ...ends });
}

function labelElement(
  { label, box, runs, font, size, indent, bold, disc, ink, drop, angle, shapes }: PlacedLabel,
  palette: Palette,
): SvgElement {
  const spans = runs.map(({ text, style }, i) => {
    const lowered = Number(style === 'subscript') - Number(runs[i - 1]?.style === 'subscript');
    const look =
      style === 'italic'
        ? { fontStyle: 'italic' }
        : style === 'subscript'
          ? { fontSize: round(size * SUBSCRIPT.size) }
          : {};
    return element('tspan', { dy: lowered ? round(lowered * SUBSCRIPT.drop * size) : undefined, ...look }, [text]);
  });
  const halo = {
    stroke: palette('paper'),
    strokeWidth: round(size / 5),
    strokeOpacity: 0.75,
    strokeLinejoin: 'round',
    paintOrder: 'stroke',
  };
  const pill = disc && {
    rx: round(disc.radius),
    fill: palette(disc.fill),
    stroke: palette(disc.rim),
    strokeWidth: 1.5,
  };
  const text = {
    // Some converters would drop a space that is a span of its own.
    xmlSpace: 'preserve',
    x: round(box.left + (indent || box.width / 2)),
    y: round(box.top + box.height / 2 + drop),
    textAnchor: indent ? 'start' : 'middle',
    fontFamily: FONTS[font],
    fontSize: round(size),
    fontWeight: bold ? 600 : undefined,
    fill: palette(ink),
    ...(disc ? {} : halo),
  };
  const transform = angle
    ? `rotate(${[angle, box.left + box.width / 2, box.top + box.height / 2].map(round).join(' ')})`
    : undefined;
  return element('g', { 'data-label': label.style ?? 'text' }, [
    ...shapes.map((shape) => shapeElement(shape, palette)),
    ...(pill ? [element('rect', { ...rectOf(box), ...pill, transform })] : []),
    element('text', { ...text, transform }, spans),
  ]);
}

const drawingElement = ({ width, height, shapes, labels }: Drawing, palette: Palette): SvgElement =>
  element('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` }, [
    element('title', {}, ['A linear program’s region and the simplex method’s walk']),
    element('rect', { width, height, fill: palette('paper') }),
    shapesElement(shapes, palette),
    labelsElement(labels, palette),
  ]);

export const toSvg = (drawing: Drawing, palette: Palette): string => written(drawingElement(drawing, palette));

const SPELT: Readonly<Record<string, string>> = { viewBox: 'viewBox', xmlSpace: 'xml:space' };

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

// XML has no way to write a control character.
const escaped = (text: string): string => text.replace(/[&<>"\p{Cc}]/gu, (character) => ENTITIES[character] ?? ' ');

function written(node: SvgElement | string): string {
  if (typeof node === 'string') return escaped(node);
  const attributes = Object.entries(node.attributes).map(([key, value]) => {
    const name = SPELT[key] ?? key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return value === undefined ? '' : ` ${name}="${escaped(`${value}`)}"`;
  });
  return `<${node.tag}${attributes.join('')}>${node.children.map(written).join('')}</${node.tag}>`;
}
