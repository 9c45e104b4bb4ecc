import { Joiner, type Node, nodeAt } from './adjacency.ts';
import { lowestVertex } from './basis.ts';
import type { Budget } from './budget.ts';
import { Cutter } from './cutter.ts';
import { type IntegerVector, negated, sideOf } from './integer-vector.ts';
import { type ConeRay, fairSteps, inequalitiesOf, type PointedCone, sumOfWalls } from './rays.ts';
import { simplicialCone } from './simplicial.ts';
import type { Task } from './turns.ts';

/**
 * For few rays on many planes, as in a cross-polytope. It keeps the hull of the rays found so far, which is a cone in the
 * dual space. Beyond a facet of the hull that is none of the planes, a linear program finds another ray.
 * It gives up on a cone of the other kind.
 */
export function* byPrimalDual(cone: PointedCone, budget: Budget): Task<ConeRay[] | null> {
  const { length: planeCount } = cone.planes;
  const rank = cone.start.walls.length;
  const found = new Found(cone, budget);
  const { walls, rays } = yield* found.span();
  if (found.incidences < 2 * rank * found.rays.length) return null;
  const hull = new Cutter(found.rays, { walls, rays }, budget, planeCount + 1);
  const settled = new Set<Node>();
  for (;;) {
    const known = found.planesByMembers();
    budget.spend(10 * (planeCount + hull.nodes.length));
    const open = hull.nodes.find(
      (facet) => !settled.has(facet) && !(known.has(keyOf(facet.tight)) && settled.add(facet)),
    );
    if (!open) break;
    yield* found.addBelow(open);
    if (found.rays.length > planeCount || hull.nodes.length > 4 * planeCount) return null;
    yield* hull.cut(found.rays.length - 1, open);
  }
  // The whole cone is a facet of a pyramid over it, on one more plane.
  for (const { tight } of found.rays) tight.push(planeCount);
  yield* new Joiner(planeCount + 1, rank + 1, budget).joinFacet(found.rays, planeCount);
  for (const { tight } of found.rays) tight.pop();
  return found.rays;
}

const keyOf = (members: readonly number[]): string => members.map((member) => `${member} `).join('');

class Found {
  readonly rays: Node[] = [];
  incidences = 0;
  private readonly cone: PointedCone;
  private readonly budget: Budget;
  private readonly level: IntegerVector;
  private readonly inequalities: readonly number[];
  /** For each plane, the key of the rays on it. */
  private readonly members: string[];

  constructor(cone: PointedCone, budget: Budget) {
    this.cone = cone;
    this.budget = budget;
    this.level = sumOfWalls(cone);
    this.inequalities = inequalitiesOf(cone);
    this.members = cone.planes.map(() => '');
  }

  planesByMembers(): Set<string> {
    return new Set(this.inequalities.map((k) => this.members[k]));
  }

  /** Finds rays until they span the cone, and gives their hull. */
  *span(): Task<ReturnType<typeof simplicialCone>> {
    const { cone, rays, budget } = this;
    for (;;) {
      const hull = simplicialCone(this.level.doubles.length, [], rays, budget);
      const count = rays.length;
      for (const normal of hull.lines) {
        if (cone.start.rays.every((ray) => sideOf(normal, ray, budget) === 0)) continue;
        if ((yield* this.addBelow(normal)) || (yield* this.addBelow(negated(normal)))) break;
      }
      if (rays.length === count) return hull;
    }
  }

  /** Adds a ray on which this is negative, if there is one. */
  *addBelow(normal: IntegerVector): Task<boolean> {
    const { cone, rays, budget } = this;
    const lowest = yield* lowestVertex(cone, this.level, normal, budget);
    if (!lowest || sideOf(normal, lowest.point, budget) >= 0) return false;
    const tight = this.inequalities.filter((k) => sideOf(cone.planes[k], lowest.point, budget) === 0);
    for (const k of tight) this.members[k] += keyOf([rays.length]);
    this.incidences += tight.length;
    rays.push(nodeAt(lowest.point, tight, rays.length));
    yield tight.length * fairSteps(cone.start.walls.length);
    return true;
  }
}
