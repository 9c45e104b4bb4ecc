import { seededRandom, shuffled } from '../math/random.ts';
import { type Budget, OverBudget } from './budget.ts';
import { byCutting } from './cutter.ts';
import type { IntegerVector } from './integer-vector.ts';
import { byPivoting } from './pivoting.ts';
import { byPrimalDual } from './primal-dual.ts';
import type { ConeRay, PointedCone } from './rays.ts';
import { simplicialCone } from './simplicial.ts';
import { raysOfSolid } from './solid-rays.ts';
import { insert } from './sorted-sets.ts';
import { type Entry, finished, firstOf, type Task } from './turns.ts';

/** A constraint as normal · y ≥ 0, or = 0. */
export interface Plane extends IntegerVector {
  readonly isEquation: boolean;
}

export interface Rays {
  readonly rays: ConeRay[];
  /** The one that found them. */
  readonly method: 'cutting' | 'solid' | 'pivoting' | 'primal-dual';
}

export interface Cone extends Rays {
  readonly lines: readonly IntegerVector[];
}

export type Method = (cone: PointedCone, budget: Budget) => Task<Rays>;

export const cutting: Method = function* (cone, budget) {
  return { rays: yield* byCutting(cone, budget), method: 'cutting' };
};

/** The first cuts say little about the last, so a forecast waits for this many steps. */
const SETTLED = 1e8;

/**
 * Cutting that gives up once it is far from ending within the budget. In random order, the work grows about as a power
 * of the number of cuts. That power falls slowly, so the forecast takes three quarters of it.
 */
export const cuttingWithForecast = (settled = SETTLED): Method =>
  function* (cone, budget) {
    const spent = [budget.spent];
    const rays = yield* byCutting(cone, budget, (done) => {
      spent.push(budget.spent);
      const earlier = Math.floor(0.8 * done);
      if (budget.spent < settled || earlier === 0) return;
      const power = Math.log(spent[done] / spent[earlier]) / Math.log(done / earlier);
      budget.expect(budget.spent * (cone.cuts.length / done) ** (0.75 * power));
    });
    return { rays, method: 'cutting' };
  };

export const pivoting: Method = function* (cone, budget) {
  return { rays: yield* byPivoting(cone, budget, quickest), method: 'pivoting' };
};

/** The cones on the way may have far more rays than the last, and then another method can still succeed. */
function* unlessTooMany(task: Task<ConeRay[] | null>, method: Rays['method']): Task<Rays | null> {
  try {
    const rays = yield* task;
    return rays && { rays, method };
  } catch (error) {
    if (error instanceof OverBudget && error.limit === 'vertices') return null;
    throw error;
  }
}

const MANY_PLANES = 300;

/** No method suits every cone, and none can tell beforehand, so they take turns. Up to three dimensions cutting is best. */
export const quickest: Method = function* (cone, budget) {
  const rank = cone.start.walls.length;
  const isLargeSolid = rank === 4 && cone.planes[0].doubles.length === 4 && cone.cuts.length > MANY_PLANES;
  const rays = isLargeSolid ? raysOfSolid(cone, budget) : null;
  if (rays) return { rays, method: 'solid' };
  if (rank <= 4) return yield* cutting(cone, budget);
  // A small cone, such as that of a slightly degenerate vertex, is cut before the others begin.
  const delay = 20 * rank * (rank ** 2 + cone.cuts.length);
  const entries: Entry<Rays>[] = [
    { task: unlessTooMany(byCutting(cone, budget), 'cutting'), delay: 0 },
    // Pivoting tries every plane at every vertex, and up to five dimensions cutting seldom needs as much.
    { task: pivoting(cone, budget), delay: rank <= 6 ? delay + 4 * cone.cuts.length ** 2 : delay },
  ];
  if (cone.cuts.length > 3 * rank)
    entries.push({ task: unlessTooMany(byPrimalDual(cone, budget), 'primal-dual'), delay });
  return yield* firstOf(entries, budget);
};

export interface Planes {
  readonly size: number;
  readonly planes: readonly Plane[];
  /** The inequality to begin with. */
  readonly first: number;
  /** Whether that is the plane at infinity. */
  readonly isPolyhedron: boolean;
}

/**
 * The generators of the cone within these planes.
 * The cuts come in random order, which keeps the expected work near-linear in three dimensions.
 */
export function coneOf({ size, planes, first, isPolyhedron }: Planes, budget: Budget, method: Method): Cone {
  const equations: number[] = [];
  const others: number[] = [];
  for (let k = 0; k < planes.length; k++) if (k !== first) (planes[k].isEquation ? equations : others).push(k);
  const order = [first].concat(shuffled(seededRandom(1), others));
  const normals = (indices: readonly number[]): Plane[] => indices.map((k) => planes[k]);
  const simplicial = simplicialCone(size, normals(equations), normals(order), budget);
  const walls = simplicial.walls.map((k) => order[k]);
  const cuts = order.filter((k) => !walls.includes(k));
  const cone = { planes, start: { walls, rays: simplicial.rays }, cuts, infinity: isPolyhedron ? first : null };
  const found = finished(method(cone, budget));
  for (const equation of equations) for (const { tight } of found.rays) insert(tight, equation);
  return { ...found, lines: simplicial.lines };
}
