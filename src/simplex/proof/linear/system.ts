import { gcd, ZERO } from '../../../math/rational.ts';
import type { Budget } from '../budget.ts';
import { dot, type Fraction, type Line, longestOf, minus, over, whole } from '../fractions.ts';
import { type Block, blocksOf } from './blocks.ts';
import { type Elimination, eliminate } from './elimination.ts';
import { Lifting } from './lifting.ts';
import { primeFor } from './primes.ts';

/** An integer matrix, both ways. */
export interface Matrix {
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
  /** The length of the longest entry. */
  readonly bits: number;
}

/** The `chosen` lines with the entries at `kept` alone, renumbered. */
function part(lines: readonly Line[], chosen: readonly number[], kept: readonly number[]): Line[] {
  const placeOf = new Map(kept.map((index, place) => [index, place]));
  return chosen.map((line) => {
    const { index, value } = lines[line];
    const cut: Line = { index: [], value: [] };
    for (let k = 0; k < index.length; k++) {
      const place = placeOf.get(index[k]);
      if (place === undefined) continue;
      cut.index.push(place);
      cut.value.push(value[k]);
    }
    return cut;
  });
}

/** As many of these rows and columns as make a nonsingular matrix. */
export function independentPart(matrix: Matrix, { rows, columns }: Block, budget: Budget): Block {
  const steps = eliminate(part(matrix.rows, rows, columns), columns.length, primeFor(0, 0), budget);
  return { rows: steps.map(({ row }) => rows[row]), columns: steps.map(({ column }) => columns[column]) };
}

interface FactoredBlock extends Block {
  /** None for a singleton. */
  readonly steps: readonly Elimination[];
  readonly prime: number;
  /** Made on first use: for the block itself, and for its transpose. */
  readonly liftings: Lifting[];
}

/** A square, nonsingular part of a matrix, solved block by block: a singleton by division, any other by lifting. */
export class System {
  private readonly matrix: Matrix;
  private readonly blocks: readonly FactoredBlock[];
  private readonly budget: Budget;

  private constructor(matrix: Matrix, blocks: readonly FactoredBlock[], budget: Budget) {
    this.matrix = matrix;
    this.blocks = blocks;
    this.budget = budget;
  }

  /** Null if the part is singular, or seems so because this attempt's prime divides its determinant. */
  static of(matrix: Matrix, { rows, columns }: Block, attempt: number, budget: Budget): System | null {
    if (rows.length !== columns.length) return null;
    const pattern = part(matrix.rows, rows, columns).map(({ index }) => index);
    budget.spend(pattern.reduce((sum, { length }) => sum + 200 * (length + 5), 1000));
    const blocks = blocksOf(pattern)?.map((places): FactoredBlock => {
      const block = { rows: places.rows.map((i) => rows[i]), columns: places.columns.map((j) => columns[j]) };
      const size = block.rows.length;
      if (size === 1) return { ...block, steps: [], prime: 0, liftings: [] };
      const prime = primeFor(size * Math.ceil(matrix.bits / 16), attempt);
      const steps = eliminate(part(matrix.rows, block.rows, block.columns), size, prime, budget);
      return { ...block, steps, prime, liftings: [] };
    });
    const isRegular = blocks?.every(({ rows: { length }, steps }) => length === 1 || steps.length === length);
    return blocks && isRegular ? new System(matrix, blocks, budget) : null;
  }

  /** Sets the entries of x in the system's columns, which come as zeros, so that each of its rows times x is its target. */
  solve(x: Fraction[], targets: readonly Fraction[]): void {
    for (const block of this.blocks) this.solveBlock(block, false, x, targets);
  }

  /** The same with rows and columns exchanged. */
  solveTransposed(y: Fraction[], targets: readonly Fraction[]): void {
    for (const block of this.blocks.toReversed()) this.solveBlock(block, true, y, targets);
  }

  private solveBlock(
    block: FactoredBlock,
    transposed: boolean,
    vector: Fraction[],
    targets: readonly Fraction[],
  ): void {
    const lines = transposed ? this.matrix.columns : this.matrix.rows;
    const equations = transposed ? block.columns : block.rows;
    const unknowns = transposed ? block.rows : block.columns;
    const rhs = equations.map((equation) => minus(targets[equation], dot(lines[equation], vector)));
    if (rhs.every(({ num }) => num === 0n)) return;
    if (unknowns.length === 1) {
      const { index, value } = lines[equations[0]];
      this.budget.spendOnSums(8 * index.length, longestOf(rhs));
      vector[unknowns[0]] = divided(rhs[0], value[index.indexOf(unknowns[0])]);
      return;
    }
    const { liftings, steps, prime } = block;
    liftings[+transposed] ??= new Lifting(part(lines, equations, unknowns), steps, prime, transposed, this.budget);
    liftings[+transposed].solve(rhs).forEach((value, k) => {
      vector[unknowns[k]] = value.num === 0n ? ZERO : value;
    });
  }
}

/** Cancelling against the short pivot is cheap, and keeps a chain of singletons from piling up denominators. */
function divided({ num, den }: Fraction, pivot: bigint): Fraction {
  const common = gcd(num, pivot);
  return over({ num: num / common, den }, whole(pivot / common));
}
