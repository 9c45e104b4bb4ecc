import { floatsOf } from '../figure/geometry/points.ts';
import { ontoDirections, principalDirections } from '../figure/geometry/principal.ts';
import type { Projection } from '../figure/geometry/projection.ts';
import { sample } from '../figure/geometry/sample.ts';
import { toDecimal } from '../math/format.ts';
import { abs, isZero, sign } from '../math/rational.ts';
import type { Objective } from '../problem/problem.ts';
import { coefficientsOf } from '../problem/terms.ts';
import { polyhedronOf, type Solved } from './solved.ts';

const MOST_VERTICES = 48;

/** A path through fewer points says too little about the polyhedron around it. */
const FEW_POINTS = 5;

/**
 * The objective upward, and across it the two directions in which the path spreads most. `held` are the two of an
 * earlier path, which keep a polyhedron still while its walk changes. Null where there is nothing to go by.
 */
export function principalProjection(solved: Solved, held?: readonly (readonly number[])[]): Projection | null {
  const { problem, trail } = solved;
  const n = problem.variables.length;
  const path = trail.filter(({ stalled }) => !stalled).map(({ x }) => x);
  const vertices = path.length < FEW_POINTS ? sample(polyhedronOf(solved)?.vertices ?? [], MOST_VERTICES) : [];
  const points = [...path, ...vertices.map(({ point }) => floatsOf(point))];
  if (!points.length) return null;
  const costs = floatsOf(coefficientsOf(problem.objective?.terms ?? [], n));
  const source = vertices.length ? 'the vertices' : 'the path';
  if (!problem.objective?.terms.length)
    return ontoDirections(principalDirections(points, costs, 3), '', `The three principal directions of ${source}.`);
  const own = principalDirections(points, costs, 2);
  const across = held?.every(({ length }) => length === n) ? held : own;
  const whose = across === own || across.join() === own.join() ? source : `${source} before the last changes`;
  return ontoDirections(
    [...across, costs],
    heightName(problem.objective),
    `Up: objective. Across: principal directions of ${whose}.`,
  );
}

/** A projection is linear, so the height leaves the objective's constant out. */
const heightName = ({ constant }: Objective): string =>
  isZero(constant) ? 'objective' : `objective ${sign(constant) > 0 ? '−' : '+'} ${toDecimal(abs(constant))}`;
