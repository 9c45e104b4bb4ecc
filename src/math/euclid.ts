import { gcd, type Rational } from './rational.ts';

// Euclid's algorithm for integers of thousands of digits, by Lehmer's method: the leading digits alone, in doubles,
// give a run of quotients, which is then applied to the long numbers at once.

const LEADING_BITS = 50;
/** Below this, plain division is as fast. */
const LONG = 1n << 96n;

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** The number of binary digits, or up to four more. */
export function bitsOf(value: bigint): number {
  const rough = Math.abs(Number(value));
  return rough < Infinity ? Math.ceil(Math.log2(rough + 1)) : 4 * value.toString(16).length;
}

/** Two successive remainders, and the multiples of the second number given that they are congruent to. */
class Remainders {
  larger: bigint;
  smaller: bigint;
  largerFactor = 0n;
  smallerFactor: bigint;

  constructor(larger: bigint, smaller: bigint, withFactors: boolean) {
    this.larger = larger;
    this.smaller = smaller;
    this.smallerFactor = withFactors ? 1n : 0n;
  }

  divide(): void {
    const { larger, smaller, largerFactor, smallerFactor } = this;
    this.larger = smaller;
    this.smaller = larger % smaller;
    if (smallerFactor === 0n) return;
    this.largerFactor = smallerFactor;
    this.smallerFactor = largerFactor - (larger / smaller) * smallerFactor;
  }

  /** Goes on until the smaller is at most `bound`, which it may pass by one run of quotients. */
  runDownTo(bound: bigint): void {
    let bits = 0;
    while (this.smaller > bound) {
      bits ||= bitsOf(this.larger);
      const shift = BigInt(bits - LEADING_BITS);
      const top = this.run(Number(this.larger >> shift), Number(this.smaller >> shift));
      if (top === 0) this.divide();
      bits = top === 0 ? 0 : bits - LEADING_BITS + Math.ceil(Math.log2(top)) + 1;
    }
  }

  /** Takes the quotients that the leading digits settle. Returns about what is left of the larger's, or 0 if none. */
  private run(top: number, next: number): number {
    let u = top;
    let v = next;
    let a = 1;
    let b = 0;
    let c = 0;
    let d = 1;
    while (v + c > 0 && v + d > 0) {
      const quotient = Math.floor((u + a) / (v + c));
      if (quotient !== Math.floor((u + b) / (v + d))) break;
      const rest = u - quotient * v;
      const e = a - quotient * c;
      const f = b - quotient * d;
      u = v;
      v = rest;
      a = c;
      b = d;
      c = e;
      d = f;
    }
    if (b === 0) return 0;
    this.combine(BigInt(a), BigInt(b), BigInt(c), BigInt(d));
    return u + Math.abs(b);
  }

  private combine(a: bigint, b: bigint, c: bigint, d: bigint): void {
    const { larger, smaller, largerFactor, smallerFactor } = this;
    this.larger = a * larger + b * smaller;
    this.smaller = c * larger + d * smaller;
    if (smallerFactor === 0n) return;
    this.largerFactor = a * largerFactor + b * smallerFactor;
    this.smallerFactor = c * largerFactor + d * smallerFactor;
  }
}

/** The greatest common divisor of any integer and a positive one. */
export function longGcd(any: bigint, positive: bigint): bigint {
  if (positive <= LONG) return gcd(any, positive);
  const pair = new Remainders(positive, magnitude(any) % positive, false);
  pair.runDownTo(LONG);
  return gcd(pair.larger, pair.smaller);
}

/** A residue that is no short fraction passes for one about once in two to this power. */
const SPARE_BITS = 24n;

/** Rational reconstruction: the fraction with this residue and a numerator up to `bound`. Null if none is short. */
export function reconstruct(residue: bigint, modulus: bigint, bound: bigint): Rational | null {
  const pair = new Remainders(modulus, ((residue % modulus) + modulus) % modulus, true);
  pair.runDownTo(bound * LONG);
  while (pair.smaller > bound) pair.divide();
  const { smaller: num, smallerFactor: den } = pair;
  if (((num + 1n) * magnitude(den)) << SPARE_BITS > modulus) return null;
  return den < 0n ? { num: -num, den: -den } : { num, den };
}
