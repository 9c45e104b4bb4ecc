import { doubles } from './arrays.ts';
import { addColumn, dotColumn, type SparseVector } from './sparse.ts';
import type { State } from './state.ts';

const UNKNOWN = -1;
/** An update that cancels down to this share of its terms has too few digits left. */
const CANCELLED = 1e-7;
/** When the chosen edge's updated weight is off by this factor, the others aren't trusted either. */
const DRIFT = 4;

/**
 * Squared lengths of edges, Σ norm[j] · (change of variable j)². A weight is computed when it is first asked for,
 * and from then on updated at each pivot by the recurrence of Goldfarb and Reid, which holds for either method:
 *
 *     edge' = edge − t · chosen edge,   weight' = weight − 2t · (edge · chosen edge) + t² · chosen weight
 */
export abstract class EdgeWeights {
  protected readonly state: State;
  protected readonly norm: Float64Array;
  protected readonly weights: Float64Array;
  protected readonly work: Float64Array;

  constructor(state: State, norm: Float64Array) {
    this.state = state;
    this.norm = norm;
    this.weights = doubles(norm.length).fill(UNKNOWN);
    this.work = doubles(state.basic.length);
  }

  of(variable: number): number {
    if (this.weights[variable] === UNKNOWN) this.weights[variable] = this.measure(variable);
    return this.weights[variable];
  }

  forget(): void {
    this.weights.fill(UNKNOWN);
  }

  /** Called once the pivot is known, before its column is loaded. */
  prepare(_chosen: number, _replaced: number): void {}

  /** Called before the exchange. */
  abstract update(chosen: number, replaced: number): void;

  protected abstract measure(variable: number): number;

  /** The chosen edge is at hand, so its weight is measured anew, which also tests the updates. */
  protected checked(chosen: number): number {
    const updated = this.weights[chosen];
    const weight = this.measure(chosen);
    if (updated !== UNKNOWN && (updated * DRIFT < weight || updated > DRIFT * weight)) this.forget();
    return weight;
  }

  protected revise(variable: number, t: number, product: number, chosenWeight: number): void {
    const terms = this.weights[variable] + t * t * chosenWeight;
    const weight = terms - 2 * t * product;
    this.weights[variable] = weight > CANCELLED * terms ? weight : UNKNOWN;
  }

  protected squaredLength({ index, values, count }: SparseVector, variableAt: Int32Array | null): number {
    let sum = 0;
    for (let k = 0; k < count; k++) {
      const at = index[k];
      sum += this.norm[variableAt ? variableAt[at] : at] * values[at] * values[at];
    }
    return sum;
  }
}

/** An edge is a column of the tableau. */
export class ColumnWeights extends EdgeWeights {
  constructor(state: State, norm: Float64Array) {
    super(state, norm);
    if (!state.factors.isIdentity) return;
    const { start, index, value } = state.model.matrix;
    this.weights.set(norm);
    for (let j = 0; j < norm.length; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) this.weights[j] += norm[state.basic[index[k]]] * value[k] ** 2;
    }
  }

  update(entering: number, leaving: number): void {
    const { state, work, weights } = this;
    const weight = this.checked(entering);
    const column = state.loadColumn(entering);
    work.fill(0);
    for (let k = 0; k < column.count; k++) {
      const place = column.index[k];
      work[place] = this.norm[state.basic[place]] * column.values[place];
    }
    state.factors.solveTransposed(work);
    const pivot = column.values[state.placeOf[leaving]];
    const { index, values, count } = state.loadRow(leaving);
    for (let k = 0; k < count; k++) {
      const j = index[k];
      if (weights[j] !== UNKNOWN) this.revise(j, values[j] / pivot, dotColumn(state.model.matrix, j, work), weight);
    }
    weights[leaving] = weight / (pivot * pivot);
  }

  protected measure(variable: number): number {
    return this.norm[variable] + this.squaredLength(this.state.loadColumn(variable), this.state.basic);
  }
}

/** An edge is a row of the tableau. */
export class RowWeights extends EdgeWeights {
  private isPrepared = false;

  /** The products are solved for in the same pass over the factors as the column. */
  override prepare(leaving: number, entering: number): void {
    this.loadProducts(leaving);
    this.state.loadColumnWith(entering, this.work);
    this.isPrepared = true;
  }

  update(leaving: number, entering: number): void {
    const { state, work, weights } = this;
    const weight = this.checked(leaving);
    if (!this.isPrepared) this.prepare(leaving, entering);
    this.isPrepared = false;
    const { index, values, count } = state.loadColumn(entering);
    const pivot = values[state.placeOf[leaving]];
    for (let k = 0; k < count; k++) {
      const place = index[k];
      const variable = state.basic[place];
      if (weights[variable] !== UNKNOWN) this.revise(variable, values[place] / pivot, work[place], weight);
    }
    weights[entering] = weight / (pivot * pivot);
  }

  protected measure(variable: number): number {
    return this.norm[variable] + this.squaredLength(this.state.loadRow(variable), null);
  }

  /** Fills `work` so that B⁻¹·work holds the product of each row with this variable's. */
  protected loadProducts(variable: number): void {
    const { index, values, count } = this.state.loadRow(variable);
    this.work.fill(0);
    for (let k = 0; k < count; k++) {
      addColumn(this.state.model.matrix, index[k], this.norm[index[k]] * values[index[k]], this.work);
    }
  }
}

/** Forrest and Goldfarb's dual steepest edge: the row of the tableau under the slacks alone, which is a row of B⁻¹. */
export class InverseRowWeights extends RowWeights {
  constructor(state: State) {
    super(state, doubles(state.x.length));
    if (state.factors.isIdentity) this.weights.fill(1);
  }

  protected override measure(variable: number): number {
    const { index, values, count } = this.state.loadInverseRow(variable);
    let weight = 0;
    for (let k = 0; k < count; k++) weight += values[index[k]] * values[index[k]];
    return weight;
  }

  protected override loadProducts(variable: number): void {
    this.work.set(this.state.loadInverseRow(variable).values);
  }
}
