import { asPoint, floatsOf } from '../figure/geometry/points.ts';
import { MOST_NESTED, nestedCubes, type Projection, slackOf } from '../figure/geometry/projection.ts';
import { type Constraint, constraintsOf } from '../problem/constraints.ts';
import { copiesOf } from '../problem/families/copies.ts';
import { type Counter, counterOf } from '../problem/families/counter.ts';
import { kleeMinty } from '../problem/families/klee-minty.ts';
import { generate } from '../problem/families/list.ts';
import type { Problem } from '../problem/problem.ts';
import { coefficientsOf } from '../problem/terms.ts';

/** The pictures of the two families that have far too many variables for any three to show their trick. */
export function familyProjections(problem: Problem, constraints: readonly Constraint[]): Projection[] {
  const [counter, copies] = [counterOf(problem), copiesOf(problem)];
  if (counter) return [counting(counter, problem, constraints)];
  return copies && copies.length > 1 && copies.length <= MOST_NESTED ? [copiesAdded(copies)] : [];
}

/** The objective against the number that the bits show. */
function counting(
  { bits }: Counter,
  { objective, variables }: Problem,
  constraints: readonly Constraint[],
): Projection {
  const slacks = bits.map((held) => held.map((constraint) => slackOf(constraints[constraint])));
  const costs = floatsOf(coefficientsOf(objective?.terms ?? [], variables.length));
  return {
    kind: 'counter',
    dimension: 2,
    axisNames: ['number', 'objective'],
    place: (x) => [
      slacks.reduce((sum, held, bit) => sum + (held.every((slack) => slack(x) === 0) ? 2 ** bit : 0), 0),
      costs.reduce((sum, cost, j) => sum + cost * x[j], 0),
      0,
    ],
  };
}

/** The sums of the copies are the variables of the Klee–Minty cube, which is nested beyond three. */
function copiesAdded(copies: readonly (readonly number[])[]): Projection {
  const n = copies.length;
  const facets = constraintsOf(generate(kleeMinty.name, n));
  const cube =
    n > 3
      ? nestedCubes(copies.map((_, j) => [facets[n + j], facets[j]]))
      : ({ dimension: n === 3 ? 3 : 2, axisNames: copies.map((_, j) => `x${j + 1}`), place: asPoint } as const);
  const sums = (x: readonly number[]): number[] => copies.map((same) => same.reduce((sum, j) => sum + x[j], 0));
  return { ...cube, kind: 'copies-added', place: (x) => cube.place(sums(x)) };
}
