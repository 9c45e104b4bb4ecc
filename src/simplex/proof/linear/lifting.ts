import { bitsOf, magnitude, reconstruct } from '../../../math/euclid.ts';
import { seededRandom } from '../../../math/random.ts';
import type { Budget } from '../budget.ts';
import { type Fraction, GCD_COST, type Line, longestOf, onOneDenominator, whole } from '../fractions.ts';
import type { Elimination } from './elimination.ts';
import { type DigitMatrix, Expansion, inDigits } from './expansion.ts';
import { ModularFactors } from './factors.ts';

/** Integers over one denominator. */
interface Solution {
  readonly nums: readonly bigint[];
  readonly den: bigint;
}

/** Each try at reconstruction has this many times the digits of the one before. */
const GROWTH = 1.25;
/** Room for a numerator that is longer than expected, and as much again to tell it from noise. */
const MARGIN = 64;

/** Solves one square integer system exactly, for any right-hand side. The work follows the length of the answer. */
export class Lifting {
  private readonly lines: readonly Line[];
  private readonly matrix: DigitMatrix;
  private readonly factors: ModularFactors;
  private readonly budget: Budget;

  /** With `transposed`, the lines are the columns of the matrix that was eliminated. */
  constructor(
    lines: readonly Line[],
    steps: readonly Elimination[],
    prime: number,
    transposed: boolean,
    budget: Budget,
  ) {
    this.lines = lines;
    this.matrix = inDigits(lines, prime);
    this.factors = new ModularFactors(steps, prime, transposed);
    this.budget = budget;
  }

  solve(given: readonly Fraction[]): Fraction[] {
    const scaled = onOneDenominator(given);
    const scale = scaled.find(({ num }) => num !== 0n)?.den ?? 1n;
    const { nums, den } = this.solveIntegers(scaled.map(({ num }) => num));
    const common = den * scale;
    return nums.map((num) => ({ num, den: common }));
  }

  private solveIntegers(rhs: readonly bigint[]): Solution {
    const { budget } = this;
    const rhsBits = longestOf(rhs.map(whole));
    budget.spendOnProducts(4 * rhs.length, rhsBits);
    const expansion = new Expansion(this.matrix, this.factors, rhs);
    const random = seededRandom(1);
    for (let extraBits = 2 * MARGIN; ; extraBits *= GROWTH) {
      expansion.extend(rhsBits + extraBits, budget);
      budget.spendOnProducts(GCD_COST, rhsBits + extraBits);
      // A random sum of the unknowns has all of their common denominator, but for a short factor.
      const weights = new Float64Array(rhs.length).map(() => Math.ceil(4095 * random()));
      const modulus = this.modulus(expansion.length);
      const bound = 1n << BigInt((bitsOf(modulus) + rhsBits) >> 1);
      const sum = reconstruct(expansion.weighted(weights), modulus, bound);
      const solution = sum && this.numerators(expansion, sum);
      if (solution && this.satisfies(solution, rhs)) return solution;
    }
  }

  private modulus(length: number): bigint {
    return BigInt(this.factors.prime) ** BigInt(length);
  }

  /** With the denominator known, a numerator needs only as many digits as it has itself. */
  private numerators(expansion: Expansion, sum: Fraction): Solution | null {
    const bits = bitsOf(sum.num) + 2 * MARGIN;
    this.budget.spendOnProducts(8 * this.lines.length, bits);
    const length = expansion.extend(bits, this.budget);
    const modulus = this.modulus(length);
    const bound = modulus >> BigInt(MARGIN);
    let { den } = sum;
    let nums: bigint[] = [];
    for (let j = 0; j < this.lines.length; j++) {
      let num = (expansion.unknown(j, length) * den) % modulus;
      if (magnitude(num) > bound) num += num < 0n ? modulus : -modulus;
      if (magnitude(num) > bound) {
        const missed = reconstruct(num, modulus, bound);
        if (!missed) return null;
        nums = nums.map((earlier) => earlier * missed.den);
        den *= missed.den;
        num = missed.num;
      }
      nums.push(num);
    }
    return { nums, den };
  }

  private satisfies({ nums, den }: Solution, rhs: readonly bigint[]): boolean {
    return this.lines.every(({ index, value }, row) => {
      let sum = 0n;
      for (let k = 0; k < index.length; k++) sum += value[k] * nums[index[k]];
      return sum === den * rhs[row];
    });
  }
}
