import { toDecimal } from '../../math/format.ts';
import { fromNumber } from '../../math/rational.ts';
import type { Label, Line, Point } from '../figure.ts';
import { pointBy } from '../geometry/points.ts';

/** In pixels, about. */
export const TICK_SPACING = 85;

export const withCoordinate = (point: Point, axis: number, value: number): Point =>
  pointBy((other) => (other === axis ? value : point[other]));

export const axisLine = (from: Point, to: Point, width = 1, opacity = 1): Line => ({
  kind: 'line',
  points: [from, to],
  ink: 'muted',
  opacity,
  width,
});

export const gridLine = (from: Point, to: Point): Line => axisLine(from, to, 1, 0.17);

/** The numbers of one axis. Large ones have an exponent if that makes each of them shorter. */
export function tickLabels(start: Point, axis: number, values: readonly number[], towards: Point): Label[] {
  const isLarge = (value: number): boolean => Math.abs(value) >= 1e6;
  const short = values.filter(isLarge).every((value) => value.toExponential().length <= `${value}`.length);
  return values.map((value) => {
    const text = short && isLarge(value) ? value.toExponential().replace('+', '') : toDecimal(fromNumber(value), 15);
    const at = withCoordinate(start, axis, value);
    return {
      kind: 'label',
      style: 'tick',
      axis,
      at,
      text: text.replaceAll('-', '−'),
      towards,
      ink: 'muted',
      priority: 1,
    };
  });
}

export const axisName = (text: string, axis: number, at: Point, towards: Point): Label => ({
  kind: 'label',
  style: 'name',
  axis,
  at,
  text,
  towards,
  ink: 'ink',
  priority: 5.2,
});
