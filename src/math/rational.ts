/**
 * An exact fraction in lowest terms with a positive denominator.
 * Plain data rather than a class, so that it crosses to and from a worker unchanged.
 */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

export type Sign = -1 | 0 | 1;

export const ZERO: Rational = { num: 0n, den: 1n };
export const ONE: Rational = { num: 1n, den: 1n };

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEAST_SAFE = -SAFE;
const INT32 = 2 ** 31 - 1;

const WORD = new BigInt64Array([1n]);
const HALVES = new Int32Array(WORD.buffer);
const LOW = HALVES.indexOf(1);

/** The same as Number(value), which calls into the runtime and takes three times as long on a small integer. */
function toDouble(value: bigint): number {
  WORD[0] = value;
  return HALVES[1 - LOW] === HALVES[LOW] >> 31 && WORD[0] === value ? HALVES[LOW] : Number(value);
}

export function gcd(a: bigint, b: bigint): bigint {
  let x = a < 0n ? -a : a;
  let y = b < 0n ? -b : b;
  while (y > SAFE) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  if (y === 0n) return x;
  // The rest of Euclid's algorithm fits in doubles, which allocate nothing.
  const rest = Number(x % y);
  return rest === 0 ? y : BigInt(smallGcd(Number(y), rest));
}

export function smallGcd(a: number, b: number): number {
  let x = a;
  let y = b;
  while (y > INT32 || x > INT32) {
    if (y === 0) return x;
    const rest = x % y;
    x = y;
    y = rest;
  }
  // The remainder of 32-bit integers is one instruction; that of doubles is a loop.
  let larger = x | 0;
  let smaller = y | 0;
  while (smaller !== 0) {
    const rest = (larger % smaller) | 0;
    larger = smaller;
    smaller = rest;
  }
  return larger;
}

export const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

const isSafe = (value: bigint | number): value is number => typeof value === 'number' && Number.isSafeInteger(value);

/** The fraction of two integers. */
export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  if (isSafe(numerator) && isSafe(denominator) && denominator > 0) {
    const common = smallGcd(Math.abs(numerator), denominator);
    return { num: BigInt(numerator / common), den: BigInt(denominator / common) };
  }
  const num = BigInt(numerator);
  const den = BigInt(denominator);
  if (den === 1n) return { num, den };
  if (den === 0n) throw new RangeError('Division by zero');
  if (den < 0n) return rational(-num, -den);
  if (den <= SAFE && num <= SAFE && num >= LEAST_SAFE) {
    const [top, bottom] = [toDouble(num), toDouble(den)];
    const common = smallGcd(Math.abs(top), bottom);
    return common === 1 ? { num, den } : { num: BigInt(top / common), den: BigInt(bottom / common) };
  }
  const divisor = gcd(num, den);
  return { num: num / divisor, den: den / divisor };
}

export function add(a: Rational, b: Rational): Rational {
  if (a.num === 0n) return b;
  if (b.num === 0n) return a;
  if (a.den === b.den) return rational(a.num + b.num, a.den);
  if (a.den <= SAFE && b.den <= SAFE) return rational(a.num * b.den + b.num * a.den, a.den * b.den);
  // Only what the denominators share can cancel, so a long sum of short terms never needs a long gcd.
  const shared = gcd(a.den, b.den);
  const num = a.num * (b.den / shared) + b.num * (a.den / shared);
  const common = gcd(num, shared);
  return { num: num / common, den: (a.den / shared) * (b.den / common) };
}

const isOne = (a: Rational): boolean => a.num === 1n && a.den === 1n;

export const neg = (a: Rational): Rational => ({ num: -a.num, den: a.den });
export const sub = (a: Rational, b: Rational): Rational => add(a, neg(b));
export const mul = (a: Rational, b: Rational): Rational =>
  a.num === 0n || isOne(b) ? a : b.num === 0n || isOne(a) ? b : rational(a.num * b.num, a.den * b.den);
export const div = (a: Rational, b: Rational): Rational => (isOne(b) ? a : rational(a.num * b.den, a.den * b.num));
export const abs = (a: Rational): Rational => (a.num < 0n ? neg(a) : a);

export const sign = (a: Rational): Sign => (a.num > 0n ? 1 : a.num < 0n ? -1 : 0);
export const isZero = (a: Rational): boolean => a.num === 0n;
export const isInteger = (a: Rational): boolean => a.den === 1n;
export const equals = (a: Rational, b: Rational): boolean => a.num === b.num && a.den === b.den;

export function compare(a: Rational, b: Rational): Sign {
  const left = a.den === b.den ? a.num : a.num * b.den;
  const right = a.den === b.den ? b.num : b.num * a.den;
  return left > right ? 1 : left < right ? -1 : 0;
}

export function floor(a: Rational): Rational {
  const truncated = a.num / a.den;
  return rational(a.num < 0n && a.den !== 1n ? truncated - 1n : truncated);
}

export const ceil = (a: Rational): Rational => neg(floor(neg(a)));

export function bitLength(value: bigint): number {
  const digits = (value < 0n ? -value : value).toString(16);
  return 4 * digits.length + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}

/** The quotient as a double, also when its two parts are too large for one. */
export function toNumber({ num, den }: Rational): number {
  const top = toDouble(num);
  const bottom = toDouble(den);
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const exponent = bitLength(num) - bitLength(den);
  const shift = BigInt(64 - exponent);
  const mantissa = shift >= 0n ? (num << shift) / den : num / (den << -shift);
  return (Number(mantissa) / 2 ** 64) * 2 ** exponent;
}

const SMALL_INTEGER = /^-?\d{1,15}$/;
const LITERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?(?:\/(\d+))?$/i;

/** Reads `12`, `-4/3`, `0.25` or `1e-9` exactly. Readers of untrusted text limit the exponent first. */
export function parseRational(text: string): Rational {
  if (SMALL_INTEGER.test(text)) return { num: BigInt(Number(text)), den: 1n };
  const match = LITERAL.exec(text);
  if (!match) throw new SyntaxError(`"${text}" is not a number`);
  const [, signText, whole, decimals = '', exponent = '0', denominator = '1'] = match;
  const digits = BigInt(`${signText}${whole}${decimals}`);
  const power = BigInt(Number(exponent) - decimals.length);
  return power >= 0n
    ? rational(digits * 10n ** power, BigInt(denominator))
    : rational(digits, BigInt(denominator) * 10n ** -power);
}

/** The shortest decimal that names this double: 0.1 becomes 1/10. */
export const fromNumber = (value: number): Rational =>
  Number.isSafeInteger(value) ? rational(value) : parseRational(String(value));
