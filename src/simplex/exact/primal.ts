import { type Integer, opposite, SAFE, times } from './integer.ts';
import { fraction, type LazyFraction } from './lazy-fraction.ts';
import type { IntegerTableau, Move } from './tableau.ts';
import { type Mode, TableauView } from './view.ts';

export class PrimalView extends TableauView {
  private readonly hasFixed: boolean;
  /** Every variable runs from 0 up without limit, in the user's own scale. */
  private readonly isPlain: boolean;

  constructor(tableau: IntegerTableau, phase: Mode['phase']) {
    super(tableau, { kind: 'primal', phase });
    this.hasFixed = tableau.upper.includes(0);
    this.isPlain = tableau.scale.every((scale, j) => scale === 1 && tableau.upper[j] === null && !tableau.free[j]);
  }

  hasLowerBound(variable: number): boolean {
    return !this.tableau.free[variable];
  }

  upperBound(variable: number): Integer | null {
    return this.tableau.upper[variable];
  }

  range(candidate: number): Integer | null {
    return this.tableau.upper[candidate];
  }

  unit(variable: number): LazyFraction {
    return fraction(1, this.tableau.scale[variable]);
  }

  isCandidate(variable: number): boolean {
    return this.nonbasicIndex[variable] >= 0 && !this.tableau.isFixed(variable);
  }

  isOwn(variable: number): boolean {
    return this.tableau.form.columns[variable].kind === 'own';
  }

  direction(candidate: number): number {
    const { atUpper, free } = this.tableau;
    return atUpper[candidate] || (free[candidate] && this.slopeSign(candidate) < 0) ? -1 : 1;
  }

  override improves(variable: number): boolean {
    return this.isCandidate(variable) && this.slopeSign(variable) === this.direction(variable);
  }

  override candidateCount(): number {
    return this.hasFixed ? super.candidateCount() : this.nonbasic.length;
  }

  /** Compares the scaled costs as doubles, for as long as those are exact. */
  override largestGain(): number | null {
    if (this.phase === 1) return super.largestGain();
    const { tableau, nonbasic, isPlain } = this;
    const { atUpper, free, scale, matrix } = tableau;
    const { doubles } = matrix;
    const costs = tableau.cell(this.basic.length, 0);
    let winner = -1;
    let largest = 0;
    for (let column = 0; column < nonbasic.length; column++) {
      const entry = doubles[costs + column];
      if (isPlain && -entry < largest) continue;
      const candidate = nonbasic[column];
      if (entry < 0 ? atUpper[candidate] : !atUpper[candidate] && !free[candidate]) continue;
      const factor = scale[candidate];
      const gain = typeof factor === 'number' ? Math.abs(entry) * factor : Infinity;
      if (gain < largest || (gain === largest && candidate > winner) || tableau.isFixed(candidate)) continue;
      winner = candidate;
      largest = gain;
    }
    if (largest > SAFE) return super.largestGain();
    return winner < 0 ? null : winner;
  }

  protected slopeSign(candidate: number): number {
    return this.phase === 1 ? Math.sign(Number(this.phaseOneSlope(candidate).num)) : this.costSign(candidate);
  }

  protected costSign(candidate: number): number {
    const entry = this.tableau.matrix.doubles[this.cell(candidate, this.basic.length)];
    return entry < 0 ? 1 : entry > 0 ? -1 : 0;
  }

  gain(candidate: number): LazyFraction {
    return this.phase === 1 ? this.penaltyGain(candidate) : this.objectiveGain(0, candidate);
  }

  startGain(candidate: number): LazyFraction | null {
    return this.phase === 2 && this.tableau.objectiveScale.length > 1 ? this.objectiveGain(1, candidate) : null;
  }

  objectiveGain(objective: number, candidate: number): LazyFraction {
    const { matrix, scale, objectiveScale } = this.tableau;
    const entry = times(matrix.get(this.cell(candidate, this.basic.length + objective)), scale[candidate]);
    return fraction(
      this.direction(candidate) > 0 ? opposite(entry) : entry,
      times(matrix.denominator, objectiveScale[objective]),
    );
  }

  move(candidate: number, _direction: number, variable: number, atUpper: boolean): Move {
    return { entering: candidate, leaving: variable, toUpper: atUpper };
  }
}

export const isFeasible = (tableau: IntegerTableau): boolean => new PrimalView(tableau, 1).violated().length === 0;
