import { add, isZero, type Rational, ZERO } from '../math/rational.ts';
import type { Relation, Sense, Term } from '../problem/problem.ts';
import { LIMITS } from './limits.ts';
import type { Format, Reading } from './reading.ts';
import { quoted, type Source, type Span } from './source.ts';

/** Coefficients by variable name. */
export type Coefficients = Map<string, Rational>;

export interface DraftVariable {
  lower: Rational | null;
  upper: Rational | null;
  integer: boolean;
  /** Where each bound is stated. Without one, a lower bound of 0 is the default. */
  lowerSpan: Span | null;
  upperSpan: Span | null;
}

export interface DraftRow {
  /** Null gets `r` and the row's number. */
  readonly name: string | null;
  readonly coefficients: Coefficients;
  relation: Relation;
  rhs: Rational;
  readonly span: Span;
}

export interface DraftObjective {
  sense: Sense;
  readonly name?: string;
  readonly coefficients: Coefficients;
  constant: Rational;
  readonly span: Span | null;
}

/** The same relation with its sides exchanged. */
export const MIRRORED: Readonly<Record<Relation, Relation>> = { '<=': '>=', '>=': '<=', '=': '=' };

export function addTo(coefficients: Coefficients, name: string, value: Rational): void {
  const known = coefficients.get(name);
  coefficients.set(name, known ? add(known, value) : value);
}

/** `x1, x2, x10` and `x, y, z` go in their natural order, anything else as it came. */
export function naturalOrder(names: readonly string[]): readonly string[] {
  if (names.every((name) => ['x', 'y', 'z'].includes(name))) return names.toSorted();
  const parts = names.map((name) => /^(\D+)(\d+)$/.exec(name));
  if (!parts.every((part) => part && part[1] === parts[0]?.[1])) return names;
  const numbers = parts.map((part) => Number(part?.[2]));
  return [...names.keys()].sort((a, b) => numbers[a] - numbers[b]).map((i) => names[i]);
}

/** A problem while it is being read, by names. Every reader fills one in. */
export class Draft {
  title: string | undefined;
  objective: DraftObjective | null = null;
  startObjective: Coefficients | null = null;
  readonly rows: DraftRow[] = [];
  readonly variables = new Map<string, DraftVariable>();
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }

  /** Declares the variable on its first mention, as ≥ 0. */
  variable(name: string): DraftVariable {
    const known = this.variables.get(name);
    if (known) return known;
    if (this.variables.size >= LIMITS.variables)
      this.source.fail(`This problem is over the limit of ${LIMITS.variables} variables.`, null);
    const variable = { lower: ZERO, upper: null, integer: false, lowerSpan: null, upperSpan: null };
    this.variables.set(name, variable);
    return variable;
  }

  /** `order` lists every variable that has been declared. */
  finish(format: Format, order: readonly string[] = naturalOrder([...this.variables.keys()])): Reading {
    const { source, objective, startObjective, title } = this;
    if (this.rows.length > LIMITS.rows) source.fail(`This problem is over the limit of ${LIMITS.rows} rows.`, null);
    const index = new Map(order.map((name, j) => [name, j]));
    const termsFrom = (coefficients: Coefficients): Term[] => {
      const terms: Term[] = [];
      let isSorted = true;
      let last = -1;
      coefficients.forEach((coefficient, name) => {
        const variable = index.get(name);
        if (variable === undefined) throw new Error(`${name} was never declared`);
        if (!isZero(coefficient)) terms.push({ variable, coefficient });
        isSorted &&= variable > last;
        last = variable;
      });
      return isSorted ? terms : terms.sort((a, b) => a.variable - b.variable);
    };
    const drafts = order.map((name) => this.variable(name));
    const names = this.rowNames();
    const boundSpans = drafts.flatMap(({ lower, upper, lowerSpan, upperSpan }) => [
      ...(lower ? [lowerSpan] : []),
      ...(upper ? [upperSpan] : []),
    ]);
    return {
      problem: {
        ...(title ? { title } : {}),
        variables: drafts.map(({ lower, upper, integer }, j) => ({ name: order[j], lower, upper, integer })),
        rows: this.rows.map(({ coefficients, relation, rhs }, i) => ({
          name: names[i],
          terms: termsFrom(coefficients),
          relation,
          rhs,
        })),
        objective: objective && {
          sense: objective.sense,
          ...(objective.name ? { name: objective.name } : {}),
          terms: termsFrom(objective.coefficients),
          constant: objective.constant,
        },
        ...(startObjective ? { startObjective: termsFrom(startObjective) } : {}),
      },
      format,
      notes: source.notes,
      objectivePlace: objective?.span ? source.place(objective.span) : null,
      constraintPlaces: [...this.rows.map(({ span }) => span), ...boundSpans].map((span) => span && source.place(span)),
      defaultBounded: drafts.flatMap(({ lower, lowerSpan }, j) => (lower && isZero(lower) && !lowerSpan ? [j] : [])),
    };
  }

  private rowNames(): string[] {
    const taken = new Set<string>();
    this.rows.forEach(({ name, span }) => {
      if (name === null) return;
      if (taken.has(name)) this.source.fail(`There are two rows called ${quoted(name)}.`, span);
      taken.add(name);
    });
    if (taken.size === 0) return this.rows.map((_, i) => `r${i + 1}`);
    return this.rows.map(({ name }, i) => name ?? unusedName(`r${i + 1}`, taken));
  }
}

// Where the search for each wish left off, so that many equal wishes take linear time.
const lastCopies = new WeakMap<Set<string>, Map<string, number>>();

/** The wish, or else it with `_2`, `_3`, … behind it. The result is added to `taken`. */
export function unusedName(wish: string, taken: Set<string>): string {
  let name = wish;
  if (taken.has(wish)) {
    const copies = lastCopies.get(taken) ?? new Map<string, number>();
    let copy = copies.get(wish) ?? 1;
    while (taken.has(name)) name = `${wish}_${++copy}`;
    lastCopies.set(taken, copies.set(wish, copy));
  }
  taken.add(name);
  return name;
}
