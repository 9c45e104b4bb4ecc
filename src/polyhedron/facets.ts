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
  // Counted first, since an array that grows takes several times the room it needs.
  const counts = new Int32Array(planeCount);
  rays.forEach(({ tight }) => {
    for (let k = 0; k < tight.length; k++) counts[tight[k]]++;
  });
  const membersOf = Array.from(counts, (count) => new Array<number>(count));
  counts.fill(0);
  rays.forEach(({ tight }, ray) => {
    for (let k = 0; k < tight.length; k++) membersOf[tight[k]][counts[tight[k]]++] = ray;
  });
  return membersOf;
}

/** For each ray, the size of the largest face that a plane through it has. */
function largestFaces(membersOf: readonly number[][], rayCount: number): Int32Array {
  const largest = new Int32Array(rayCount);
  for (const members of membersOf) {
    if (members.length === rayCount) continue;
    for (let k = 0; k < members.length; k++) largest[members[k]] = Math.max(largest[members[k]], members.length);
  }
  return largest;
}

/**
 * A constraint is an equality if every ray lies on it, and a facet if no other but those holds more of its rays.
 * The vertices come first among the rays. A simple one lies on `needed` planes.
 */
export function facetsOf(
  rays: readonly ConeRay[],
  planeCount: number,
  needed: number,
): { facets: ConeFacet[]; equalities: number[] } {
  const membersOf = membersByPlane(rays, planeCount);
  const isSimple = (ray: number): boolean => rays[ray].tight.length === needed && isVertex(rays[ray]);
  let largest: Int32Array | undefined;
  const isFacet = (members: readonly number[]): boolean => {
    // In a simplicial polytope all faces are as large, which leaves nothing to compare.
    largest ??= largestFaces(membersOf, rays.length);
    for (let k = 0; k < members.length; k++) if (largest[members[k]] === members.length) return true;
    return !rays[members[0]].tight.some((plane) => {
      const { length } = membersOf[plane];
      return length > members.length && length < rays.length && members.every((ray) => has(rays[ray].tight, plane));
    });
  };
  const facets: { constraints: number[]; members: number[] }[] = [];
  const equalities: number[] = [];
  const filed = new HashIndex();
  membersOf.forEach((members, constraint) => {
    if (members.length === rays.length) equalities.push(constraint);
    else if (members.some(isSimple)) facets.push({ constraints: [constraint], members });
    else if (members.length > 0 && isVertex(rays[members[0]])) {
      const hash = hashOfSet(members);
      let entry = filed.first(hash);
      while (entry !== NONE && !areEqual(facets[filed.item(entry)].members, members)) entry = filed.next(entry);
      if (entry !== NONE) facets[filed.item(entry)].constraints.push(constraint);
      else if (isFacet(members)) filed.add(hash, facets.push({ constraints: [constraint], members }) - 1);
    }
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
