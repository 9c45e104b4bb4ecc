import type { Budget } from './budget.ts';
import { crossing, type IntegerVector, integerVector, negated, sideOf } from './integer-vector.ts';
import type { Basis } from './rays.ts';

/** The cone of a largest independent set of the constraints. Its walls are indices into the inequalities. */
export interface SimplicialCone extends Basis {
  /** A basis of the space on which every constraint is zero. */
  readonly lines: readonly IntegerVector[];
}

/** Gaussian elimination from the whole space: each independent constraint uses up a line, and an inequality leaves a ray. */
export function simplicialCone(
  size: number,
  equations: readonly IntegerVector[],
  inequalities: readonly IntegerVector[],
  budget: Budget,
): SimplicialCone {
  let lines = Array.from({ length: size }, (_, i) =>
    integerVector(Array.from({ length: size }, (_, j) => BigInt(i === j))),
  );
  let rays: IntegerVector[] = [];
  const walls: number[] = [];
  const eliminate = (normal: IntegerVector): IntegerVector | null => {
    const used = lines.find((line) => sideOf(normal, line, budget) !== 0);
    if (!used) return null;
    const ray = sideOf(normal, used, budget) > 0 ? used : negated(used);
    lines = lines.filter((line) => line !== used).map((line) => crossing(normal, ray, line, budget));
    rays = rays.map((other) => crossing(normal, ray, other, budget));
    return ray;
  };
  for (const normal of equations) eliminate(normal);
  for (let index = 0; index < inequalities.length && lines.length > 0; index++) {
    const ray = eliminate(inequalities[index]);
    if (!ray) continue;
    rays.push(ray);
    walls.push(index);
  }
  return { lines, rays, walls };
}
