import { magnitude } from '../../math/euclid.ts';
import { toDecimal } from '../../math/format.ts';
import { parseRational, type Rational, rational, toNumber, ZERO } from '../../math/rational.ts';
import type { Fraction } from './fractions.ts';

const DIGITS = 15;
const TENS = Array.from({ length: 40 }, (_, power) => 10n ** BigInt(power));

/** The nearest decimal of 15 significant digits, which is what the revised engine reports. */
export function rounded(value: Fraction): Rational {
  const { num, den } = value;
  if (num === 0n) return ZERO;
  if (den === 1n) return value;
  // Just below a power of ten the estimate may be high, and a digit too many is better than one too few.
  const scale = TENS[DIGITS - 1 - Math.floor(Math.log10(Math.abs(toNumber(value))) - 1e-13)] as bigint | undefined;
  if (!scale) return parseRational(toDecimal(value, DIGITS));
  const digits = (2n * magnitude(num) * scale + den) / (2n * den);
  return rational(num < 0n ? -digits : digits, scale);
}

/** The simplest fraction that agrees with a double to 12 digits, by continued fractions: 0.333333333333333 is 1/3. */
export function simplest(value: number): Rational {
  let [num, den, lastNum, lastDen] = [1n, 0n, 0n, 1n];
  for (let rest = Math.abs(value); Number.isFinite(rest); rest = 1 / (rest - Math.floor(rest))) {
    const term = BigInt(Math.floor(rest));
    [num, den, lastNum, lastDen] = [term * num + lastNum, term * den + lastDen, num, den];
    if (Math.abs(toNumber({ num, den }) - Math.abs(value)) <= 1e-12 * Math.abs(value)) break;
  }
  return den === 0n ? ZERO : { num: value < 0 ? -num : num, den };
}
