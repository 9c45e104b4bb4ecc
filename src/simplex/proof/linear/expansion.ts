import type { Budget } from '../budget.ts';
import type { Line } from '../fractions.ts';
import type { Residues } from './elimination.ts';
import { type ModularFactors, type Packed, packed } from './factors.ts';
import { residue } from './primes.ts';

/** The digits of an integer in base `prime`, lowest first, each with the integer's sign. */
function digitsOf(value: bigint, prime: number): number[] {
  const digits: number[] = [];
  let rest = value;
  for (const square = BigInt(prime * prime); rest !== 0n; rest /= square) {
    const pair = Number(rest % square);
    const high = Math.trunc(pair / prime);
    digits.push(pair - high * prime, high);
  }
  return digits;
}

/** The integer with `count` digits in base `prime`. Its digits may be any whole numbers that are safe in pairs. */
function integerOf(digit: (place: number) => number, count: number, prime: number): bigint {
  const square = BigInt(prime * prime);
  let value = 0n;
  for (let place = count - 2; place >= 0; place -= 2) {
    value = value * square + BigInt(digit(place) + prime * digit(place + 1));
  }
  return value;
}

/** A square integer matrix, cut into digits so that lifting needs no bigint. */
export interface DigitMatrix {
  /** Each entry's lowest digit. */
  readonly lowest: Packed;
  /** The others. Digit d of the entry in column j has the index j − d · size. */
  readonly higher: Packed;
  /** The most digits that an entry has. */
  readonly depth: number;
}

export function inDigits(lines: readonly Line[], prime: number): DigitMatrix {
  const [lowest, higher] = [0, 1].map(() => lines.map((): Residues => ({ index: [], value: [] })));
  let depth = 1;
  lines.forEach(({ index, value }, row) => {
    for (let k = 0; k < index.length; k++) {
      const short = Number(value[k]);
      const digits = Math.abs(short) < prime ? [short] : digitsOf(value[k], prime);
      depth = Math.max(depth, digits.length);
      for (let place = 0; place < digits.length; place++) {
        if (digits[place] === 0) continue;
        const line = place === 0 ? lowest[row] : higher[row];
        line.index.push(index[k] - place * lines.length);
        line.value.push(digits[place]);
      }
    }
  });
  return { lowest: packed(lowest), higher: packed(higher), depth };
}

function subtractProduct({ start, index, value }: Packed, digits: Float64Array, at: number, sums: Float64Array): void {
  for (let row = 0; row < sums.length; row++) {
    let sum = sums[row];
    for (let k = start[row], end = start[row + 1]; k < end; k++) sum -= value[k] * digits[at + index[k]];
    sums[row] = sum;
  }
}

/**
 * The p-adic digits of the solution of an integer system, by Dixon's lifting. As in long division, each digit is what
 * makes the remainder divisible by p, and it takes one solve with the factors modulo p.
 */
export class Expansion {
  /** The number of digits so far. It is even. */
  length = 0;
  private readonly matrix: DigitMatrix;
  private readonly factors: ModularFactors;
  private readonly rhs: readonly number[][];
  private readonly remainder: Float64Array;
  private readonly work: Float64Array;
  /** A whole vector a place, after zeros for the places below the lowest that the matrix's higher digits reach. */
  private digits = new Float64Array(0);

  constructor(matrix: DigitMatrix, factors: ModularFactors, rhs: readonly bigint[]) {
    this.matrix = matrix;
    this.factors = factors;
    this.rhs = rhs.map((value) => digitsOf(value, factors.prime));
    this.remainder = new Float64Array(rhs.length);
    this.work = new Float64Array(rhs.length);
  }

  /** Lifts until the modulus has at least this many bits, and returns the number of digits that takes. */
  extend(bits: number, budget: Budget): number {
    const { factors, matrix } = this;
    const length = 2 * Math.ceil(bits / Math.log2(factors.prime) / 2);
    if (length <= this.length) return length;
    budget.spend(2 * (length - this.length) * (factors.cost + matrix.lowest.index.length + matrix.higher.index.length));
    const longer = new Float64Array(this.offset(length));
    longer.set(this.digits);
    this.digits = longer;
    for (; this.length < length; this.length++) this.lift(this.length);
    return length;
  }

  private offset(place: number): number {
    return (place + this.matrix.depth) * this.rhs.length;
  }

  private lift(place: number): void {
    const { matrix, factors, digits, remainder, work, rhs } = this;
    const { prime } = factors;
    const at = this.offset(place);
    subtractProduct(matrix.higher, digits, at, remainder);
    for (let i = 0; i < work.length; i++) {
      remainder[i] += place < rhs[i].length ? rhs[i][place] : 0;
      work[i] = residue(remainder[i], prime);
    }
    factors.solve(work, digits.subarray(at, at + work.length));
    subtractProduct(matrix.lowest, digits, at, remainder);
    for (let i = 0; i < work.length; i++) remainder[i] /= prime;
  }

  /** An unknown modulo p to the power `length`, which is even. */
  unknown(index: number, length: number): bigint {
    return integerOf((place) => this.digits[this.offset(place) + index], length, this.factors.prime);
  }

  /** The same for a sum of all unknowns with weights below 2^12. */
  weighted(weights: Float64Array): bigint {
    const { prime } = this.factors;
    let carry = 0;
    const sums = Array.from({ length: this.length }, (_, place) => {
      const sum = carry + weightedSum(weights, this.digits, this.offset(place));
      const digit = residue(sum, prime);
      carry = (sum - digit) / prime;
      return digit;
    });
    return integerOf((place) => sums[place], this.length, prime);
  }
}

function weightedSum(weights: Float64Array, digits: Float64Array, at: number): number {
  let sum = 0;
  for (let j = 0; j < weights.length; j++) sum += weights[j] * digits[at + j];
  return sum;
}
