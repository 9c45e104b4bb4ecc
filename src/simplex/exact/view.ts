import { best } from '../rules/best.ts';
import { type Integer, opposite, plus, times } from './integer.ts';
import { EXACT, fraction, type LazyFraction, product, quotient, signed, total } from './lazy-fraction.ts';
import type { IntegerTableau, Move } from './tableau.ts';

export interface Mode {
  readonly kind: 'primal' | 'dual';
  /** Big-M has one objective throughout, and calls it phase I while an artificial variable is positive. */
  readonly phase: 1 | 2;
  readonly bigM?: boolean;
}

/**
 * The tableau as one method reads it. The dual method is the primal one on the dual problem, whose tableau is the
 * transpose, so pricing, the ratio test, the tie-breaks and phase I are written once, for the view's own problem:
 *
 *               `nonbasic` is      `basic` is        a variable's level is
 *     primal    the columns        the rows          its value
 *     dual      the rows           the columns       minus its reduced cost
 *
 * A nonbasic candidate's level changes until a basic one's meets 0 or its upper bound. Phase I minimizes the sum of
 * the amounts by which levels violate those bounds. A place is an index into `basic`.
 */
export abstract class TableauView implements Mode {
  readonly tableau: IntegerTableau;
  readonly kind: Mode['kind'];
  readonly phase: Mode['phase'];
  readonly bigM: boolean = false;
  /** Some levels may be out of bounds. */
  readonly mayViolate: boolean;
  readonly nonbasic: readonly number[];
  readonly basic: readonly number[];
  readonly nonbasicIndex: Int32Array;
  readonly placeOf: Int32Array;
  /** The sign of a basic variable's rate over the tableau's entry. */
  readonly orientation: number;
  readonly nonbasicStride: number;
  readonly basicStride: number;
  private violations: number[] | null = null;
  private readonly slopes = new Map<number, LazyFraction>();

  constructor(tableau: IntegerTableau, { kind, phase }: Mode) {
    const isPrimal = kind === 'primal';
    this.tableau = tableau;
    this.kind = kind;
    this.phase = phase;
    this.mayViolate = phase === 1;
    this.nonbasic = isPrimal ? tableau.nonbasic : tableau.basic;
    this.basic = isPrimal ? tableau.basic : tableau.nonbasic;
    this.nonbasicIndex = isPrimal ? tableau.columnOf : tableau.rowOf;
    this.placeOf = isPrimal ? tableau.rowOf : tableau.columnOf;
    this.orientation = isPrimal ? -1 : 1;
    this.nonbasicStride = isPrimal ? 1 : tableau.matrix.width;
    this.basicStride = isPrimal ? tableau.matrix.width : 1;
  }

  abstract hasLowerBound(variable: number): boolean;
  /** In the tableau's scale. */
  abstract upperBound(variable: number): Integer | null;
  /** How far a candidate can go before it flips to its other bound, in the tableau's scale. */
  abstract range(candidate: number): Integer | null;
  /** One unit of a level in the tableau's scale, in the user's. */
  abstract unit(variable: number): LazyFraction;
  abstract isCandidate(variable: number): boolean;
  /** Whether it is one of the own variables of this view's problem. */
  abstract isOwn(variable: number): boolean;
  /** +1 or −1: the way in which a candidate's level would go. */
  abstract direction(candidate: number): number;
  /** How fast the objective of the phase rises that way. */
  abstract gain(candidate: number): LazyFraction;
  abstract startGain(candidate: number): LazyFraction | null;
  abstract move(candidate: number, direction: number, variable: number, atUpper: boolean): Move;

  improves(variable: number): boolean {
    return this.isCandidate(variable) && this.gain(variable).num > 0;
  }

  /** Ascending. */
  improving(): number[] {
    const found: number[] = [];
    for (let variable = 0; variable < this.nonbasicIndex.length; variable++) {
      if (this.nonbasicIndex[variable] >= 0 && this.improves(variable)) found.push(variable);
    }
    return found;
  }

  largestGain(): number | null {
    return best(this.improving(), (candidate) => this.gain(candidate), EXACT);
  }

  candidateCount(): number {
    let count = 0;
    for (let k = 0; k < this.nonbasic.length; k++) if (this.isCandidate(this.nonbasic[k])) count++;
    return count;
  }

  /** Call it after the tableau has changed. */
  refresh(): void {
    this.violations = null;
    if (this.slopes.size > 0) this.slopes.clear();
  }

  cell(candidate: number, place: number): number {
    return this.nonbasicIndex[candidate] * this.nonbasicStride + place * this.basicStride;
  }

  levelCell(place: number): number {
    return this.nonbasic.length * this.nonbasicStride + place * this.basicStride;
  }

  /** How far a level is above its lower bound, or above its upper one; scaled, and times the denominator. */
  excess(place: number, overUpper: boolean): Integer {
    const { matrix } = this.tableau;
    const level = matrix.get(this.levelCell(place));
    if (!overUpper) return level;
    return plus(level, opposite(times(this.upperBound(this.basic[place]) ?? 0, matrix.denominator)));
  }

  /** −1 below the lower bound, +1 above the upper bound, otherwise 0. */
  violatedSide(place: number): number {
    const variable = this.basic[place];
    if (this.hasLowerBound(variable) && this.excess(place, false) < 0) return -1;
    return this.upperBound(variable) !== null && this.excess(place, true) > 0 ? 1 : 0;
  }

  /** The places that are out of bounds. */
  violated(): readonly number[] {
    if (this.violations === null) {
      this.violations = [];
      for (let place = 0; place < this.basic.length; place++) if (this.violatedSide(place)) this.violations.push(place);
    }
    return this.violations;
  }

  /** The sign with which a level counts in what phase I minimizes. */
  penalty(place: number): number {
    return this.violatedSide(place);
  }

  /** The places that have a penalty. */
  penalized(): readonly number[] {
    return this.violated();
  }

  /** For the ratio test: the side from which a level comes back to its bounds, or 0 if it is within them. */
  outside(place: number): number {
    return this.violatedSide(place);
  }

  /** The change of a basic variable's level when a candidate's rises by 1. */
  rate(candidate: number, place: number): LazyFraction {
    return product(this.weighted(candidate, place), this.rateFactor(candidate));
  }

  /** A rate is this times `rateFactor`. Sums over many places leave the common factor for last. */
  weighted(candidate: number, place: number): LazyFraction {
    return product(fraction(this.tableau.matrix.get(this.cell(candidate, place))), this.unit(this.basic[place]));
  }

  rateFactor(candidate: number): LazyFraction {
    return quotient(fraction(this.orientation, this.tableau.matrix.denominator), this.unit(candidate));
  }

  /** How fast the violations at these places shrink when a candidate's level rises. */
  repairRate(candidate: number, places: readonly number[]): LazyFraction {
    const { doubles } = this.tableau.matrix;
    const terms = places
      .filter((place) => doubles[this.cell(candidate, place)] !== 0)
      .map((place) => signed(this.weighted(candidate, place), -this.penalty(place)));
    return product(total(terms), this.rateFactor(candidate));
  }

  protected phaseOneSlope(candidate: number): LazyFraction {
    const slope = this.slopes.get(candidate) ?? this.repairRate(candidate, this.penalized());
    this.slopes.set(candidate, slope);
    return slope;
  }

  /** How fast what phase I minimizes falls as a candidate moves: under Big-M, its gain's coefficient of M. */
  penaltyGain(candidate: number): LazyFraction {
    return signed(this.phaseOneSlope(candidate), this.direction(candidate));
  }

  /** The objective of a phase, signed so that it rises. */
  progress(phase = this.phase): LazyFraction {
    const { tableau } = this;
    if (phase === 2) return signed(tableau.rowValue(tableau.basic.length), -this.orientation);
    const terms = this.penalized().map((place) => {
      const side = this.penalty(place);
      return signed(product(fraction(this.excess(place, side > 0)), this.unit(this.basic[place])), -side);
    });
    return product(total(terms), fraction(1, tableau.matrix.denominator));
  }
}
