import { lcm, ZERO } from '../../math/rational.ts';
import { commonDenominator } from '../../math/vector.ts';
import type { CostRow, Tableau } from '../step.ts';
import { toShortRational, toShortVector } from './doubles.ts';
import { userObjective } from './model.ts';
import { AT_UPPER } from './partition.ts';
import { dotColumn } from './sparse.ts';
import type { State } from './state.ts';

/** In the model's scale. */
const withoutNoise = (value: number): number => (Math.abs(value) < 1e-11 ? 0 : value);

/**
 * The short tableau, which the engine itself never forms. It shows no artificial variables: in phase I a basic variable
 * simply breaks its bound, and `penalties` are the costs whose sum is the violation in the user's units.
 */
export function tabulate(state: State, penalties: Float64Array | null): Tableau {
  const { model, partition, x } = state;
  const { scale, lower, source, costScale, form } = model;
  const [basic, nonbasic] = [partition.basic(), partition.nonbasic()];
  const columns = nonbasic.map((j) => {
    const { values } = state.loadColumn(j);
    return toShortVector(basic.map((i) => (withoutNoise(values[state.placeOf[i]]) * scale[i]) / scale[j]));
  });
  const costRow = (costs: Float64Array, unit: number, value: number): CostRow => {
    const y = state.multipliers(costs);
    const rates = nonbasic.map((j) => (unit * withoutNoise(costs[j] - dotColumn(model.matrix, j, y))) / scale[j]);
    return { costs: toShortVector(rates), value: toShortRational(value) };
  };
  const violation = basic.reduce((sum, j) => (penalties?.[j] ? sum + scale[j] * state.violation(j) : sum), 0);
  const objective = costRow(model.costs, -source.sense / costScale, userObjective(model, x));
  const values = toShortVector(
    basic.map((j) => scale[j] * withoutNoise(lower[j] > -Infinity ? x[j] - lower[j] : x[j])),
  );
  const everything = [...columns, values, objective.costs, [objective.value]];
  return {
    basic,
    nonbasic,
    entries: basic.map((_, row) => columns.map((column) => column[row])),
    values,
    atUpper: nonbasic
      .filter((variable) => partition.status[variable] === AT_UPPER)
      .map((variable) => ({ variable, value: form().columns[variable].upper ?? ZERO })),
    objective,
    phaseOne: penalties && costRow(penalties, 1, violation),
    denominator: everything.reduce((multiple, vector) => lcm(multiple, commonDenominator(vector)), 1n),
  };
}
