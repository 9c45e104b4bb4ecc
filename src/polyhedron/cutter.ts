import { Joiner, type Node, nodeAt } from './adjacency.ts';
import type { Budget } from './budget.ts';
import { crossProduct } from './cross-product.ts';
import { NONE } from './hash-index.ts';
import { crossing, type IntegerVector, negated, sideOf } from './integer-vector.ts';
import type { Basis, ConeRay, PointedCone } from './rays.ts';
import { insert, intersectionWith } from './sorted-sets.ts';
import type { Task } from './turns.ts';

/** The double description method. The order of the rays names the rows of an .ext file, so it must not change. */
export const byCutting = ({ planes, start, cuts }: PointedCone, budget: Budget, onCut?: OnCut): Task<ConeRay[]> =>
  new Cutter(planes, start, budget).run(cuts, onCut);

/** Called with the number of planes that are done with. */
type OnCut = (done: number) => void;

/** A large cut pauses after so many rays. */
const TURN = 64;

// The loops here count instead of iterating: most runs are over before the compiler has made iterators cheap.

/** Cuts a simplicial cone by one plane after another, and keeps its edge graph. */
export class Cutter {
  readonly nodes: Node[] = [];
  private readonly planes: readonly IntegerVector[];
  private readonly budget: Budget;
  /** The planes of the first cone. */
  private readonly walls: readonly number[];
  private readonly joiner: Joiner;
  /** Where each plane waits; null once it has cut, or is known to miss the cone. */
  private readonly waitsAt: (Node | null)[];
  private readonly nextWaiting: number[];

  /** `planes` may grow later, up to `planeCount`. */
  constructor(planes: readonly IntegerVector[], { walls, rays }: Basis, budget: Budget, planeCount = planes.length) {
    this.planes = planes;
    this.budget = budget;
    this.walls = walls;
    this.joiner = new Joiner(planeCount, rays.length, budget);
    this.waitsAt = new Array<Node | null>(planeCount).fill(null);
    this.nextWaiting = new Array<number>(planeCount).fill(NONE);
    const sorted = walls.toSorted((a, b) => a - b);
    for (let k = 0; k < rays.length; k++) this.add(rays[k], sorted.toSpliced(sorted.indexOf(walls[k]), 1));
    for (const node of this.nodes) node.neighbours = this.nodes.toSpliced(node.index, 1);
    budget.spend(200 + rays.length * (30 + rays.length));
  }

  *run(cuts: readonly number[], onCut?: OnCut): Task<Node[]> {
    for (let k = 0; k < cuts.length; k++) this.lodge(cuts[k], this.nodes);
    for (let k = 0; k < cuts.length; k++) {
      const start = this.waitsAt[cuts[k]];
      if (start) yield* this.cut(cuts[k], start);
      onCut?.(k + 1);
    }
    return this.nodes;
  }

  private add(ray: IntegerVector, tight: number[]): Node {
    const node = nodeAt(ray, tight, this.nodes.length);
    this.nodes.push(node);
    return node;
  }

  private remove({ index }: Node): void {
    const last = this.nodes[this.nodes.length - 1];
    last.index = index;
    this.nodes[index] = last;
    this.nodes.pop();
  }

  /** The rays that a plane touches or cuts off are connected, so if it loses its own, one in the new facet will do. */
  private lodge(cut: number, candidates: readonly Node[]): void {
    const plane = this.planes[cut];
    let k = 0;
    while (k < candidates.length && sideOf(plane, candidates[k], this.budget) > 0) k++;
    const node = k < candidates.length ? candidates[k] : null;
    this.waitsAt[cut] = node;
    if (!node) return;
    this.nextWaiting[cut] = node.waiting;
    node.waiting = cut;
  }

  private relodge(lost: Node, facet: readonly Node[]): void {
    for (let later = lost.waiting; later !== NONE; ) {
      const next = this.nextWaiting[later];
      if (this.waitsAt[later]) this.lodge(later, facet);
      later = next;
    }
  }

  //   kept ●───○───● cut off      A new ray ○ appears on each edge from a kept ray to one that is cut off.
  //            │                  With the rays that the plane touches, they are the new facet.
  //   kept ●───○───● cut off      `start` is on the plane or beyond it.
  *cut(cut: number, start: Node): Task<void> {
    this.waitsAt[cut] = null;
    const lost: Node[] = [];
    const facet = this.divide(cut, this.search(cut, start), lost);
    if (lost.length === 0) return;
    for (let k = 0; k < lost.length; k++) {
      this.cutOff(cut, lost[k], facet);
      if (k % TURN === TURN - 1) yield 0;
    }
    this.budget.hold('vertices', this.nodes.length);
    if (!this.joiner.joinAtOnce(facet, cut)) yield* this.joiner.joinFacet(facet, cut);
    for (let k = 0; k < lost.length; k++) this.relodge(lost[k], facet);
  }

  /** Gives the rays on the plane, and puts those beyond it in `lost`. */
  private divide(cut: number, reached: readonly Node[], lost: Node[]): Node[] {
    const facet: Node[] = [];
    for (let k = 0; k < reached.length; k++) (reached[k].side < 0 ? lost : facet).push(reached[k]);
    for (let k = 0; k < facet.length; k++) {
      insert(facet[k].tight, cut);
      if (lost.length > 0) facet[k].neighbours = facet[k].neighbours.filter(({ side }) => side >= 0);
    }
    return facet;
  }

  /** The rays on the plane or beyond it. They and all their neighbours get their side. */
  private search(cut: number, start: Node): Node[] {
    const plane = this.planes[cut];
    start.tested = cut;
    start.side = sideOf(plane, start, this.budget);
    const reached = [start];
    for (let i = 0; i < reached.length; i++) {
      const { neighbours } = reached[i];
      this.budget.spend(neighbours.length);
      for (let k = 0; k < neighbours.length; k++) {
        const node = neighbours[k];
        if (node.tested === cut) continue;
        node.tested = cut;
        node.side = sideOf(plane, node, this.budget);
        if (node.side <= 0) reached.push(node);
      }
    }
    return reached;
  }

  private cutOff(cut: number, lost: Node, facet: Node[]): void {
    this.remove(lost);
    for (let k = 0; k < lost.neighbours.length; k++) {
      const kept = lost.neighbours[k];
      if (kept.side <= 0) continue;
      const node = this.split(cut, kept, lost);
      this.budget.spend(50 + 2 * kept.tight.length);
      node.neighbours.push(kept);
      kept.neighbours[kept.neighbours.indexOf(lost)] = node;
      facet.push(node);
    }
  }

  private split(cut: number, kept: Node, lost: Node): Node {
    const { planes } = this;
    const tight = intersectionWith(kept.tight, lost.tight, cut);
    const isSolid = this.walls.length === 4 && kept.doubles.length === 4;
    const cross = isSolid ? crossProduct(planes[tight[0]], planes[tight[1]], planes[tight[2]], this.budget) : null;
    if (!cross) return this.add(crossing(planes[cut], kept, lost, this.budget), tight);
    return this.add(this.isBackwards(cross) ? negated(cross) : cross, tight);
  }

  /** A ray of the cone is beyond none of the first walls, and not on them all. */
  private isBackwards(ray: IntegerVector): boolean {
    let side = 0;
    for (let k = 0; side === 0; k++) side = sideOf(this.planes[this.walls[k]], ray, this.budget);
    return side < 0;
  }
}
