import type { Elimination, Residues } from './elimination.ts';
import { residue } from './primes.ts';

/** Sparse lines end to end. */
export interface Packed {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

export function packed(lines: readonly Residues[]): Packed {
  const start = new Int32Array(lines.length + 1);
  for (let i = 0; i < lines.length; i++) start[i + 1] = start[i] + lines[i].index.length;
  const index = new Int32Array(start[lines.length]);
  const value = new Float64Array(index.length);
  for (let i = 0; i < lines.length; i++) {
    index.set(lines[i].index, start[i]);
    value.set(lines[i].value, start[i]);
  }
  return { start, index, value };
}

/** The LU factors of a square matrix modulo a prime, or of its transpose. */
export class ModularFactors {
  readonly prime: number;
  /** The operations of one solve. */
  readonly cost: number;
  private readonly equations: Int32Array;
  private readonly unknowns: Int32Array;
  private readonly forward: Packed;
  private readonly backward: Packed;
  /** The pivots are divided out on the way through U, which a transposed solve meets first. */
  private readonly forwardScale: Float64Array;
  private readonly backwardScale: Float64Array;

  constructor(steps: readonly Elimination[], prime: number, transposed: boolean) {
    const both = <T>(first: T, second: T): [T, T] => (transposed ? [second, first] : [first, second]);
    this.prime = prime;
    [this.equations, this.unknowns] = both(
      Int32Array.from(steps, ({ row }) => row),
      Int32Array.from(steps, ({ column }) => column),
    );
    [this.forward, this.backward] = both(
      packed(steps.map(({ lower }) => lower)),
      packed(steps.map(({ upper }) => upper)),
    );
    [this.forwardScale, this.backwardScale] = both(
      new Float64Array(steps.length).fill(1),
      Float64Array.from(steps, ({ inversePivot }) => inversePivot),
    );
    this.cost = this.forward.index.length + this.backward.index.length + 16 * steps.length;
  }

  /** Uses up the right-hand side, whose entries are residues. */
  solve(rhs: Float64Array, solution: Float64Array): void {
    this.solveForward(rhs);
    this.solveBackward(rhs, solution);
  }

  private solveForward(rhs: Float64Array): void {
    const { equations, forwardScale, prime } = this;
    const { start, index, value } = this.forward;
    for (let step = 0; step < equations.length; step++) {
      const entry = residue(residue(rhs[equations[step]], prime) * forwardScale[step], prime);
      rhs[equations[step]] = entry;
      for (let k = start[step], end = start[step + 1]; k < end; k++) rhs[index[k]] -= value[k] * entry;
    }
  }

  private solveBackward(rhs: Float64Array, solution: Float64Array): void {
    const { equations, unknowns, backwardScale, prime } = this;
    const { start, index, value } = this.backward;
    for (let step = equations.length - 1; step >= 0; step--) {
      let sum = rhs[equations[step]];
      for (let k = start[step], end = start[step + 1]; k < end; k++) sum -= value[k] * solution[index[k]];
      solution[unknowns[step]] = residue(residue(sum, prime) * backwardScale[step], prime);
    }
  }
}
