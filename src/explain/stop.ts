import { compare, isZero, neg, ONE, type Rational, sign } from '../math/rational.ts';
import type { Vector } from '../math/vector.ts';
import type { Step } from '../simplex/step.ts';
import { columnSymbol, infeasibilityOf, type NotatedWalk, objectiveOf } from './notation/names.ts';
import { listed, type Phrase, phrase, symbol } from './phrase.ts';
import { improvingSign } from './tableau/equations.ts';
import type { Table } from './tableau/table.ts';

const NAMES_SHOWN = 4;

/** How the last tableau shows that the walk is over. Null if it doesn't, as after a presolve that settled the problem. */
export function stopPhrase(walk: NotatedWalk, step: Step, table: Table): Phrase | null {
  if (walk.corrected?.status === 'numerical-trouble') {
    return [
      'Floating point ends in numerical trouble, so these numbers may be wrong. The answer below is the proof’s.',
    ];
  }
  if (walk.corrected) return ['Floating point stops here, and the proof below corrects its answer.'];
  const { status } = walk.outcome;
  const isSettled = step.edges.every(({ improving }) => !improving);
  const objective = table.rows.find(({ id }) => id === 'objective');
  if (status === 'optimal' && isSettled && objective) {
    const [good, bad] = improvingSign(walk, 'objective') > 0 ? ['positive', 'negative'] : ['negative', 'positive'];
    const mayFall =
      step.edges.some(({ variable }) => walk.columns[variable].free) || table.columns.some(({ upper }) => upper);
    const falling = mayFall ? `, and none that may fall has a ${bad} one` : '';
    return phrase`No variable that may rise has a ${good} entry in the row of ${objective.label}${falling}, so the method stops.${artificialsLeft(walk, step, table)}`;
  }
  const ray = step.edges.find(({ improving, length }) => improving && length === null);
  if (status === 'unbounded' && ray) {
    return phrase`${columnSymbol(walk, ray.variable)} improves the objective, and no row has a ratio for it, so the method stops.`;
  }
  if (status !== 'infeasible' || !step.tableau) return null;
  const { phaseOne, bigM, basic, nonbasic, entries, values, atUpper } = step.tableau;
  if (phaseOne && isSettled && sign(phaseOne.value) > 0) {
    return phrase`No variable can lower ${infeasibilityOf(walk)}, and it is still ${phaseOne.value} and not 0, so the method stops.`;
  }
  /** No move that is allowed brings `value + Σ costs · move` nearer to 0. */
  const isStuck = (costs: Vector, value: Rational): boolean =>
    step.edges.every(({ variable }) => {
      const rate = sign(costs[nonbasic.indexOf(variable)]) * sign(value);
      if (walk.columns[variable].free) return rate === 0;
      return atUpper.some((resting) => resting.variable === variable) ? rate <= 0 : rate >= 0;
    });
  if (bigM && !isZero(bigM.value) && isStuck(bigM.costs, bigM.value)) {
    const gaining = step.edges.find(({ improving }) => improving);
    const inVain = gaining
      ? phrase` ${columnSymbol(walk, gaining.variable)} could still improve ${objectiveOf(walk)}, but that leads to no feasible point.`
      : [];
    return phrase`No variable can lower the penalty, and an artificial variable is still above 0, so the method stops.${inVain}`;
  }
  const row = basic.findIndex((variable, i) => {
    const { free, upper } = walk.columns[variable];
    const excess = upper && compare(values[i], upper) > 0 ? ONE : !free && sign(values[i]) < 0 ? neg(ONE) : null;
    return excess !== null && isStuck(entries[i].map(neg), excess);
  });
  if (row < 0) return null;
  return phrase`${columnSymbol(walk, basic[row])} is out of bounds, and no variable in its row can bring it back, so the method stops.`;
}

/** An artificial variable in the optimal basis looks like a sign that no point is feasible. */
function artificialsLeft(walk: NotatedWalk, { tableau }: Step, { rows }: Table): Phrase {
  const names = rows.flatMap(({ variable }) =>
    variable !== null && walk.columns[variable].kind === 'artificial' ? [columnSymbol(walk, variable)] : [],
  );
  if (!names.length) return [];
  const duals = tableau?.bigM
    ? phrase` The prices of this basis contain ${symbol('M')}, so the duals are those of another basis of the same point.`
    : [];
  return phrase` ${listed(names, NAMES_SHOWN)} ${names.length > 1 ? 'are' : 'is'} still basic, but at 0, so the point is feasible.${duals}`;
}
