import type { Exchange } from '../rules/rule.ts';
import { userObjective } from './model.ts';
import { RevisedPricing } from './pricing.ts';
import { SMALLEST_RATE } from './ratio-test.ts';
import type { RevisedRun } from './run.ts';
import { dotColumn } from './sparse.ts';
import { EITHER_WAY } from './state.ts';
import { ColumnWeights, type EdgeWeights } from './weights.ts';

/**
 * The ratio test along the edge of a nonbasic variable, without its own other bound. Returns the winning candidate of
 * `run.ratioTest`, or −1. In phase I a basic variable has a cost just while it breaks a bound. Reaching that bound
 * stops the step under the textbook profile, as an artificial variable would; otherwise the step goes on while it pays.
 */
export function primalRatioTest(
  { state, ratioTest, phase, primalTolerance, dualTolerance }: RevisedRun,
  entering: number,
): number {
  const { basic, x, lower, upper, costs } = state;
  const { index, values, count } = state.loadColumn(entering);
  const direction = state.direction(entering);
  ratioTest.begin(primalTolerance / 2);
  for (let k = 0; k < count; k++) {
    const j = basic[index[k]];
    const change = -direction * values[index[k]];
    const rate = Math.abs(change);
    const slope = phase === 1 ? costs[j] * change : 0;
    if (rate < SMALLEST_RATE || slope > 0) continue;
    if (slope < 0) ratioTest.add(j, state.violation(j), rate, state.model.isTextbook ? Infinity : -slope);
    const distance = change > 0 ? upper[j] - x[j] : x[j] - lower[j];
    if (distance < Infinity) ratioTest.add(j, distance, rate, Infinity);
  }
  return ratioTest.choose(Math.max(dualTolerance, state.gain(entering) * (1 - 1e-9) - dualTolerance));
}

export class PrimalPricing extends RevisedPricing {
  private startMultipliers: Float64Array | null = null;

  constructor(run: RevisedRun) {
    const { isTextbook, scale } = run.state.model;
    super(run, isTextbook ? scale : new Float64Array(scale.length).fill(1));
  }

  candidates(): number[] {
    return this.state.partition.nonbasic().filter((variable) => this.isCandidate(variable));
  }

  isCandidate(variable: number): boolean {
    return this.state.move[variable] !== 0;
  }

  protected priceAll(found: Int32Array): number {
    const { move, reducedCosts } = this.state;
    const tolerance = this.run.dualTolerance;
    let count = 0;
    let priced = 0;
    for (let j = 0; j < move.length; j++) {
      found[count] = j;
      count += +((move[j] === EITHER_WAY ? Math.abs(reducedCosts[j]) : -move[j] * reducedCosts[j]) > tolerance);
      priced += +(move[j] !== 0);
    }
    this.run.work.priceAll(priced);
    return count;
  }

  protected exceedsTolerance(variable: number): boolean {
    return this.state.gain(variable) > this.run.dualTolerance;
  }

  protected workingGain(variable: number): number {
    return this.state.gain(variable);
  }

  startGain(variable: number): number | null {
    const { state } = this;
    const { startCosts, matrix } = state.model;
    if (!startCosts || this.run.phase === 1) return null;
    this.startMultipliers ??= state.multipliers(startCosts);
    const reducedCost = startCosts[variable] - dotColumn(matrix, variable, this.startMultipliers);
    const gain = Math.abs(reducedCost) > this.run.dualTolerance ? -state.direction(variable) * reducedCost : 0;
    return (gain * this.unit) / this.ruleUnits[variable];
  }

  stepLength(variable: number): number | null {
    this.run.work.ratioTest(variable);
    const { run, state } = this;
    const winner = primalRatioTest(run, variable);
    const length = Math.min(
      state.upper[variable] - state.lower[variable],
      winner < 0 ? Infinity : run.ratioTest.ratio(winner),
    );
    return length === Infinity ? null : length * this.ruleUnits[variable];
  }

  alongEdge(variable: number, visit: (basic: number, rate: number) => void): void {
    this.run.work.edgeNorm(variable, false);
    const { state, ruleUnits } = this;
    const { index, values, count } = state.loadColumn(variable);
    const factor = -state.direction(variable) / ruleUnits[variable];
    for (let k = 0; k < count; k++) {
      const basic = state.basic[index[k]];
      visit(basic, factor * values[index[k]] * ruleUnits[basic]);
    }
  }

  progress(): number {
    const { model, x, costs, basic } = this.state;
    if (this.run.phase === 2) return model.source.sense * userObjective(model, x);
    return (
      -this.unit * basic.reduce((sum, j) => (costs[j] ? sum + Math.abs(costs[j]) * this.state.violation(j) : sum), 0)
    );
  }

  exchange(chosen: number, replaced: number, degenerate: boolean): Exchange<number> {
    const { state, ruleUnits } = this;
    if (chosen === replaced)
      return { chosen, replaced, degenerate, element: state.direction(chosen), alongRow: () => {} };
    const { index, values, count } = state.loadRow(replaced);
    const factor = -ruleUnits[replaced];
    const rate = (j: number): number => (factor * state.direction(j) * values[j]) / ruleUnits[j];
    const alongRow = (visit: (candidate: number, rate: number) => void): void => {
      for (let k = 0; k < count; k++)
        if (index[k] !== chosen && state.move[index[k]] !== 0) visit(index[k], rate(index[k]));
    };
    return { chosen, replaced, degenerate, element: rate(chosen), alongRow };
  }

  override updateWeights(chosen: number, replaced: number): void {
    super.updateWeights(chosen, replaced);
    this.startMultipliers = null;
  }

  protected makeWeights(ownOnly: boolean): EdgeWeights {
    const norm = this.ruleUnits.map((unit) => unit * unit);
    return new ColumnWeights(this.state, ownOnly ? norm.fill(0, this.state.model.own) : norm);
  }
}
