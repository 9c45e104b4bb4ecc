import { Budget, DEFAULT_LIMITS, OverBudget } from './budget.ts';
import type { Plane } from './cone.ts';
import type { ConeFacet } from './facets.ts';
import { coneOver, isVertex } from './homogeneous.ts';

// Each trial is an enumeration of its own. Past this much work the remaining rows are kept, which is always safe.
const STEPS_WHEN_EMPTY = 4e6;
const STEPS_FOR_EQUALITIES = 2e7;

/** Drops rows one at a time, the last first, for as long as `stillHolds` of what is left. Bounds stay. */
function droppable(
  constraints: readonly number[],
  rowCount: number,
  work: number,
  stillHolds: (kept: readonly number[], budget: Budget) => boolean,
): number[] {
  const budget = new Budget({ ...DEFAULT_LIMITS, work });
  const dropped: number[] = [];
  let kept = constraints;
  try {
    for (const row of constraints.filter((constraint) => constraint < rowCount).reverse()) {
      const rest = kept.filter((constraint) => constraint !== row);
      budget.spend(20 * rest.length);
      if (!stillHolds(rest, budget)) continue;
      kept = rest;
      dropped.push(row);
    }
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
  }
  return dropped.reverse();
}

/** The rows that an empty polyhedron stays empty without. */
export const redundantWhenEmpty = (planes: readonly Plane[], rowCount: number, ambient: number): number[] =>
  droppable(
    [...planes.keys()],
    rowCount,
    STEPS_WHEN_EMPTY,
    (kept, budget) =>
      !coneOver(
        kept.map((index) => planes[index]),
        ambient,
        budget,
      ).rays.some(isVertex),
  );

export interface Faces {
  readonly facets: readonly ConeFacet[];
  readonly equalities: readonly number[];
  readonly dimension: number;
}

/** All rows but one constraint for each facet, a bound if there is one, and enough equalities to hold the affine hull. */
export function redundantRows(
  planes: readonly Plane[],
  rowCount: number,
  ambient: number,
  { facets, equalities, dimension }: Faces,
): number[] {
  const needed = new Uint8Array(planes.length);
  const isBound = (constraint: number): boolean => constraint >= rowCount;
  for (const constraint of equalities) needed[constraint] = 1;
  for (const { constraints } of facets) needed[constraints.find(isBound) ?? constraints[0]] = 1;
  const keepsHull = (kept: readonly number[], budget: Budget): boolean => {
    const { lines, rays } = coneOver(
      kept.map((index) => planes[index]),
      ambient,
      budget,
    );
    return lines.length === dimension && rays.length === 1;
  };
  for (const row of droppable(equalities, rowCount, STEPS_FOR_EQUALITIES, keepsHull)) needed[row] = 0;
  return Array.from({ length: rowCount }, (_, row) => row).filter((row) => !needed[row]);
}
