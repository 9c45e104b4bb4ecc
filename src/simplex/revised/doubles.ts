import { fromNumber, type Rational, toNumber, ZERO } from '../../math/rational.ts';
import type { Arithmetic } from '../rules/rule.ts';

/** Two doubles this close, relative to their size, would be equal but for rounding. */
const CANCELLED = 1e-13;
const TIED = 1e-11;

const difference = (a: number, b: number, noise: number): number => (Math.abs(a - b) < noise * Math.abs(a) ? 0 : a - b);

/** Rounding neither breaks a tie nor survives a cancellation. */
export const DOUBLES: Arithmetic<number> = {
  zero: 0,
  one: 1,
  from: toNumber,
  toNumber: (a) => a,
  add: (a, b) => a + b,
  sub: (a, b) => difference(a, b, CANCELLED),
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  compare: (a, b) => difference(a, b, TIED),
};

const DIGITS = 15;
const powersOf = (base: bigint): bigint[] => Array.from({ length: 23 }, (_, k) => base ** BigInt(k));
const FIVES = powersOf(5n);
const DENOMINATORS = powersOf(2n).map((twos) => FIVES.map((fives) => twos * fives));
const TENS = powersOf(10n).map(Number);

/** The value to 15 digits, so that 129.99999999999997 reads 130. A solution has thousands, hence no gcd. */
export function toShortRational(value: number): Rational {
  if (value === 0) return ZERO;
  if (Number.isInteger(value)) return fromNumber(value);
  const decimals = DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)));
  if (!(decimals >= 0 && decimals < TENS.length)) return fromNumber(Number(value.toPrecision(DIGITS)));
  let digits = Math.round(value * TENS[decimals]);
  let twos = decimals;
  let fives = decimals;
  for (; twos > 0 && Number.isInteger(digits / 2); twos--) digits /= 2;
  for (; fives > 0 && Math.round(digits / 5) * 5 === digits; fives--) digits /= 5;
  return { num: BigInt(digits), den: DENOMINATORS[twos][fives] };
}

export function toShortVector(values: ArrayLike<number>): Rational[] {
  const vector: Rational[] = [];
  for (let k = 0; k < values.length; k++) vector.push(toShortRational(values[k]));
  return vector;
}
