import type { Exchange } from '../rules/rule.ts';
import { doubles, integers } from './arrays.ts';
import { BASIC } from './partition.ts';
import { RevisedPricing } from './pricing.ts';
import { SMALLEST_RATE } from './ratio-test.ts';
import type { RevisedRun } from './run.ts';
import { EITHER_WAY, type State } from './state.ts';
import { type EdgeWeights, InverseRowWeights, RowWeights } from './weights.ts';

/** 1 for a variable above its upper bound, else −1. */
export const violatedSide = ({ x, upper }: State, variable: number): number => (x[variable] > upper[variable] ? 1 : -1);

/**
 * The ratio test along the row of a basic variable. Returns the winning candidate of `run.ratioTest`, or −1.
 * Under the solver profile it passes over variables with two bounds, which flip, while the row stays infeasible.
 */
export function dualRatioTest(
  { state, ratioTest, primalTolerance, dualTolerance }: RevisedRun,
  leaving: number,
): number {
  const { move, reducedCosts, lower, upper, model } = state;
  const { index, values, count } = state.loadRow(leaving);
  const side = violatedSide(state, leaving);
  ratioTest.begin(dualTolerance / 2);
  for (let k = 0; k < count; k++) {
    const j = index[k];
    const direction = move[j] === EITHER_WAY ? side * Math.sign(values[j]) : move[j];
    const rate = side * direction * values[j];
    if (rate < SMALLEST_RATE) continue;
    ratioTest.add(j, direction * reducedCosts[j], rate, model.isTextbook ? Infinity : rate * (upper[j] - lower[j]));
  }
  return ratioTest.choose(Math.max(primalTolerance / 2, state.violation(leaving) * (1 - 1e-12) - primalTolerance));
}

/** The mirror image of PrimalPricing: a variable scaled up has its reduced cost scaled down. */
export class DualPricing extends RevisedPricing {
  private readonly free: number[] = [];
  private readonly marks = integers(Math.ceil(this.variableCount / 32));

  constructor(run: RevisedRun) {
    const { isTextbook, scale, lower } = run.state.model;
    super(run, isTextbook ? scale.map((unit) => 1 / unit) : doubles(scale.length).fill(1));
    for (let j = 0; j < lower.length; j++) if (lower[j] === -Infinity) this.free.push(j);
  }

  candidates(): number[] {
    return this.state.partition.basic().filter((variable) => this.isCandidate(variable));
  }

  isCandidate(variable: number): boolean {
    const { partition, lower, upper } = this.state;
    return partition.status[variable] === BASIC && (lower[variable] > -Infinity || upper[variable] < Infinity);
  }

  protected priceAll(found: Int32Array): number {
    const { x, lower, upper, basic, partition } = this.state;
    const { marks } = this;
    const tolerance = this.run.primalTolerance;
    let violated = 0;
    for (let place = 0; place < basic.length; place++) {
      const j = basic[place];
      found[violated] = j;
      violated += +(lower[j] - x[j] > tolerance) | +(x[j] - upper[j] > tolerance);
    }
    // One bit a variable puts them in order without a sort.
    for (let k = 0; k < violated; k++) marks[found[k] >> 5] |= 1 << found[k];
    let count = 0;
    for (let word = 0; word < marks.length; word++) {
      for (let bits = marks[word]; bits !== 0; bits &= bits - 1)
        found[count++] = 32 * word + 31 - Math.clz32(bits & -bits);
      marks[word] = 0;
    }
    let priced = basic.length;
    for (const j of this.free) priced -= +(partition.status[j] === BASIC);
    this.run.work.priceAll(priced);
    return count;
  }

  protected exceedsTolerance(variable: number): boolean {
    return this.state.violation(variable) > this.run.primalTolerance;
  }

  protected workingGain(variable: number): number {
    return this.state.violation(variable);
  }

  startGain(): null {
    return null;
  }

  stepLength(variable: number): number | null {
    this.run.work.ratioTest(variable);
    const winner = dualRatioTest(this.run, variable);
    return winner < 0
      ? null
      : (this.run.ratioTest.ratio(winner) * this.ruleUnits[variable]) / this.state.model.costScale;
  }

  alongEdge(variable: number, visit: (nonbasic: number, rate: number) => void): void {
    this.run.work.edgeNorm(variable, false);
    const { state, ruleUnits } = this;
    const { index, values, count } = state.loadRow(variable);
    const factor = -violatedSide(state, variable) / ruleUnits[variable];
    for (let k = 0; k < count; k++) {
      const j = index[k];
      visit(j, factor * values[j] * ruleUnits[j]);
    }
  }

  progress(): number {
    const { costs, x, model } = this.state;
    return (this.unit * costs.reduce((sum, cost, j) => sum + cost * x[j], 0)) / model.costScale;
  }

  exchange(chosen: number, replaced: number, degenerate: boolean): Exchange<number> {
    const { state, ruleUnits } = this;
    const { index, values, count } = state.loadColumn(replaced);
    const factor = -ruleUnits[replaced];
    const rate = (j: number): number => (factor * violatedSide(state, j) * values[state.placeOf[j]]) / ruleUnits[j];
    const alongRow = (visit: (candidate: number, rate: number) => void): void => {
      for (let k = 0; k < count; k++) {
        const j = state.basic[index[k]];
        if (j !== chosen && this.isCandidate(j)) visit(j, rate(j));
      }
    };
    return { chosen, replaced, degenerate, element: rate(chosen), alongRow };
  }

  protected makeWeights(ownOnly: boolean): EdgeWeights {
    const { state } = this;
    if (!state.model.isTextbook) return new InverseRowWeights(state);
    // The dual problem's own variables are the reduced costs of the slacks.
    const norm = this.ruleUnits.map((unit) => unit * unit);
    return new RowWeights(state, ownOnly ? norm.fill(0, 0, state.model.own) : norm);
  }
}
