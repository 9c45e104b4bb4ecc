import type { Budget } from './budget.ts';
import { HashIndex, hashOf, hashOfSet, NONE } from './hash-index.ts';
import type { IntegerVector } from './integer-vector.ts';
import { type Overlaps, overlapsFor } from './overlaps.ts';
import { intersection } from './sorted-sets.ts';
import type { Task } from './turns.ts';

/** An extreme ray of the cone so far: a node of its edge graph. */
export interface Node extends IntegerVector {
  /** The planes so far that it lies on, ascending. */
  readonly tight: number[];
  neighbours: Node[];
  /** The head of a list of planes still to come that are zero or negative here. Each waits at one node only. */
  waiting: number;
  /** The last cut that tested it, and on which side it lay. */
  tested: number;
  side: number;
  /** Its place in the list of nodes. */
  index: number;
  /** The last round of joining in which it was a neighbour of the ray in hand. */
  joined: number;
}

export const nodeAt = ({ doubles, large }: IntegerVector, tight: number[], index: number): Node => ({
  doubles,
  large,
  tight,
  neighbours: [],
  waiting: NONE,
  tested: NONE,
  side: 0,
  index,
  joined: NONE,
});

/** Up to this many rays in a facet, comparing pairs is quicker than hashing. */
const FEW_RAYS = 200;

/** Finds the edges within new facets. Two rays are neighbours exactly when no third lies on all the planes that they share. */
export class Joiner {
  private readonly rank: number;
  private readonly budget: Budget;
  private readonly overlaps: Overlaps;
  private round = 0;

  /** `rank` is the dimension of the cone without its lines. */
  constructor(planeCount: number, rank: number, budget: Budget) {
    this.rank = rank;
    this.budget = budget;
    this.overlaps = overlapsFor(planeCount, rank, budget);
  }

  /** Adds the edges between the rays on the plane `cut`. */
  *joinFacet(facet: readonly Node[], cut: number): Task<void> {
    if (this.joinAtOnce(facet, cut)) return;
    const isLarge = facet.length > FEW_RAYS;
    this.overlaps.load(facet, cut);
    if (isLarge) yield* this.joinSimple(facet, cut);
    for (let i = 0; i < facet.length; i++) {
      if (isLarge && this.isSimple(facet[i])) continue;
      this.joinRay(facet, i, isLarge);
      yield 0;
    }
  }

  /** The same for a segment or a small polygon, which need no pause. False for any other facet. */
  joinAtOnce(facet: readonly Node[], cut: number): boolean {
    if (this.rank <= 3) {
      if (facet.length === 2) join(facet[0], facet[1]);
      return true;
    }
    if (this.rank > 4 || facet.length > FEW_RAYS) return false;
    const { overlaps } = this;
    overlaps.load(facet, cut);
    for (let i = 0; i < facet.length; i++) {
      const isSimple = this.isSimple(facet[i]);
      if (!isSimple) this.joinRay(facet, i, false);
      const count = isSimple ? overlaps.meet(i, 1) : 0;
      for (let k = 0; k < count; k++) if (overlaps.met[k] > i) join(facet[i], facet[overlaps.met[k]]);
    }
    return true;
  }

  /** On no more planes than it needs, a ray has an edge for every subset of them. */
  private isSimple({ tight }: Node): boolean {
    return tight.length < this.rank;
  }

  /** Two are neighbours when each, without one of its planes, lies on the same set. A hash of that set finds them. */
  private *joinSimple(facet: readonly Node[], cut: number): Task<void> {
    const filed = new HashIndex();
    for (let i = 0; i < facet.length; i++) {
      if (!this.isSimple(facet[i])) continue;
      const { tight } = facet[i];
      const all = hashOfSet(tight);
      for (let k = 0; k < tight.length; k++) {
        if (tight[k] === cut) continue;
        const hash = all ^ hashOf(tight[k]);
        let entry = filed.first(hash);
        while (entry !== NONE && intersection(tight, facet[filed.item(entry)].tight).length < this.rank - 2)
          entry = filed.next(entry);
        if (entry === NONE) filed.add(hash, i);
        else join(facet[filed.item(entry)], facet[i]);
      }
      this.budget.spend(tight.length * (12 + 2 * tight.length));
      yield 0;
    }
  }

  /** Joins it to the later rays. In a large facet the simple ones have not looked for it, so to the earlier of those too. */
  private joinRay(facet: readonly Node[], i: number, isLarge: boolean): void {
    const { overlaps } = this;
    const node = facet[i];
    const count = overlaps.meet(i, this.rank - 3);
    const round = this.round++;
    for (let k = 0; k < node.neighbours.length; k++) node.neighbours[k].joined = round;
    const earlier: number[] = [];
    const later: number[] = [];
    let isNoted = false;
    for (let k = 0; k < count; k++) {
      const j = overlaps.met[k];
      if ((j < i && !isLarge) || facet[j].joined === round) continue;
      if (this.isSimple(node) || this.isSimple(facet[j])) (j < i ? earlier : later).push(j);
      else if (j > i) {
        if (!isNoted) overlaps.noteShared(i, count);
        isNoted = true;
        if (!overlaps.isCovered(k, count)) later.push(j);
      }
    }
    this.budget.spend((count + node.neighbours.length) >> 2);
    if (earlier.length > 0) this.joinAll(facet, i, earlier);
    this.joinAll(facet, i, later);
  }

  private joinAll(facet: readonly Node[], i: number, others: number[]): void {
    if (this.rank > 4) this.budget.spend(10 * others.length);
    this.overlaps.sort(i, others);
    for (let k = 0; k < others.length; k++) {
      facet[i].neighbours.push(facet[others[k]]);
      facet[others[k]].neighbours.push(facet[i]);
    }
  }
}

function join(a: Node, b: Node): void {
  if (a.neighbours.length < b.neighbours.length ? a.neighbours.includes(b) : b.neighbours.includes(a)) return;
  a.neighbours.push(b);
  b.neighbours.push(a);
}
