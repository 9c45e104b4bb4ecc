import type { Budget } from './budget.ts';
import { crossing, height, type IntegerVector, negated, roughProduct, sideOf } from './integer-vector.ts';
import type { Basis, PointedCone } from './rays.ts';
import { has } from './sorted-sets.ts';
import type { Task } from './turns.ts';

// A plane `level` that is positive on the cone's rays slices it into a polyhedron. A vertex of that has a basis of one
// wall fewer than the cone's, whose rays lie on `level`: they are the directions that leave one wall each.

/** A pivot: the plane takes the place of a wall whose ray is positive on it. */
function exchange(
  walls: number[],
  rays: IntegerVector[],
  leaving: number,
  entering: number,
  plane: IntegerVector,
  budget: Budget,
): void {
  walls[leaving] = entering;
  for (let j = 0; j < rays.length; j++) if (j !== leaving) rays[j] = crossing(plane, rays[leaving], rays[j], budget);
}

/** A basis of the vertex on these planes, by pivots from that of a neighbour. It takes a `spare` plane only where it must. */
export function basisAt(
  tight: readonly number[],
  near: Basis,
  planes: readonly IntegerVector[],
  spare: Uint8Array,
  budget: Budget,
): Basis {
  const walls = near.walls.slice();
  const rays = near.rays.slice();
  const loose: number[] = [];
  for (let j = 0; j < walls.length; j++) if (spare[walls[j]] || !has(tight, walls[j])) loose.push(j);
  budget.spend(4 * walls.length);
  for (let k = 0; loose.length > 0; k++) {
    const entering = tight[k % tight.length];
    if (k < tight.length && (spare[entering] || walls.includes(entering))) continue;
    const plane = planes[entering];
    for (let i = 0; i < loose.length; i++) {
      const leaving = loose[i];
      const side = sideOf(plane, rays[leaving], budget);
      if (side === 0) continue;
      if (side < 0) rays[leaving] = negated(rays[leaving]);
      exchange(walls, rays, leaving, entering, plane, budget);
      loose.splice(i, 1);
      break;
    }
  }
  return { walls, rays };
}

/**
 * The vertex of the slice at which the objective is least, by the dual simplex method; null if the slice is empty.
 * Ties go to the first walls in turn, so it can't cycle. With an objective, `level` must be positive on the first cone.
 */
export function* lowestVertex(
  { planes, start, cuts }: PointedCone,
  level: IntegerVector,
  objective: IntegerVector | null,
  budget: Budget,
): Task<{ point: IntegerVector; basis: Basis } | null> {
  const objectives = start.walls.map((wall) => planes[wall]);
  if (objective) objectives.unshift(objective);
  const inequalities = start.walls.concat(cuts);
  const walls = start.walls.slice();
  const rays = start.rays.slice();
  const first = leastRatio(rays, level, objectives, budget);
  if (first < 0) return null;
  exchange(walls, rays, first, walls[first], level, budget);
  walls.splice(first, 1);
  let [point] = rays.splice(first, 1);
  for (;;) {
    yield 0;
    const entering = mostViolated(point, inequalities, planes, budget);
    if (entering < 0) return { point, basis: { walls, rays } };
    const leaving = leastRatio(rays, planes[entering], objectives, budget);
    if (leaving < 0) return null;
    point = crossing(planes[entering], rays[leaving], point, budget);
    exchange(walls, rays, leaving, entering, planes[entering], budget);
  }
}

/** Of the rays that are positive on the plane, the one on which the objectives rise least for what it gains. */
function leastRatio(
  rays: readonly IntegerVector[],
  plane: IntegerVector,
  objectives: readonly IntegerVector[],
  budget: Budget,
): number {
  let least = -1;
  rays.forEach((ray, j) => {
    if (sideOf(plane, ray, budget) <= 0) return;
    if (least >= 0) {
      const difference = crossing(plane, rays[least], ray, budget);
      let side = 0;
      for (let k = 0; side === 0; k++) side = sideOf(objectives[k], difference, budget);
      if (side > 0) return;
    }
    least = j;
  });
  return least;
}

/** Any violated plane would do, so doubles choose among them. */
function mostViolated(
  point: IntegerVector,
  inequalities: readonly number[],
  planes: readonly IntegerVector[],
  budget: Budget,
): number {
  let worst = -1;
  let least = 0;
  for (let k = 0; k < inequalities.length; k++) {
    const plane = planes[inequalities[k]];
    if (sideOf(plane, point, budget) >= 0) continue;
    const slack = roughProduct(plane, point) / height(plane.doubles);
    if (worst >= 0 && !(slack < least)) continue;
    worst = inequalities[k];
    least = slack;
  }
  return worst;
}
