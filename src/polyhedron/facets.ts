import { isClockwise } from './cross-product.ts';
import { HashIndex, hashOfSet, NONE } from './hash-index.ts';
import { isVertex } from './homogeneous.ts';
import type { IntegerVector } from './integer-vector.ts';
import type { ConeRay } from './rays.ts';
import { has } from './sorted-sets.ts';

/** A facet by the cone's rays. */
export interface ConeFacet {
  readonly constraints: readonly number[];
  readonly members: number[];
}

function membersByPlane(rays: readonly ConeRay[], planeCount: number): number[][] {
  const membersOf: number[][] = [];
  for (let plane = 0; plane < planeCount; plane++) membersOf.push([]);
  for (let ray = 0; ray < rays.length; ray++) {
    const { tight } = rays[ray];
    for (let k = 0; k < tight.length; k++) membersOf[tight[k]].push(ray);
  }
  return membersOf;
}

/**
 * A constraint is an equality if every ray lies on it, and a facet if no other but those holds more of its rays.
 * The vertices come first among the rays.
 */
export function facetsOf(rays: readonly ConeRay[], planeCount: number): { facets: ConeFacet[]; equalities: number[] } {
  const membersOf = membersByPlane(rays, planeCount);
  const sizes = membersOf.map(({ length }) => (length < rays.length ? length : 0));
  // The size of the largest face at each ray. In a simplicial polytope all are alike, and nothing is left to compare.
  const largest = new Int32Array(rays.length);
  membersOf.forEach((members, plane) => {
    for (let k = 0; k < members.length; k++) if (largest[members[k]] < sizes[plane]) largest[members[k]] = sizes[plane];
  });
  const isFacet = (members: readonly number[]): boolean => {
    for (let k = 0; k < members.length; k++) if (largest[members[k]] === members.length) return true;
    const { tight } = rays[members[0]];
    for (let k = 0; k < tight.length; k++) {
      if (sizes[tight[k]] <= members.length) continue;
      let held = members.length - 1;
      while (held > 0 && has(rays[members[held]].tight, tight[k])) held--;
      if (held === 0) return false;
    }
    return true;
  };
  const facets: { constraints: number[]; members: number[] }[] = [];
  const equalities: number[] = [];
  const filed = new HashIndex();
  membersOf.forEach((members, constraint) => {
    if (members.length === rays.length) equalities.push(constraint);
    if (sizes[constraint] === 0 || !isVertex(rays[members[0]])) return;
    const hash = hashOfSet(members);
    let entry = filed.first(hash);
    while (entry !== NONE && !areEqual(facets[filed.item(entry)].members, members)) entry = filed.next(entry);
    if (entry !== NONE) facets[filed.item(entry)].constraints.push(constraint);
    else if (isFacet(members)) filed.add(hash, facets.push({ constraints: [constraint], members }) - 1);
  });
  return { facets, equalities };
}

const areEqual = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((member, k) => member === b[k]);

/** Puts the rays of each facet of a solid in 3D counter-clockwise from outside, starting at a vertex after any ray at infinity. */
export function orderFacets(
  facets: readonly ConeFacet[],
  rays: readonly ConeRay[],
  planes: readonly IntegerVector[],
): void {
  const unvisited = new Uint8Array(rays.length);
  facets.forEach(({ constraints, members }) => {
    const isBounded = isVertex(rays[members[members.length - 1]]);
    walkAround(members, rays, unvisited);
    if (!isClockwise(rays[members[0]], rays[members[1]], rays[members[2]], planes[constraints[0]])) members.reverse();
    if (isBounded) return;
    const cycle = [...members];
    const first = cycle.findIndex((ray, i) => isVertex(rays[ray]) && !isVertex(rays[cycle.at(i - 1) ?? ray]));
    for (let k = 0; k < cycle.length; k++) members[k] = cycle[(first + k) % cycle.length];
  });
}

/** Reorders a polygon's corners so that each is a neighbour of the one before. */
function walkAround(members: number[], rays: readonly ConeRay[], unvisited: Uint8Array): void {
  for (let k = 1; k < members.length; k++) unvisited[members[k]] = 1;
  for (let k = 1; k < members.length; k++) {
    const { neighbours } = rays[members[k - 1]];
    let next = 0;
    while (!unvisited[neighbours[next].index]) next++;
    members[k] = neighbours[next].index;
    unvisited[members[k]] = 0;
  }
}
