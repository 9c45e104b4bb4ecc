import { isZero, type Rational, toNumber, ZERO } from '../../math/rational.ts';
import type { Problem, Relation } from '../../problem/problem.ts';
import { coefficientsOf } from '../../problem/terms.ts';
import type { Reduction } from './reduction.ts';
import type { Entry, Side, Undo } from './undo.ts';

export interface Bound {
  readonly value: Rational;
  readonly rough: number;
  /** The original constraint that is tight when a feasible point is at this bound. */
  readonly origin: number;
  /** Set while the bound only repeats what the rows say, and may be given up again. */
  spare: { readonly previous: Bound | null; readonly needs: readonly (Bound | null)[] } | null;
}

export interface WorkRow {
  readonly index: number;
  readonly name: string;
  /** Replaced, never changed in place: the undo records share these lists. */
  entries: readonly Entry[];
  relation: Relation;
  rhs: Rational;
  removed: boolean;
  /** Something about it changed since it was last looked at. */
  changed: boolean;
}

export interface WorkVariable {
  readonly index: number;
  readonly name: string;
  entries: Entry[];
  lower: Bound | null;
  upper: Bound | null;
  cost: Rational;
  startCost: Rational;
  removed: boolean;
}

/** Multipliers of rows, as they stand, that contradict the bounds. */
export type Contradiction = readonly {
  readonly entries: readonly Entry[];
  readonly row: number;
  readonly multiplier: Rational;
}[];

/** A double close to the value, or NaN where products of such doubles could leave their range. */
export function roughly(value: Rational): number {
  if (isZero(value)) return 0;
  const rough = toNumber(value);
  return Math.abs(rough) > 1e-100 && Math.abs(rough) < 1e100 ? rough : NaN;
}

export const boundOn = (variable: WorkVariable, side: Side): Bound | null =>
  side > 0 ? variable.upper : variable.lower;

const SIDES: Record<Relation, readonly Side[]> = { '<=': [1], '>=': [-1], '=': [1, -1] };

export const sidesOf = ({ relation }: WorkRow): readonly Side[] => SIDES[relation];

/** A reduction relies on this bound, so it stays, and so do the bounds it came from. */
export function rely(bound: Bound | null): void {
  if (!bound?.spare) return;
  const waiting: (Bound | null)[] = [bound];
  for (const next of waiting) {
    if (!next?.spare) continue;
    waiting.push(...next.spare.needs);
    next.spare = null;
  }
}

const BULKY = 1n << 256n;

/** Along a chain of reductions the digits add up. The optional ones stop at numbers like this. */
export const isBulky = ({ num, den }: Rational): boolean => den > BULKY || num > BULKY || num < -BULKY;

/** The problem while presolve works on it, with the record of what was done. */
export class Workspace {
  readonly problem: Problem;
  readonly rows: WorkRow[];
  readonly variables: WorkVariable[];
  constant: Rational;
  /** In order. An item that made a spare bound goes if the bound does. */
  readonly reductions: { readonly describe: () => Reduction; readonly made?: Bound }[] = [];
  readonly undos: { readonly undo: Undo; readonly made?: Bound }[] = [];
  /** The original constraints that hold the removed variables in place. */
  readonly held: number[] = [];
  contradiction: Contradiction | null = null;

  constructor(problem: Problem) {
    this.problem = problem;
    this.constant = problem.objective?.constant ?? ZERO;
    const costs = coefficientsOf(problem.objective?.terms ?? [], problem.variables.length);
    const startCosts = coefficientsOf(problem.startObjective ?? [], problem.variables.length);
    let constraints = problem.rows.length;
    const given = (value: Rational | null): Bound | null =>
      value && { value, rough: roughly(value), origin: constraints++, spare: null };
    this.variables = problem.variables.map(({ name, lower, upper }, index) => ({
      index,
      name,
      entries: [],
      lower: given(lower),
      upper: given(upper),
      cost: costs[index],
      startCost: startCosts[index],
      removed: false,
    }));
    this.rows = problem.rows.map(({ name, terms, relation, rhs }, index) => {
      const entries = terms.map(({ variable, coefficient }) => this.addEntry(index, variable, coefficient));
      return { index, name, entries, relation, rhs, removed: false, changed: true };
    });
  }

  /** Files a new coefficient under its variable; the caller puts it into its row. */
  addEntry(row: number, variable: number, coefficient: Rational): Entry {
    const entry = { row, variable, coefficient, rough: roughly(coefficient) };
    this.variables[variable].entries.push(entry);
    return entry;
  }

  dropEntry(entry: Entry): void {
    const { entries } = this.variables[entry.variable];
    for (let k = entries.indexOf(entry) + 1; k < entries.length; k++) entries[k - 1] = entries[k];
    entries.pop();
  }

  removeRow(row: WorkRow): void {
    row.removed = true;
    for (const entry of row.entries) this.dropEntry(entry);
  }

  setBound(variable: WorkVariable, side: Side, bound: Bound): void {
    if (side > 0) variable.upper = bound;
    else variable.lower = bound;
    for (const { row } of variable.entries) this.rows[row].changed = true;
  }

  /** `describe` is called later, if at all, so it must read nothing that presolve changes. */
  report(describe: () => Reduction, made?: Bound): void {
    this.reductions.push({ describe, made });
  }
}
