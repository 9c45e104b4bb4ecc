import { beyondDecimal, toDecimal, toExactDecimal } from '../math/format.ts';
import { abs, compare, isZero, mul, ONE, type Rational, rational, ZERO } from '../math/rational.ts';
import { commonDenominator } from '../math/vector.ts';
import type { Problem, Row, Variable } from '../problem/problem.ts';
import { coefficientsOf } from '../problem/terms.ts';
import { unusedName } from './draft.ts';
import { ALL_FINITE, CARRIES_CONSTANT } from './solvers/remarks.ts';
import type { Written } from './write.ts';

// LP and MPS files have only decimals and plain names. Whatever has to change for them is said in a comment.

const KEYWORD =
  /^(?:max|min|st$|s\.t|subject|such|bound|gen|int|bin|semi|sos|pwl|end$|free$|inf|nan|e\d|e$|name$|rhs$|ranges$|rows$|columns$|endata$|objsens|objname)/i;
const ROUNDED_DIGITS = 17;
/** From here on CPLEX and HiGHS take a number for infinite. */
const HUGE = rational(10n ** 20n);

/** A problem as a solver's file can hold it. */
export class SolverForm {
  /** With one more for the objective's constant: solvers differ on its sign in MPS, and GLPK refuses it in LP. */
  readonly variables: readonly Variable[];
  readonly costs: readonly Rational[];
  readonly rows: readonly Row[];
  readonly objectiveName: string;
  private readonly remarks = new Set<string>();
  private readonly caveats = new Set<string>();

  constructor({ title, variables, rows, objective, startObjective }: Problem) {
    if (title) this.remarks.add(title.replace(/\s+/g, ' '));
    const names = this.plainNames(variables.map(({ name }) => name));
    const rowNames = this.plainNames(rows.map(({ name }) => name));
    this.objectiveName = unusedName(this.plainNames([objective?.name ?? 'obj'])[0], new Set(rowNames));
    this.rows = rows.map((row, i) => this.inDecimals({ ...row, name: rowNames[i] }));
    const columns = variables.map((variable, j) => ({ ...variable, name: names[j] }));
    const costs = [...coefficientsOf(objective?.terms ?? [], variables.length)];
    const constant = objective?.constant ?? ZERO;
    if (!isZero(constant)) {
      const name = unusedName('constant', new Set(names));
      columns.push({ name, lower: ONE, upper: ONE, integer: false });
      costs.push(constant);
      this.remarks.add(`${name} ${CARRIES_CONSTANT}`);
    }
    this.variables = columns;
    this.costs = costs;
    if (!objective) this.warn('The format needs an objective, so the file minimizes 0.');
    if (startObjective) this.warn('The starting objective of the shadow-vertex rule is left out.');
  }

  /** For what will not read back as it is, here or in another program. */
  warn(caveat: string): void {
    this.caveats.add(caveat);
  }

  number(value: Rational): string {
    if (compare(abs(value), HUGE) >= 0) {
      this.remarks.add(ALL_FINITE);
      this.warn('Some numbers are 1e20 or more. Pivotwalk reads them back, but most solvers take them for infinite.');
    }
    const exact = toExactDecimal(value);
    if (exact) return exact;
    this.remarks.add(`${value.num}/${value.den} has no decimal form, and is rounded to ${ROUNDED_DIGITS} digits.`);
    this.warn(
      `A cost or bound without a decimal form is rounded to ${ROUNDED_DIGITS} digits, so the optimum may differ slightly.`,
    );
    return toDecimal(value, ROUNDED_DIGITS);
  }

  /** The file's lines under the remarks, which `mark` makes comments. */
  finish(mark: string, lines: readonly string[]): Written {
    const comments = [...this.remarks].map((remark) => `${mark} ${remark}`);
    return { text: `${[...comments, ...lines].join('\n')}\n`, caveats: [...this.caveats] };
  }

  private plainNames(names: readonly string[]): string[] {
    const isPlain = (name: string): boolean => /^[A-Za-z_][\w.]{0,200}$/.test(name) && !KEYWORD.test(name);
    const taken = new Set(names.filter(isPlain));
    return names.map((name) => {
      if (isPlain(name)) return name;
      const plain = unusedName(`_${name.replace(/\W/g, '_').slice(0, 100)}`, taken);
      this.remarks.add(`${plain} stands for ${name.replace(/\s+/g, ' ')}`);
      this.warn('Names that solvers can’t read are replaced. Comments at the top list them.');
      return plain;
    });
  }

  private inDecimals(row: Row): Row {
    const factor = rational(
      beyondDecimal(commonDenominator([row.rhs, ...row.terms.map(({ coefficient }) => coefficient)])),
    );
    if (factor.num === 1n) return row;
    this.remarks.add(`The row ${row.name} is multiplied by ${factor.num} to keep it exact.`);
    this.warn(
      'A row without a decimal form is multiplied through. The optimum stays, but that row’s dual value is divided.',
    );
    return {
      ...row,
      rhs: mul(row.rhs, factor),
      terms: row.terms.map(({ variable, coefficient }) => ({ variable, coefficient: mul(coefficient, factor) })),
    };
  }
}
