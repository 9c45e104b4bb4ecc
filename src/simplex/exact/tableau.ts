import { div, mul, neg, rational, sub, ZERO } from '../../math/rational.ts';
import { commonDenominator } from '../../math/vector.ts';
import { InputError } from '../../problem/input-error.ts';
import { isFixed, negated } from '../columns.ts';
import type { Column } from '../walk.ts';
import type { Form } from './form.ts';
import { type Integer, narrow, opposite, times } from './integer.ts';
import { fraction, type LazyFraction } from './lazy-fraction.ts';
import { Matrix, type MatrixSnapshot } from './matrix.ts';

/** One pivot. When `entering` is `leaving`, a nonbasic variable flips to its other bound and a basic one stays put. */
export interface Move {
  readonly entering: number;
  readonly leaving: number;
  /** The leaving variable comes to rest at its upper bound. */
  readonly toUpper: boolean;
}

export interface Snapshot {
  readonly matrix: MatrixSnapshot;
  readonly basic: readonly number[];
  readonly nonbasic: readonly number[];
  readonly atUpper: readonly number[];
}

/** At 8 bytes an entry, and with its checkpoints, a larger tableau would not fit in memory. */
const MOST_CELLS = 10 ** 8;

/** Refuses a problem whose dense tableau is out of reach, before any of it is allocated. */
export function checkSize(rows: number, columns: number, who: string, advice: string): void {
  if (rows * columns <= MOST_CELLS) return;
  const [height, width, most] = [rows, columns, MOST_CELLS].map((count) => count.toLocaleString('en-US'));
  throw new InputError(`${who} needs a dense tableau of ${height} × ${width} entries, and can hold ${most}. ${advice}`);
}

/**
 * The short tableau in integers: a row for each basic variable, then one for the objective (always maximized) and one
 * for the starting objective, if there is one. It holds scale[v] · v in place of v, to clear denominators; whatever
 * it gives as a LazyFraction is back in the user's scaling.
 */
export class IntegerTableau {
  readonly form: Form;
  readonly matrix: Matrix;
  readonly basic: number[];
  readonly nonbasic: number[];
  /** By variable, −1 for none. */
  readonly rowOf: Int32Array;
  readonly columnOf: Int32Array;
  readonly atUpper: Uint8Array;
  readonly free: Uint8Array;
  private readonly fixed: Uint8Array;
  /** Scaled. */
  readonly upper: readonly (Integer | null)[];
  readonly scale: Integer[];
  /** The scale of the objective's row, then of the starting objective's. */
  readonly objectiveScale: Integer[];

  constructor(form: Form) {
    const { problem, columns, slacks } = form;
    this.form = form;
    this.basic = [...slacks];
    this.nonbasic = problem.variables.map((_, variable) => variable);
    if (form.auxiliary !== undefined) this.nonbasic.push(form.auxiliary);
    this.rowOf = new Int32Array(columns.length);
    this.columnOf = new Int32Array(columns.length);
    this.atUpper = new Uint8Array(columns.length);
    this.free = Uint8Array.from(columns, ({ free }) => Number(free));
    this.fixed = Uint8Array.from(columns, (column) => Number(isFixed(column)));
    this.upper = columns.map(({ upper }) => upper && narrow(upper.num));
    this.scale = columns.map(({ upper }) => narrow(upper?.den ?? 1n));
    const objectives: Column['expression'][] = [problem.objective ?? { terms: [], constant: ZERO }];
    if (problem.startObjective) objectives.push({ terms: problem.startObjective, constant: ZERO });
    this.matrix = new Matrix(slacks.length + objectives.length, this.nonbasic.length + 1);
    for (const [row, slack] of slacks.entries()) this.scale[slack] = this.writeRow(row, columns[slack].expression);
    const minimizes = problem.objective?.sense === 'min';
    this.objectiveScale = objectives.map((objective, k) =>
      this.writeRow(slacks.length + k, minimizes ? negated(objective) : objective),
    );
    this.locate();
  }

  /** Writes an affine function of the own variables into the first tableau, and gives the scale that it took. */
  private writeRow(row: number, { terms, constant }: Column['expression']): Integer {
    let value = constant;
    const entries = terms.map(({ variable, coefficient }) => {
      const own = this.form.columns[variable].expression;
      const rate = mul(coefficient, own.terms[0].coefficient);
      value = sub(value, mul(rate, own.constant));
      return div(neg(rate), rational(this.scale[variable]));
    });
    entries.push(value);
    const scale = commonDenominator(entries);
    entries.forEach(({ num, den }, k) => {
      this.matrix.set(this.cell(row, terms[k]?.variable ?? this.nonbasic.length), narrow(num * (scale / den)));
    });
    return narrow(scale);
  }

  private locate(): void {
    this.rowOf.fill(-1);
    this.columnOf.fill(-1);
    for (let row = 0; row < this.basic.length; row++) this.rowOf[this.basic[row]] = row;
    for (let column = 0; column < this.nonbasic.length; column++) this.columnOf[this.nonbasic[column]] = column;
  }

  cell(row: number, column: number): number {
    return row * this.matrix.width + column;
  }

  isFixed(variable: number): boolean {
    return this.fixed[variable] === 1;
  }

  /** The right-hand side of a row, the objectives' rows included. */
  rowValue(row: number): LazyFraction {
    return fraction(this.matrix.get(this.cell(row, this.nonbasic.length)), this.rowDenominator(row));
  }

  entry(row: number, column: number): LazyFraction {
    const num = times(this.matrix.get(this.cell(row, column)), this.scale[this.nonbasic[column]]);
    return fraction(num, this.rowDenominator(row));
  }

  private rowDenominator(row: number): Integer {
    const { basic } = this;
    const scale = row < basic.length ? this.scale[basic[row]] : this.objectiveScale[row - basic.length];
    return times(this.matrix.denominator, scale);
  }

  value(variable: number): LazyFraction {
    if (this.rowOf[variable] >= 0) return this.rowValue(this.rowOf[variable]);
    return fraction(this.atUpper[variable] ? (this.upper[variable] ?? 0) : 0, this.scale[variable]);
  }

  /** Makes the move, and tells whether the point stayed where it was. */
  apply({ entering, leaving, toUpper }: Move): boolean {
    if (entering === leaving) {
      if (this.rowOf[entering] >= 0) return true;
      this.rest(entering, toUpper);
      return false;
    }
    const row = this.rowOf[leaving];
    const column = this.columnOf[entering];
    const target = toUpper ? times(this.upper[leaving] ?? 0, this.matrix.denominator) : 0;
    const stalled = this.matrix.get(this.cell(row, this.nonbasic.length)) === target;
    this.rest(entering, false);
    this.matrix.pivot(row, column);
    this.basic[row] = entering;
    this.nonbasic[column] = leaving;
    this.rowOf[entering] = row;
    this.rowOf[leaving] = -1;
    this.columnOf[leaving] = column;
    this.columnOf[entering] = -1;
    this.rest(leaving, toUpper);
    return stalled || entering === this.form.auxiliary;
  }

  /** Puts a nonbasic variable at one of its bounds. A fixed one counts as being at its lower bound. */
  private rest(variable: number, atUpper: boolean): void {
    const upper = this.upper[variable];
    if (!upper || atUpper === (this.atUpper[variable] === 1)) return;
    this.matrix.shift(this.columnOf[variable], atUpper ? upper : opposite(upper));
    this.atUpper[variable] = atUpper ? 1 : 0;
  }

  snapshot(): Snapshot {
    return {
      matrix: this.matrix.snapshot(),
      basic: [...this.basic],
      nonbasic: [...this.nonbasic],
      atUpper: this.nonbasic.filter((variable) => this.atUpper[variable]),
    };
  }

  restore({ matrix, basic, nonbasic, atUpper }: Snapshot): void {
    this.matrix.restore(matrix);
    Object.assign(this.basic, basic);
    Object.assign(this.nonbasic, nonbasic);
    this.atUpper.fill(0);
    for (const variable of atUpper) this.atUpper[variable] = 1;
    this.locate();
  }
}
