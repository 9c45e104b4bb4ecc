import { copyOf, doubles, integers } from './arrays.ts';
import { Factors } from './lu/factors.ts';
import type { Model } from './model.ts';
import { NonbasicRows } from './nonbasic-rows.ts';
import { AT_LOWER, AT_UPPER, BASIC, Partition, type Rest } from './partition.ts';
import { addColumn, dotColumn, SparseVector } from './sparse.ts';

/** The `move` of a nonbasic variable that has no bounds. */
export const EITHER_WAY = 2;

/** A factored basis of a model, with its primal and dual solution. */
export class State {
  readonly model: Model;
  readonly partition: Partition;
  readonly factors: Factors;
  readonly nonbasicRows: NonbasicRows;
  /** The variable in each place of the factors, and the reverse. */
  readonly basic: Int32Array;
  readonly placeOf: Int32Array;
  /** Working copies, which phase I and perturbation change. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly costs: Float64Array;
  readonly rhs: Float64Array;
  readonly x: Float64Array;
  /** Kept up to date for the variables that can move. */
  readonly reducedCosts: Float64Array;
  /** 1 for a variable that can rise from its bound, −1 for one that can fall, 0 for a basic or fixed one. */
  readonly move: Int8Array;
  /** The tableau's column of the variable last loaded, by place. */
  readonly column: SparseVector;
  /** The tableau's row of the variable last loaded and that row of B⁻¹. */
  readonly row: SparseVector;
  readonly inverseRow: SparseVector;
  /** How often a singular basis had to be mended. */
  repairs = 0;
  private columnOf = -1;
  private rowOf = -1;
  private inverseRowOf = -1;
  private readonly work: Float64Array;

  /** `order` lists the basic variables, then the nonbasic ones. */
  constructor(model: Model, order: Int32Array) {
    const { rows, columns } = model.matrix;
    this.model = model;
    this.basic = order.slice(0, rows);
    this.partition = new Partition(columns, order, rows);
    this.factors = new Factors(model.matrix, model.unitOf, !model.isTextbook);
    this.nonbasicRows = new NonbasicRows(model);
    this.placeOf = integers(columns);
    this.lower = copyOf(model.lower);
    this.upper = copyOf(model.upper);
    this.costs = copyOf(model.costs);
    this.rhs = copyOf(model.rhs);
    this.x = doubles(columns);
    this.reducedCosts = doubles(columns);
    this.move = new Int8Array(columns);
    this.column = new SparseVector(rows);
    this.row = new SparseVector(columns);
    this.inverseRow = new SparseVector(rows);
    this.work = doubles(rows);
    this.restore();
    this.refactor();
  }

  /** Back to the model's own numbers. The solutions need computing afterwards. */
  restore(): void {
    this.costs.set(this.model.costs);
    this.restoreBounds();
  }

  restoreBounds(): void {
    this.lower.set(this.model.lower);
    this.upper.set(this.model.upper);
    this.rhs.set(this.model.rhs);
    const { status } = this.partition;
    for (let j = 0; j < status.length; j++) {
      if (status[j] === BASIC) this.move[j] = 0;
      else this.rest(j, status[j] === AT_UPPER ? AT_UPPER : AT_LOWER);
    }
  }

  /** Rests a nonbasic variable at the wanted bound, or else at its lower one, or else at zero. */
  rest(variable: number, wanted: Rest): void {
    const lower = this.lower[variable];
    const upper = this.upper[variable];
    const atUpper = upper < Infinity && lower !== upper && wanted === AT_UPPER;
    const isFree = !atUpper && lower === -Infinity;
    this.partition.rest(variable, atUpper ? AT_UPPER : AT_LOWER);
    this.x[variable] = atUpper ? upper : isFree ? 0 : lower;
    this.move[variable] = atUpper ? -1 : isFree ? EITHER_WAY : lower === upper ? 0 : 1;
  }

  refactor(): void {
    const { basic } = this;
    const { status } = this.partition;
    const dropped = this.factors.factor(basic);
    this.columnOf = this.rowOf = this.inverseRowOf = -1;
    for (let place = 0; place < basic.length; place++) this.placeOf[basic[place]] = place;
    if (dropped.length > 0) this.recordRepair(dropped);
    for (let j = 0; j < status.length; j++) this.nonbasicRows.follow(j, status[j]);
  }

  private recordRepair(dropped: readonly number[]): void {
    const { basic, partition, x } = this;
    this.repairs++;
    const added = basic.filter((variable) => partition.status[variable] !== BASIC);
    dropped.forEach((j, k) => {
      partition.exchange(added[k], j);
      this.move[added[k]] = 0;
      this.rest(j, this.upper[j] - x[j] < x[j] - this.lower[j] ? AT_UPPER : AT_LOWER);
    });
  }

  /** Solves for the basic variables. The second pass corrects the rounding of the first. */
  computeValues(passes = 2): void {
    const { basic, x, work } = this;
    for (let place = 0; place < basic.length; place++) x[basic[place]] = 0;
    for (let pass = 0; pass < passes; pass++) {
      work.set(this.rhs);
      for (let j = 0; j < x.length; j++) if (x[j] !== 0) addColumn(this.model.matrix, j, -x[j], work);
      this.shiftBasics(work);
    }
  }

  /** Moves the basic variables so as to absorb a change of the right-hand side, which is used up. */
  shiftBasics(change: Float64Array): void {
    const { basic, x } = this;
    this.factors.solve(change);
    for (let place = 0; place < basic.length; place++) x[basic[place]] += change[place];
  }

  /** B⁻ᵀc, with one correction like the values. */
  multipliers(costs: Float64Array): Float64Array {
    const { basic, work } = this;
    const y = doubles(basic.length);
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i < y.length; i++) work[i] = costs[basic[i]] - dotColumn(this.model.matrix, basic[i], y);
      this.factors.solveTransposed(work);
      for (let i = 0; i < y.length; i++) y[i] += work[i];
    }
    return y;
  }

  computeReducedCosts(): void {
    const { costs, reducedCosts, model } = this;
    const { status } = this.partition;
    const y = this.multipliers(costs);
    for (let j = 0; j < costs.length; j++) {
      reducedCosts[j] = status[j] === BASIC ? 0 : costs[j] - dotColumn(model.matrix, j, y);
    }
  }

  loadColumn(variable: number): SparseVector {
    const { column } = this;
    if (this.columnOf === variable) return column;
    this.columnOf = variable;
    column.clear();
    addColumn(this.model.matrix, variable, 1, column.values);
    this.factors.solve(column.values, true);
    column.gather();
    return column;
  }

  /** Loads a column and solves for another vector, which is quicker than one after the other. */
  loadColumnWith(variable: number, other: Float64Array): void {
    const { column } = this;
    this.columnOf = variable;
    column.clear();
    addColumn(this.model.matrix, variable, 1, column.values);
    this.factors.solvePair(column.values, other);
    column.gather();
  }

  loadInverseRow(variable: number): SparseVector {
    const { inverseRow } = this;
    if (this.inverseRowOf === variable) return inverseRow;
    this.inverseRowOf = variable;
    inverseRow.clear();
    inverseRow.values[this.placeOf[variable]] = 1;
    this.factors.solveTransposed(inverseRow.values, this.placeOf[variable]);
    inverseRow.gather();
    return inverseRow;
  }

  loadRow(variable: number): SparseVector {
    const inverseRow = this.loadInverseRow(variable);
    if (this.rowOf !== variable) this.nonbasicRows.combine(inverseRow, this.row);
    this.rowOf = variable;
    return this.row;
  }

  /** The change of every variable per unit of a nonbasic one's move. */
  edge(variable: number): Float64Array {
    const rates = doubles(this.x.length);
    const direction = this.direction(variable);
    const { index, values, count } = this.loadColumn(variable);
    for (let k = 0; k < count; k++) rates[this.basic[index[k]]] = -direction * values[index[k]];
    rates[variable] = direction;
    return rates;
  }

  /** Changes a nonbasic variable, and the basic ones with it. */
  advance(variable: number, change: number): void {
    const { basic, x } = this;
    const { index, values, count } = this.loadColumn(variable);
    for (let k = 0; k < count; k++) x[basic[index[k]]] -= change * values[index[k]];
    x[variable] += change;
  }

  /** Swaps two variables in the factors and the reduced costs. Moving the point is the caller's part. */
  exchange(entering: number, leaving: number, rest: Rest): void {
    const { reducedCosts } = this;
    const place = this.placeOf[leaving];
    const pivot = this.loadColumn(entering).values[place];
    const { index, values, count } = this.loadRow(leaving);
    const ratio = reducedCosts[entering] / pivot;
    for (let k = 0; k < count; k++) reducedCosts[index[k]] -= ratio * values[index[k]];
    reducedCosts[entering] = 0;
    reducedCosts[leaving] = -ratio;
    this.factors.update(place, pivot);
    this.columnOf = this.rowOf = this.inverseRowOf = -1;
    this.basic[place] = entering;
    this.placeOf[entering] = place;
    this.move[entering] = 0;
    this.partition.exchange(entering, leaving);
    this.rest(leaving, rest);
    this.nonbasicRows.follow(entering, BASIC);
    this.nonbasicRows.follow(leaving, rest);
  }

  /** How fast the objective falls as a nonbasic variable leaves its bound. */
  gain(variable: number): number {
    const move = this.move[variable];
    return move === EITHER_WAY ? Math.abs(this.reducedCosts[variable]) : -move * this.reducedCosts[variable];
  }

  /** Which way a nonbasic variable would go. */
  direction(variable: number): number {
    const move = this.move[variable];
    return move !== EITHER_WAY ? move : this.reducedCosts[variable] > 0 ? -1 : 1;
  }

  /** How far a variable is beyond its bounds; negative within them. */
  violation(variable: number): number {
    return Math.max(this.lower[variable] - this.x[variable], this.x[variable] - this.upper[variable]);
  }
}
