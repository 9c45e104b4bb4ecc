import { ONE } from '../../math/rational.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Arithmetic } from '../rules/rule.ts';
import type { Presolved } from './presolve.ts';
import { type Entry, easiestSide, opposite, type Side, type Undo } from './undo.ts';

/** Multipliers y of the rows, and what they leave of the costs: z = c − Aᵀy. */
export interface Multipliers<N> {
  readonly y: N[];
  readonly z: N[];
}

/** Carries values of the reduced problem back to the original, by taking the reductions back from last to first. */
export class Postsolve<N> {
  private readonly problem: Problem;
  private readonly presolved: Presolved;
  private readonly numbers: Arithmetic<N>;
  private readonly undos: readonly Undo[];
  private readonly variableScales: readonly N[];

  constructor(problem: Problem, presolved: Presolved, numbers: Arithmetic<N>) {
    this.problem = problem;
    this.presolved = presolved;
    this.numbers = numbers;
    this.undos = presolved.undos.toReversed();
    this.variableScales = presolved.variableScales.map((scale) => (scale === ONE ? numbers.one : numbers.from(scale)));
  }

  point(reduced: readonly N[]): N[] {
    return this.primal(reduced, true);
  }

  direction(reduced: readonly N[]): N[] {
    return this.primal(reduced, false);
  }

  /**
   * `resting` gives the bound at which each nonbasic variable of the reduced problem rests. At an optimum there is no
   * need for it, since the sign of a reduced cost tells.
   */
  duals(reduced: readonly N[], resting: ReadonlyMap<number, Side> = new Map()): Multipliers<N> {
    const sides = new Map([...resting].map(([j, side]) => [this.presolved.variables[j], side]));
    return this.takeBack(this.expand(reduced, true), true, sides);
  }

  /** The same for an optimum whose reduced costs are known, which saves a pass over the matrix. */
  optimalDuals(reduced: readonly N[], reducedCosts: readonly N[]): Multipliers<N> {
    return this.takeBack(this.expand(reduced, true, reducedCosts), true, new Map());
  }

  /** Farkas multipliers are the dual values of maximizing zero, so they take the same way back. */
  farkas(reduced: readonly N[]): Multipliers<N> {
    const multipliers = this.expand(reduced, false);
    for (const { row, entries, multiplier } of this.presolved.contradiction ?? []) {
      this.addRow(multipliers, row, entries, this.numbers.from(multiplier));
    }
    return this.takeBack(multipliers, false, new Map());
  }

  private primal(reduced: readonly N[], isPoint: boolean): N[] {
    const { zero, from, sub, mul, div } = this.numbers;
    const { variables } = this.presolved;
    const x = new Array<N>(this.problem.variables.length).fill(zero);
    for (let j = 0; j < variables.length; j++) x[variables[j]] = mul(reduced[j], this.variableScales[j]);
    for (const undo of this.undos) {
      if (undo.kind === 'fix' && isPoint) x[undo.variable] = from(undo.value);
      if (undo.kind !== 'substitute') continue;
      const { pivot, partner, rhs } = undo;
      const rest = sub(isPoint ? from(rhs) : zero, mul(from(partner.coefficient), x[partner.variable]));
      x[pivot.variable] = div(rest, from(pivot.coefficient));
    }
    return x;
  }

  /** Unscales the reduced problem's multipliers and puts them in their original places. */
  private expand(reduced: readonly N[], withCosts: boolean, known?: readonly N[]): Multipliers<N> {
    const { zero, from, sub, mul, div, compare } = this.numbers;
    const { reduced: problem, rows, variables, rowScales } = this.presolved;
    const y = this.problem.rows.map(() => zero);
    const z = this.problem.variables.map(() => zero);
    for (const { variable, coefficient } of (withCosts && problem.objective?.terms) || []) {
      z[variables[variable]] = from(coefficient);
    }
    reduced.forEach((dual, i) => {
      if (compare(dual, zero) === 0) return;
      y[rows[i]] = mul(dual, from(rowScales[i]));
      for (const { variable, coefficient } of known ? [] : problem.rows[i].terms) {
        z[variables[variable]] = sub(z[variables[variable]], mul(dual, from(coefficient)));
      }
    });
    for (let j = 0; j < variables.length; j++)
      z[variables[j]] = div(known?.[j] ?? z[variables[j]], this.variableScales[j]);
    return { y, z };
  }

  private takeBack(multipliers: Multipliers<N>, withCosts: boolean, resting: Map<number, Side>): Multipliers<N> {
    const { zero, from, sub, mul, div, compare } = this.numbers;
    const { y, z } = multipliers;
    const sense = withCosts && this.problem.objective?.sense === 'min' ? -1 : 1;
    const leftOver = ({ cost, column }: Extract<Undo, { column: unknown }>): N =>
      column.reduce(
        (sum, entry) => sub(sum, mul(y[entry.row], from(entry.coefficient))),
        withCosts ? from(cost) : zero,
      );
    for (const undo of this.undos) {
      if (undo.kind === 'fix') z[undo.variable] = leftOver(undo);
      else if (undo.kind === 'substitute') y[undo.pivot.row] = div(leftOver(undo), from(undo.pivot.coefficient));
      else if (undo.kind === 'merge') {
        if (sense * undo.side * compare(y[undo.row], zero) >= 0) continue;
        y[undo.twin] = div(y[undo.row], from(undo.ratio));
        y[undo.row] = zero;
      } else {
        const { variable } = undo.pivot;
        const side = resting.get(variable) ?? Math.sign(sense * compare(z[variable], zero));
        if (side === undo.side) this.creditRow(multipliers, undo, resting);
      }
    }
    return multipliers;
  }

  /** The bound that holds a variable came from a row, so its multiplier belongs to that row and its other bounds. */
  private creditRow(multipliers: Multipliers<N>, undo: Undo & { kind: 'bound' }, resting: Map<number, Side>): void {
    const { zero, from, div } = this.numbers;
    const { pivot, row, side } = undo;
    this.addRow(multipliers, pivot.row, row, div(multipliers.z[pivot.variable], from(pivot.coefficient)));
    multipliers.z[pivot.variable] = zero;
    if (!resting.delete(pivot.variable)) return;
    const facing = opposite(easiestSide(pivot, side));
    for (const entry of row) {
      if (entry !== pivot && !resting.has(entry.variable)) resting.set(entry.variable, easiestSide(entry, facing));
    }
  }

  private addRow({ y, z }: Multipliers<N>, row: number, entries: readonly Entry[], factor: N): void {
    const { from, add, sub, mul } = this.numbers;
    y[row] = add(y[row], factor);
    for (const { variable, coefficient } of entries) z[variable] = sub(z[variable], mul(factor, from(coefficient)));
  }
}
