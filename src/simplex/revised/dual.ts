import { doubles } from './arrays.ts';
import { type DualPricing, dualRatioTest, violatedSide } from './dual-pricing.ts';
import { type RuleInRole, SimplexLoop } from './loop.ts';
import { AT_LOWER, AT_UPPER, BASIC, type Rest } from './partition.ts';
import type { RevisedRun, Verdict } from './run.ts';
import { addColumn } from './sparse.ts';
import { EITHER_WAY } from './state.ts';

/** The dual simplex method with bounded variables. Costs are shifted where that is needed to keep it dual feasible. */
export class Dual extends SimplexLoop<DualPricing> {
  private readonly flipped: Float64Array;

  constructor(run: RevisedRun, pricing: DualPricing, rule: RuleInRole) {
    super(run, pricing, rule, true);
    const { partition, model } = run.state;
    let enterable = 0;
    for (let j = 0; j < model.lower.length; j++)
      enterable += +(partition.status[j] !== BASIC && model.lower[j] !== model.upper[j]);
    run.work.enterable = enterable;
    this.flipped = doubles(run.state.basic.length);
  }

  /** Makes the nonbasic variables a little dearer, by random amounts: all, or those that cost about nothing. */
  protected perturb(everywhere: boolean): void {
    const { move, costs, reducedCosts } = this.state;
    const { perturbation, noise } = this.run;
    for (let j = 0; j < move.length; j++) {
      if (move[j] === 0 || move[j] === EITHER_WAY) continue;
      const size = perturbation * (1 + noise()) * (1 + Math.abs(costs[j]));
      if (!everywhere && move[j] * reducedCosts[j] >= size / 2) continue;
      this.shiftCost(j, move[j] * size);
      this.run.isPerturbed = true;
    }
  }

  protected relax(): void {
    this.run.primalTolerance *= 3;
  }

  protected recompute(): void {
    const { state, run } = this;
    const { lower, upper, move, reducedCosts } = state;
    state.computeReducedCosts();
    for (let j = 0; j < move.length; j++) {
      if (!(state.gain(j) > run.dualTolerance)) continue;
      if (upper[j] - lower[j] < Infinity) this.cross(j);
      else this.shiftCost(j, -reducedCosts[j]);
    }
    state.computeValues();
  }

  protected conclude(): Verdict {
    return { status: 'optimal' };
  }

  protected attempt(leaving: number): Verdict | null {
    const { state } = this;
    const winner = dualRatioTest(this.run, leaving);
    if (winner >= 0) this.pivot(leaving, winner);
    else if (!this.fresh) this.refresh();
    else
      return {
        status: 'infeasible',
        multipliers: state.inverseRow.values.map((y) => violatedSide(state, leaving) * y),
      };
    return null;
  }

  private pivot(leaving: number, winner: number): void {
    const { state, run } = this;
    const { variables, distances, passed } = run.ratioTest;
    const entering = variables[winner];
    const isBeyond = distances[winner] < 0;
    const degenerate = Math.min(distances[winner], run.ratioTest.ratio(winner)) <= run.dualTolerance;
    const flips: number[] = [];
    for (let k = 0; k < passed; k++) flips.push(variables[k]);
    const isAbove = violatedSide(state, leaving) > 0;
    this.pricing.prepare(leaving, entering);
    if (!this.isSafe(leaving, entering, leaving)) return;
    this.beforePivot(leaving, entering, degenerate);
    run.record(entering, leaving, isAbove ? AT_UPPER : AT_LOWER, degenerate, passed > 0);
    if (state.model.lower[leaving] === state.model.upper[leaving]) run.work.enterable--;
    if (passed > 0) this.flip(flips);
    if (isBeyond) this.shiftCost(entering, -state.reducedCosts[entering]);
    const excess = state.x[leaving] - (isAbove ? state.upper : state.lower)[leaving];
    state.advance(entering, excess / state.loadColumn(entering).values[state.placeOf[leaving]]);
    this.exchange(entering, leaving, isAbove ? AT_UPPER : AT_LOWER);
    this.afterPivot(degenerate);
  }

  protected exchange(entering: number, leaving: number, rest: Rest): void {
    this.state.exchange(entering, leaving, rest);
  }

  /** A nonbasic variable's reduced cost has changed its sign. */
  protected cross(variable: number): void {
    this.state.rest(variable, this.state.move[variable] > 0 ? AT_UPPER : AT_LOWER);
  }

  private flip(variables: readonly number[]): void {
    const { state, flipped } = this;
    flipped.fill(0);
    for (const j of variables) {
      const before = state.x[j];
      this.cross(j);
      addColumn(state.model.matrix, j, before - state.x[j], flipped);
    }
    state.shiftBasics(flipped);
  }

  private shiftCost(nonbasic: number, change: number): void {
    this.state.costs[nonbasic] += change;
    this.state.reducedCosts[nonbasic] += change;
  }
}
