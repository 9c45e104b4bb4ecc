import type { Random } from '../../math/random.ts';
import type { Exchange, Pricing } from '../rules/rule.ts';
import { integers } from './arrays.ts';
import { DOUBLES } from './doubles.ts';
import type { RevisedRun } from './run.ts';
import type { State } from './state.ts';
import type { EdgeWeights } from './weights.ts';

/** The part of a rule's questions that the primal and the dual method answer alike. */
export abstract class RevisedPricing implements Pricing<number> {
  readonly arithmetic = DOUBLES;
  readonly variableCount: number;
  readonly random: Random;
  /** How much of the objective that rules see makes one unit of the working one. */
  unit = 1;
  protected readonly run: RevisedRun;
  protected readonly state: State;
  /** How many of the units that rules see make one of the model's, by variable. */
  protected readonly ruleUnits: Float64Array;
  /** Candidates whose pivot proved unsafe. They don't count as improving until the next pivot. */
  readonly rejected = new Set<number>();
  private readonly found: Int32Array;
  private allWeights: EdgeWeights | null = null;
  private ownWeights: EdgeWeights | null = null;

  constructor(run: RevisedRun, ruleUnits: Float64Array) {
    this.run = run;
    this.state = run.state;
    this.random = run.random;
    this.ruleUnits = ruleUnits;
    this.variableCount = ruleUnits.length;
    this.found = integers(ruleUnits.length);
  }

  abstract candidates(): readonly number[];
  abstract isCandidate(variable: number): boolean;
  /** Like `improves`, without counting as priced. */
  isImproving(variable: number): boolean {
    return this.isCandidate(variable) && this.exceedsTolerance(variable) && !this.rejected.has(variable);
  }

  abstract startGain(variable: number): number | null;
  abstract stepLength(variable: number): number | null;
  abstract alongEdge(variable: number, visit: (basic: number, rate: number) => void): void;
  abstract progress(): number;
  abstract exchange(chosen: number, replaced: number, degenerate: boolean): Exchange<number>;
  /** In the model's scale. */
  protected abstract workingGain(variable: number): number;
  protected abstract exceedsTolerance(variable: number): boolean;
  /** Lists the variables for which `exceedsTolerance` holds, ascending, and returns their number. */
  protected abstract priceAll(found: Int32Array): number;
  protected abstract makeWeights(ownOnly: boolean): EdgeWeights;

  improving(): number[] {
    const count = this.findImproving();
    const improving = new Array<number>(count);
    for (let k = 0; k < count; k++) improving[k] = this.found[k];
    return improving;
  }

  largestGain(): number | null {
    return this.bestImproving(false);
  }

  steepestEdge(): number | null {
    return this.bestImproving(true);
  }

  /** What `best` would choose, and count as work, by gain or by squared slope. */
  private bestImproving(bySlope: boolean): number | null {
    const { found, ruleUnits, unit } = this;
    const count = this.findImproving();
    if (count <= 1) return count === 0 ? null : found[0];
    const weights = bySlope ? this.weights() : null;
    let winner = -1;
    let top = 0;
    for (let k = 0; k < count; k++) {
      const variable = found[k];
      const gain = (this.workingGain(variable) * unit) / ruleUnits[variable];
      const score = weights
        ? (gain * gain) / (weights.of(variable) / (ruleUnits[variable] * ruleUnits[variable]))
        : gain;
      if (k > 0 && !(score > top && DOUBLES.compare(score, top) > 0)) continue;
      winner = variable;
      top = score;
    }
    if (weights) for (let k = 0; k < count; k++) this.run.work.edgeNorm(found[k], false);
    return winner;
  }

  /** Fills `found`, and returns how many there are. */
  private findImproving(): number {
    const { found, rejected } = this;
    const count = this.priceAll(found);
    if (rejected.size === 0) return count;
    const kept = found.subarray(0, count).filter((variable) => !rejected.has(variable));
    found.set(kept);
    return kept.length;
  }

  gain(variable: number): number {
    this.run.work.price(variable);
    return (this.workingGain(variable) * this.unit) / this.ruleUnits[variable];
  }

  improves(variable: number): boolean {
    if (!this.isCandidate(variable)) return false;
    this.run.work.price(variable);
    return this.isImproving(variable);
  }

  edgeWeight(variable: number): number {
    this.run.work.edgeNorm(variable, false);
    return this.weights().of(variable) / (this.ruleUnits[variable] * this.ruleUnits[variable]);
  }

  private weights(): EdgeWeights {
    this.allWeights ??= this.makeWeights(false);
    return this.allWeights;
  }

  ownEdgeWeight(variable: number): number {
    this.run.work.edgeNorm(variable, true);
    this.ownWeights ??= this.makeWeights(true);
    return this.ownWeights.of(variable) / (this.ruleUnits[variable] * this.ruleUnits[variable]);
  }

  /** Loads the entering column of a dual pivot, and with it what the weights will need. */
  prepare(leaving: number, entering: number): void {
    this.allWeights?.prepare(leaving, entering);
  }

  updateWeights(chosen: number, replaced: number): void {
    this.allWeights?.update(chosen, replaced);
    this.ownWeights?.update(chosen, replaced);
  }

  forgetWeights(): void {
    this.allWeights?.forget();
    this.ownWeights?.forget();
  }
}
