import type { Budget } from './budget.ts';
import { crossProduct, roundedCross } from './cross-product.ts';
import { NONE } from './hash-index.ts';
import { EXACT, height, type IntegerVector, sideOf } from './integer-vector.ts';
import type { PointedCone } from './rays.ts';

/**
 * Cuts a solid in 3D without the care that degenerate vertices need. A corner that a plane only touches is kept, as if the
 * plane lay a little further out, so every corner has three planes and three edges, and several may coincide.
 * A corner is known only by its planes and its rounded cross product.
 */
export class Solid {
  /** Three for each corner, in the order whose cross product points into the cone. NONE first if it is gone. */
  readonly walls: Int32Array;
  /** Beside each wall, the corner at the end of the edge that leaves it. */
  readonly ends: Int32Array;
  /** The corners so far. The number of one that is gone is used again. */
  count = 0;
  /** The planes that were dropped without a cut, and may touch the solid. */
  readonly touching: number[] = [];
  private readonly planes: readonly IntegerVector[];
  private readonly budget: Budget;
  /** Four doubles for each plane, and for each corner. */
  private readonly normals: Float64Array;
  private readonly points: Float64Array;
  private readonly heights: Float64Array;
  /** Times a plane's height, this bounds the sum of the terms of its determinant with a corner's walls. */
  private readonly sizes: Float64Array;
  /** The corners at which doubles failed to settle a sign. They tend to fail there again. */
  private readonly exact = new Map<number, IntegerVector>();
  private readonly unused: number[] = [];
  /** The last plane that tested each corner, or its complement if it cut the corner off. */
  private readonly tested: Int32Array;
  // Each plane still to come waits at one corner that it cuts off, in a linked list.
  private readonly waitsAt: Int32Array;
  private readonly firstWaiting: Int32Array;
  private readonly nextWaiting: Int32Array;
  /** The new corner whose second wall is this plane. */
  private readonly bySecondWall: Int32Array;

  constructor({ planes, start, cuts }: PointedCone, budget: Budget) {
    // A solid has under two corners a plane, and a cut adds at most one a plane.
    const room = 3 * planes.length;
    this.planes = planes;
    this.budget = budget;
    this.walls = new Int32Array(3 * room);
    this.ends = new Int32Array(3 * room);
    this.normals = new Float64Array(4 * planes.length);
    this.points = new Float64Array(4 * room);
    this.heights = new Float64Array(planes.length);
    planes.forEach(({ doubles }, plane) => {
      for (let j = 0; j < 4; j++) this.normals[4 * plane + j] = doubles[j];
      this.heights[plane] = height(doubles);
    });
    this.sizes = new Float64Array(room);
    this.tested = new Int32Array(room);
    this.firstWaiting = new Int32Array(room);
    this.waitsAt = new Int32Array(planes.length);
    this.nextWaiting = new Int32Array(planes.length);
    this.bySecondWall = new Int32Array(planes.length);
    start.walls.forEach((opposite, corner) => {
      const [a, b, c] = start.walls.toSpliced(corner, 1);
      const cross = crossProduct(planes[a], planes[b], planes[c], budget);
      if (cross && sideOf(planes[opposite], cross, budget) > 0) this.add(a, b, c);
      else this.add(a, c, b);
      for (let k = 3 * corner; k < 3 * corner + 3; k++) this.ends[k] = start.walls.indexOf(this.walls[k]);
    });
    const corners = [0, 1, 2, 3];
    for (let k = 0; k < cuts.length; k++) this.lodge(cuts[k], corners, 0);
  }

  /** The sign of a plane at a corner, exactly. */
  side(plane: number, corner: number): number {
    const { normals, points } = this;
    const i = 4 * plane;
    const j = 4 * corner;
    const value =
      normals[i] * points[j] +
      normals[i + 1] * points[j + 1] +
      normals[i + 2] * points[j + 2] +
      normals[i + 3] * points[j + 3];
    const size = this.sizes[corner] * this.heights[plane];
    // Each of the 24 terms suffered at most 13 roundings of half an epsilon. An overflow fails both tests.
    if (size < EXACT || Math.abs(value) > 7 * Number.EPSILON * size) return value > 0 ? 1 : value < 0 ? -1 : 0;
    return sideOf(this.planes[plane], this.rayAt(corner, true), this.budget);
  }

  rayAt(corner: number, isKept = false): IntegerVector {
    const { planes, walls } = this;
    if (this.sizes[corner] < EXACT) {
      const doubles = planes[0].doubles.slice();
      for (let j = 0; j < 4; j++) doubles[j] = this.points[4 * corner + j];
      return { doubles, large: null };
    }
    const at = 3 * corner;
    const cross =
      this.exact.get(corner) ??
      crossProduct(planes[walls[at]], planes[walls[at + 1]], planes[walls[at + 2]], this.budget);
    if (!cross) throw new Error('The walls of a corner are dependent');
    if (isKept) this.exact.set(corner, cross);
    return cross;
  }

  cut(plane: number): void {
    const { walls, ends, tested, bySecondWall } = this;
    if (this.waitsAt[plane] === NONE) return;
    const lost = [this.waitsAt[plane]];
    const facet: number[] = [];
    // For each lost corner, where the new ones on its edges begin.
    const near: number[] = [];
    tested[lost[0]] = ~plane;
    for (let k = 0; k < lost.length; k++) {
      const at = 3 * lost[k];
      near.push(facet.length);
      for (let i = 0; i < 3; i++) {
        const end = ends[at + i];
        if (tested[end] === ~plane) continue;
        if (tested[end] !== plane && this.side(plane, end) < 0) {
          tested[end] = ~plane;
          lost.push(end);
          continue;
        }
        tested[end] = plane;
        const second = walls[at + ((i + 1) % 3)];
        const corner = this.add(plane, second, walls[at + ((i + 2) % 3)]);
        let back = 3 * end;
        while (ends[back] !== lost[k]) back++;
        ends[back] = corner;
        ends[3 * corner] = end;
        bySecondWall[second] = corner;
        facet.push(corner);
      }
    }
    for (let k = 0; k < facet.length; k++) {
      const next = bySecondWall[walls[3 * facet[k] + 2]];
      ends[3 * facet[k] + 1] = next;
      ends[3 * next + 2] = facet[k];
    }
    this.budget.spend(20 * (lost.length + facet.length));
    for (let k = 0; k < lost.length; k++) this.remove(lost[k], plane, facet, near[k]);
  }

  private add(a: number, b: number, c: number): number {
    const { planes, walls, heights } = this;
    const corner = this.unused.pop() ?? this.count++;
    walls[3 * corner] = a;
    walls[3 * corner + 1] = b;
    walls[3 * corner + 2] = c;
    roundedCross(planes[a].doubles, planes[b].doubles, planes[c].doubles, this.points, 4 * corner);
    this.sizes[corner] = 32 * heights[a] * heights[b] * heights[c];
    this.tested[corner] = planes.length;
    this.firstWaiting[corner] = NONE;
    return corner;
  }

  private remove(corner: number, cut: number, facet: readonly number[], near: number): void {
    for (let plane = this.firstWaiting[corner]; plane !== NONE; ) {
      const next = this.nextWaiting[plane];
      if (plane !== cut) this.lodge(plane, facet, near);
      plane = next;
    }
    this.walls[3 * corner] = NONE;
    this.unused.push(corner);
    if (this.exact.size > 0) this.exact.delete(corner);
  }

  /** A plane that loses its corner and still cuts the solid cuts the new facet too, and likewise if it touches. */
  private lodge(plane: number, corners: readonly number[], first: number): void {
    let touches = false;
    let k = 0;
    for (; k < corners.length; k++) {
      const side = this.side(plane, corners[(first + k) % corners.length]);
      if (side < 0) break;
      touches ||= side === 0;
    }
    this.budget.spend(k + 1);
    const corner = k < corners.length ? corners[(first + k) % corners.length] : NONE;
    this.waitsAt[plane] = corner;
    if (corner !== NONE) {
      this.nextWaiting[plane] = this.firstWaiting[corner];
      this.firstWaiting[corner] = plane;
    } else if (touches) this.touching.push(plane);
  }
}
