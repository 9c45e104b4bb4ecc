import { nestedHexagons } from '../figure/geometry/hexagons.ts';
import {
  itself,
  MOST_NESTED,
  nestedCubes,
  ontoVariables,
  type Projection,
  shadow,
  substituted,
} from '../figure/geometry/projection.ts';
import { cubePairs } from '../problem/families/cube-pairs.ts';
import { towerOf } from '../problem/families/tower.ts';
import { unshaken } from '../problem/families/unshaken.ts';
import { drawableSubstitution } from '../problem/substitution.ts';
import { coefficientsOf } from '../problem/terms.ts';
import { shadowObjective } from '../simplex/rules/shadow-objective.ts';
import { familyProjections } from './family-projections.ts';
import { principalProjection } from './principal-projection.ts';
import type { Solved } from './solved.ts';
import { stepOf } from './steps.ts';
import type { ViewChoice } from './view-choice.ts';

/** The ways to draw this solution, the best first. */
export function projectionsOf(
  solution: Solved,
  variables: readonly number[],
  { fallback, facing }: Partial<ViewChoice> = {},
): Projection[] {
  const { problem, constraints, walk } = solution;
  const names = problem.variables.map(({ name }) => name);
  const n = names.length;
  const start =
    n > 2 && walk?.options.rule === 'shadow-vertex' && shadowObjective(problem, stepOf(walk, walk.phaseOnePivots));
  const shadows = start ? [shadow(start.coefficients, coefficientsOf(problem.objective?.terms ?? [], n))] : [];
  if (n <= 3) return [itself(names), ...shadows];
  // A shaken cube keeps its picture, which caves in as the noise grows.
  const plain = unshaken(problem) ?? problem;
  const pairs = n <= MOST_NESTED ? cubePairs(plain) : null;
  const nested = pairs ? [nestedCubes(pairs.map(({ lower, upper }) => [constraints[lower], constraints[upper]]))] : [];
  const tower = towerOf(plain);
  const substitution = drawableSubstitution(problem);
  const principal = principalProjection(solution, facing?.directions);
  const general = [...(principal ? [principal] : []), ontoVariables(names, variables)];
  return [
    ...(substitution ? [substituted(names, substitution)] : []),
    ...shadows,
    ...nested,
    ...familyProjections(problem, constraints),
    ...(tower ? [nestedHexagons(tower, constraints)] : []),
    ...(fallback === 'variables' ? general.reverse() : general),
  ];
}

const mostVaried = new WeakMap<Solved['trail'], readonly number[]>();

/** The chosen three if the problem has them, or else those that take the most values along the walk. */
export function shownVariables({ problem, trail }: Solved, chosen: readonly number[]): readonly number[] {
  if (chosen.length === 3 && chosen.every((variable) => variable < problem.variables.length)) return chosen;
  const known = mostVaried.get(trail);
  if (known) return known;
  const variety = problem.variables.map((_, j) => new Set(trail.map(({ x }) => x[j])).size);
  const three = [...variety.keys()]
    .sort((a, b) => variety[b] - variety[a])
    .slice(0, 3)
    .sort((a, b) => a - b);
  if (trail.length) mostVaried.set(trail, three);
  return three;
}
