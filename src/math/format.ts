import type { Rational } from './rational.ts';

/** `49000` or `-4/3`. */
export const toFraction = ({ num, den }: Rational): string => (den === 1n ? `${num}` : `${num}/${den}`);

/** Rounded to `digits` significant digits; a whole part of up to 15 digits is always kept. */
export function toDecimal({ num, den }: Rational, digits = 6): string {
  if (num === 0n) return '0';
  if (num < 0n) return `-${toDecimal({ num: -num, den }, digits)}`;
  const timesTenTo = (power: number): [bigint, bigint] =>
    power >= 0 ? [num * 10n ** BigInt(power), den] : [num, den * 10n ** BigInt(-power)];
  let exponent = `${num}`.length - `${den}`.length;
  const [leading, unit] = timesTenTo(-exponent);
  if (leading < unit) exponent--;
  const kept = exponent < 15 ? Math.max(digits, exponent + 1) : digits;
  const [top, bottom] = timesTenTo(kept - 1 - exponent);
  const rounded = `${(2n * top + bottom) / (2n * bottom)}`;
  if (rounded.length > kept) exponent++;
  const figures = rounded.replace(/0+$/, '');
  if (exponent >= 15 || exponent < -6) return `${withPoint(figures, 1)}e${exponent}`;
  return exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${figures}` : withPoint(figures, exponent + 1);
}

const withPoint = (figures: string, whole: number): string =>
  figures.length <= whole ? figures.padEnd(whole, '0') : `${figures.slice(0, whole)}.${figures.slice(whole)}`;

/** A number on display. One that is `unrounded` is data or evidence, which rounding would make false. */
export type Shown = Rational & { readonly unrounded?: boolean };

/** What is left of a denominator without its twos and fives: 1 if the fraction has a decimal form. */
export function beyondDecimal(denominator: bigint): bigint {
  let rest = denominator;
  for (const prime of [2n, 5n]) while (rest % prime === 0n) rest /= prime;
  return rest;
}

/** With every digit, or null if they never end. */
export const toExactDecimal = (value: Rational): string | null =>
  beyondDecimal(value.den) === 1n ? toDecimal(value, `${value.num}`.length + 4 * `${value.den}`.length) : null;

/** For a display that shows decimals. Null if the number has to stay a fraction. */
export const shownDecimal = (value: Shown): string | null =>
  value.unrounded ? toExactDecimal(value) : toDecimal(value);

/** `1 row` or `3 rows`, with no thousands separator. */
export const howMany = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
