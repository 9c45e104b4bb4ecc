/** An exact integer: a double while it is safe, a bigint only beyond that. So `===` compares values. */
export type Integer = number | bigint;

export const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
const LEAST_SAFE = -BIG_SAFE;

export const narrow = (value: bigint): Integer => (value <= BIG_SAFE && value >= LEAST_SAFE ? Number(value) : value);

// Rounding is monotone and 2^53 is a double, so a result that comes out safe was not rounded.

export function times(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number') {
    const product = a * b;
    if (Math.abs(product) <= SAFE) return product + 0;
  }
  return narrow(BigInt(a) * BigInt(b));
}

export function plus(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= SAFE) return a + b;
  return narrow(BigInt(a) + BigInt(b));
}

export const opposite = (a: Integer): Integer => (typeof a === 'number' ? 0 - a : -a);
export const absolute = (a: Integer): Integer => (typeof a === 'number' ? Math.abs(a) : a < 0n ? -a : a);

/** The sign of a·b − c·d. */
export function compareProducts(a: Integer, b: Integer, c: Integer, d: Integer): number {
  if (typeof a === 'number' && typeof b === 'number' && typeof c === 'number' && typeof d === 'number') {
    const left = a * b;
    const right = c * d;
    if (left !== right) return left < right ? -1 : 1;
    if (Math.abs(left) <= SAFE) return 0;
  }
  const difference = BigInt(a) * BigInt(b) - BigInt(c) * BigInt(d);
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}
