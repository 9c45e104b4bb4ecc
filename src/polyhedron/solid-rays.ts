import type { Budget } from './budget.ts';
import { NONE } from './hash-index.ts';
import { sideOf } from './integer-vector.ts';
import type { ConeRay, PointedCone } from './rays.ts';
import { Solid } from './solid.ts';
import { has, insert } from './sorted-sets.ts';

interface Ray extends ConeRay {
  readonly neighbours: Ray[];
}

/** Each plane that may only touch the solid is tried at every ray. With more of them, plain cutting is quicker. */
const FEW_TOUCHING = 100;

/** The rays of a cone of four entries and four walls. Null gives up. */
export function raysOfSolid(cone: PointedCone, budget: Budget): ConeRay[] | null {
  const { planes, cuts } = cone;
  const solid = new Solid(cone, budget);
  for (let k = 0; k < cuts.length; k++) solid.cut(cuts[k]);
  const rays: Ray[] = [];
  const rayOf = new Array<Ray | undefined>(solid.count).fill(undefined);
  const counts = new Int32Array(planes.length);
  for (let corner = 0; corner < solid.count; corner++)
    if (solid.walls[3 * corner] !== NONE && !rayOf[corner])
      rays.push(merged(solid, corner, rays.length, rayOf, counts));
  budget.hold('vertices', rays.length);
  // A facet has all its rays by now. A plane with fewer than three may touch the solid at others.
  const { touching } = solid;
  for (let plane = 0; plane < counts.length; plane++) if (counts[plane] > 0 && counts[plane] < 3) touching.push(plane);
  if (touching.length > FEW_TOUCHING) return null;
  for (const plane of touching)
    for (const ray of rays)
      if (sideOf(planes[plane], ray, budget) === 0 && !has(ray.tight, plane)) insert(ray.tight, plane);
  return rays;
}

/** One ray for all the corners that coincide with this one, joined to the rays so far. `counts` has each plane's rays. */
function merged(solid: Solid, first: number, index: number, rayOf: (Ray | undefined)[], counts: Int32Array): Ray {
  const { walls, ends } = solid;
  const { doubles, large } = solid.rayAt(first);
  const tight = [0, 0, 0];
  for (let k = 0; k < 3; k++) insert(tight, walls[3 * first + k], k);
  const ray: Ray = { doubles, large, tight, neighbours: [], index };
  const { neighbours } = ray;
  rayOf[first] = ray;
  const corners = [first];
  for (let i = 0; i < corners.length; i++) {
    for (let k = 3 * corners[i]; k < 3 * corners[i] + 3; k++) {
      const other = rayOf[ends[k]];
      if (other) {
        if (other === ray || other.neighbours.at(-1) === ray) continue;
        other.neighbours.push(ray);
        neighbours.push(other);
        continue;
      }
      let back = 3 * ends[k];
      while (ends[back] !== corners[i]) back++;
      if (solid.side(walls[back], first) !== 0) continue;
      rayOf[ends[k]] = ray;
      corners.push(ends[k]);
      if (!has(tight, walls[back])) insert(tight, walls[back]);
    }
  }
  for (let k = 0; k < tight.length; k++) counts[tight[k]]++;
  return ray;
}
