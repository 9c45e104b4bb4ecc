// Sets of numbers as ascending arrays.

export function has(set: readonly number[], member: number): boolean {
  let low = 0;
  let high = set.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (set[middle] < member) low = middle + 1;
    else high = middle;
  }
  return low < set.length && set[low] === member;
}

// Results are gathered here and then copied, since an array that grows takes several times the room it needs.
const gathered: number[] = [];

/** Costs little even when one set is huge, as at the apex of a many-sided pyramid. */
function gatherCommon(a: readonly number[], b: readonly number[]): number {
  if (a.length > b.length) return gatherCommon(b, a);
  let count = 0;
  for (let k = 0; k < a.length; k++) if (has(b, a[k])) gathered[count++] = a[k];
  return count;
}

export const intersection = (a: readonly number[], b: readonly number[]): number[] =>
  gathered.slice(0, gatherCommon(a, b));

/** The intersection and one new member. */
export function intersectionWith(a: readonly number[], b: readonly number[], member: number): number[] {
  const count = gatherCommon(a, b);
  insert(gathered, member, count);
  return gathered.slice(0, count + 1);
}

/** Adds a new member to the set that the first `count` entries hold. */
export function insert(set: number[], member: number, count = set.length): void {
  let k = count;
  for (; k > 0 && set[k - 1] > member; k--) set[k] = set[k - 1];
  set[k] = member;
}

/** Of two sets that share no member, leaving out a[skipped]. */
export function union(a: readonly number[], b: readonly number[], skipped: number): number[] {
  let count = 0;
  let j = 0;
  for (let k = 0; k < a.length; k++) {
    while (j < b.length && b[j] < a[k]) gathered[count++] = b[j++];
    if (k !== skipped) gathered[count++] = a[k];
  }
  while (j < b.length) gathered[count++] = b[j++];
  return gathered.slice(0, count);
}

/** `part` is a subset of `whole`. */
export function difference(whole: readonly number[], part: readonly number[]): number[] {
  let count = 0;
  let j = 0;
  for (let k = 0; k < whole.length; k++) {
    if (j < part.length && part[j] === whole[k]) j++;
    else gathered[count++] = whole[k];
  }
  return gathered.slice(0, count);
}
