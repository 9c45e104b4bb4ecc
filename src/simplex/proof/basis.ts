import { compare, neg, rational, sign, ZERO } from '../../math/rational.ts';
import type { Budget } from './budget.ts';
import { dot, type Fraction, forSums, minus, plus } from './fractions.ts';
import type { Block } from './linear/blocks.ts';
import { independentPart, System } from './linear/system.ts';
import type { Model } from './model.ts';

/** Where a nonbasic variable rests: at its lower bound, at its upper one, or at zero if it has neither. */
export type Side = 1 | -1;

export interface Prices {
  /** Of the model's rows. */
  readonly multipliers: readonly Fraction[];
  /** Of every variable. */
  readonly reducedCosts: readonly Fraction[];
}

/** A basis of the model, solved exactly. It keeps no tableau: each question is one sparse system. */
export class ExactBasis {
  readonly model: Model;
  /** The nonbasic variables. */
  readonly resting = new Map<number, Side>();
  pivots = 0;
  private system: System;
  private known: { values?: readonly Fraction[]; prices?: Prices } = {};
  private readonly budget: Budget;

  constructor(model: Model, resting: ReadonlyMap<number, Side>, budget: Budget) {
    this.model = model;
    this.budget = budget;
    this.system = this.systemFor(resting);
  }

  moveTo(resting: ReadonlyMap<number, Side>): void {
    this.system = this.systemFor(resting);
    this.known = {};
  }

  /** Any set of variables will do. If it leaves no basis, or a singular one, as much of it is kept as can be. */
  private systemFor(resting: ReadonlyMap<number, Side>): System {
    this.resting.clear();
    for (const [variable, side] of resting) this.rest(variable, side);
    return System.of(this.model, this.kernel(), 0, this.budget) ?? this.mended();
  }

  private rest(variable: number, wanted: Side): void {
    const { lower, upper } = this.model;
    this.resting.set(variable, upper[variable] && (wanted > 0 || !lower[variable]) ? 1 : -1);
  }

  /** The tight rows and the basic own variables. All else follows from these without solving. */
  private kernel(): Block {
    const { rows, columns, own } = this.model;
    return {
      rows: [...rows.keys()].filter((i) => this.resting.has(own + i)),
      columns: [...columns.keys()].filter((j) => !this.resting.has(j)),
    };
  }

  private mended(): System {
    const kernel = this.kernel();
    const kept = independentPart(this.model, kernel, this.budget);
    for (const i of kernel.rows) this.resting.delete(this.model.own + i);
    for (const j of kernel.columns) this.rest(j, -1);
    for (const i of kept.rows) this.rest(this.model.own + i, -1);
    for (const j of kept.columns) this.resting.delete(j);
    return this.factored();
  }

  /** For a basis that is known to be nonsingular, so that only an unlucky prime can fail. */
  private factored(): System {
    for (let attempt = 0; ; attempt++) {
      const system = System.of(this.model, this.kernel(), attempt, this.budget);
      if (system) return system;
    }
  }

  boundOf(variable: number, side: number): Fraction | null {
    return (side > 0 ? this.model.upper : this.model.lower)[variable];
  }

  /** The basic solution, for every variable. */
  get values(): readonly Fraction[] {
    this.known.values ??= this.completed((variable, side) => this.boundOf(variable, side) ?? ZERO);
    return this.known.values;
  }

  /** The change of every variable as a nonbasic one rises or falls by 1. */
  edge(entering: number, direction: number): readonly Fraction[] {
    return this.completed((variable) => (variable === entering ? rational(direction) : ZERO));
  }

  private completed(nonbasic: (variable: number, side: Side) => Fraction): readonly Fraction[] {
    const { own, rows, costs, nonzeros } = this.model;
    const given = costs.map(() => ZERO);
    for (const [variable, side] of this.resting) given[variable] = nonbasic(variable, side);
    const x = given.slice(0, own);
    this.system.solve(x, given.slice(own));
    const summable = forSums(x, nonzeros, this.budget);
    return x.concat(rows.map((row, i) => (this.resting.has(own + i) ? given[own + i] : dot(row, summable))));
  }

  prices(costs: readonly Fraction[]): Prices {
    if (costs !== this.model.costs) return this.pricedAnew(costs);
    this.known.prices ??= this.pricedAnew(costs);
    return this.known.prices;
  }

  private pricedAnew(costs: readonly Fraction[]): Prices {
    const { own, rows, columns, nonzeros } = this.model;
    const multipliers = rows.map((_, i) => (this.resting.has(own + i) ? ZERO : neg(costs[own + i])));
    this.system.solveTransposed(multipliers, costs);
    const summable = forSums(multipliers, nonzeros, this.budget);
    const reducedCosts = costs.map((cost, variable) => {
      if (!this.resting.has(variable)) return ZERO;
      return variable < own ? minus(cost, dot(columns[variable], summable)) : plus(cost, multipliers[variable - own]);
    });
    return { multipliers, reducedCosts };
  }

  /** 1 for a variable above its upper bound, −1 for one below its lower bound, otherwise 0. */
  violatedSide(variable: number): Side | 0 {
    if (this.resting.has(variable)) return 0;
    const [value, lower, upper] = [this.values[variable], this.model.lower[variable], this.model.upper[variable]];
    return lower && compare(value, lower) < 0 ? -1 : upper && compare(value, upper) > 0 ? 1 : 0;
  }

  violated(): number[] {
    return [...this.values.keys()].filter((variable) => this.violatedSide(variable) !== 0);
  }

  improving({ reducedCosts }: Prices): number[] {
    return [...reducedCosts.keys()].filter((variable) => this.canMove(variable, sign(reducedCosts[variable])));
  }

  /** Whether a nonbasic variable has room to rise, for a positive direction, or to fall. */
  canMove(variable: number, direction: number): boolean {
    const side = this.resting.get(variable);
    if (side === undefined || direction === 0) return false;
    const [here, ahead] = [this.boundOf(variable, side), this.boundOf(variable, direction)];
    return !here || !ahead || compare(here, ahead) !== 0;
  }

  /** A variable that is its own `leaving` goes to its other bound. */
  pivot(entering: number, leaving: number, side: Side): void {
    this.resting.delete(entering);
    this.rest(leaving, side);
    if (entering !== leaving) this.system = this.factored();
    this.known = {};
    this.pivots++;
  }
}
