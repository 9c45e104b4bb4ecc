import { mul, neg, ONE, type Rational, rational, sign, sub, ZERO } from '../../math/rational.ts';
import { isFixed } from '../../simplex/columns.ts';
import { engineWalk, presolveOf } from '../../simplex/engine-walk.ts';
import { basicArtificialsAt } from '../../simplex/exact/artificials.ts';
import type { ExactLog } from '../../simplex/exact/log.ts';
import type { Column, Walk } from '../../simplex/walk.ts';

// What a textbook knows about a walk's columns.

/** The engines give an equality a slack that is fixed at 0. A textbook has an artificial variable there, or nothing. */
export const isEqualitySlack = (column: Column): boolean => column.kind === 'slack' && isFixed(column);

export const isAuxiliary = ({ columns }: Walk, variable: number): boolean => columns[variable].relaxes !== undefined;

/** The variable whose bound an artificial one relaxes. The artificial's column is `sign` times that variable's. */
export interface Twin {
  readonly variable: number;
  readonly sign: Rational;
}

/** By artificial variable. */
export function twinsOf({ columns }: Walk): Map<number, Twin> {
  const twins = new Map<number, Twin>();
  columns.forEach(({ standsFor }, artificial) => {
    if (standsFor) twins.set(artificial, { variable: standsFor.variable, sign: standsFor.above ? ONE : neg(ONE) });
  });
  return twins;
}

/** The artificial variables of the first tableau. A wrong pivot by hand can call for more. */
export function firstArtificials(walk: Walk): number[] {
  const all = [...twinsOf(walk).keys()];
  if (!all.length || !walk.options.byHand?.pivots.length) return all;
  const { artificials } = engineWalk(walk).log as ExactLog;
  const first = basicArtificialsAt(artificials, 0);
  return [...artificials.signs.keys()].flatMap((variable, k) => (first.has(variable) ? [all[k]] : []));
}

/** The objective in the walk's own columns, which may be shifted, turned round or presolved. */
export function costsOf(walk: Walk): { readonly costs: readonly Rational[]; readonly constant: Rational } {
  const { objective, variables } = presolveOf(walk)?.reduced ?? walk.problem;
  const places = new Map(walk.problem.variables.map(({ name }, variable) => [name, variable]));
  const costs = walk.columns.map(() => ZERO);
  let constant = objective?.constant ?? ZERO;
  for (const { variable, coefficient } of objective?.terms ?? []) {
    const place = places.get(variables[variable].name) ?? variable;
    const { expression } = walk.columns[place];
    costs[place] = mul(coefficient, rational(sign(expression.terms[0].coefficient)));
    constant = sub(constant, mul(costs[place], expression.constant));
  }
  return { costs, constant };
}
