import { basisAt, lowestVertex } from './basis.ts';
import type { Budget } from './budget.ts';
import { HashIndex, hashOf, hashOfSet, NONE } from './hash-index.ts';
import { crossing, type IntegerVector, roughProduct, sideOf } from './integer-vector.ts';
import { type Basis, type ConeRay, fairSteps, inequalitiesOf, type PointedCone, sumOfWalls } from './rays.ts';
import { difference, union } from './sorted-sets.ts';
import type { Task } from './turns.ts';

/** Enumerates the smaller cone of the directions at a degenerate vertex. */
export type RaysOf = (cone: PointedCone, budget: Budget) => Task<{ readonly rays: readonly ConeRay[] }>;

interface Edge {
  readonly direction: IntegerVector;
  /** The planes that it runs along, ascending. */
  readonly tight: readonly number[];
}

interface Vertex extends ConeRay {
  /** One for each edge, with a gap until its other end is found. */
  neighbours: Vertex[];
  /** Null if it is simple: then edge i leaves the plane tight[i] and keeps the others. */
  edges: readonly Edge[] | null;
  /** Its own if it is degenerate, and else that of the vertex from which it was found. Null once it is done with. */
  basis: Basis | null;
}

/**
 * Searches the edge graph breadth first. Each vertex files its edges under their planes as soon as it is found, so an edge
 * between two known vertices needs no arithmetic, and every ratio test finds something new.
 */
export function* byPivoting(cone: PointedCone, budget: Budget, raysOf: RaysOf): Task<ConeRay[]> {
  const level = cone.infinity === null ? sumOfWalls(cone) : cone.planes[cone.infinity];
  const first = yield* lowestVertex(cone, level, null, budget);
  return first ? yield* new Search(cone, budget, raysOf).run(first.point, first.basis) : [];
}

class Search {
  private readonly planes: readonly IntegerVector[];
  private readonly inequalities: readonly number[];
  private readonly dimension: number;
  private readonly budget: Budget;
  private readonly raysOf: RaysOf;
  private readonly vertices: Vertex[] = [];
  /** By their planes. */
  private readonly raysAtInfinity = new Map<string, Vertex>();
  /** For each edge the vertex that filed it, and its place there. */
  private readonly filed = new HashIndex();
  /** The planes that the vertex in hand is not on, and roughly how far it is from each. */
  private loose: readonly number[] = [];
  private readonly slacks: Float64Array;
  /** The planes that seem to be no facets. With none in its basis, a vertex that they only touch is as good as simple. */
  private readonly spare: Uint8Array;

  constructor(cone: PointedCone, budget: Budget, raysOf: RaysOf) {
    this.planes = cone.planes;
    this.inequalities = inequalitiesOf(cone);
    this.dimension = cone.start.walls.length - 1;
    this.budget = budget;
    this.raysOf = raysOf;
    this.slacks = new Float64Array(this.inequalities.length);
    this.spare = new Uint8Array(cone.planes.length);
  }

  *run(point: IntegerVector, start: Basis): Task<ConeRay[]> {
    const { planes, vertices, budget, dimension } = this;
    const earnings = fairSteps(dimension + 1);
    const tight = this.inequalities.filter((k) => sideOf(planes[k], point, budget) === 0);
    yield* this.add(vertexAt(point, tight), start);
    for (let next = 0; next < vertices.length; next++) {
      const vertex = vertices[next];
      let basis: Basis | null = null;
      for (let i = 0; i < vertex.neighbours.length; i++) {
        if (vertex.neighbours[i]) continue;
        basis ??= this.takeUp(vertex, vertex.basis ?? start);
        const end = this.follow(vertex, i, basis);
        if (!end) continue;
        yield* this.add(end, basis);
        yield earnings;
      }
      vertex.basis = null;
    }
    return vertices.concat([...this.raysAtInfinity.values()]);
  }

  private *add(vertex: Vertex, near: Basis): Task<void> {
    const { tight } = vertex;
    vertex.basis = near;
    if (tight.length > this.dimension) {
      vertex.basis = basisAt(tight, near, this.planes, this.spare, this.budget);
      vertex.edges = this.edgesOfBasis(tight, vertex.basis) ?? (yield* this.edgesAt(tight, vertex.basis));
    }
    this.file(vertex);
  }

  /** Null unless the other planes cut nothing off the basis's cone. */
  private edgesOfBasis(tight: readonly number[], { walls, rays }: Basis): Edge[] | null {
    const edges = rays.map((direction) => ({ direction, tight: [] as number[] }));
    this.budget.spend(rays.length * (10 + tight.length));
    for (const plane of tight) {
      const own = walls.indexOf(plane);
      for (let j = 0; j < rays.length; j++) {
        const side = own < 0 ? sideOf(this.planes[plane], rays[j], this.budget) : Number(j === own);
        if (side < 0) return null;
        if (side === 0) edges[j].tight.push(plane);
      }
    }
    return edges;
  }

  private *edgesAt(tight: readonly number[], { walls, rays }: Basis): Task<Edge[]> {
    const planes = tight.map((k) => this.planes[k]);
    const start = { walls: walls.map((wall) => tight.indexOf(wall)), rays };
    const cuts = [...tight.keys()].filter((k) => !walls.includes(tight[k]));
    const cone = yield* this.raysOf({ planes, start, cuts, infinity: null }, this.budget);
    const counts = tight.map(() => 0);
    for (const ray of cone.rays) for (const k of ray.tight) counts[k]++;
    const least = Math.min(this.dimension, cone.rays.length) - 1;
    for (let k = 0; k < tight.length; k++) if (counts[k] < least) this.spare[tight[k]] = 1;
    return cone.rays.map(({ doubles, large, tight: along }) => ({
      direction: { doubles, large },
      tight: along.map((k) => tight[k]),
    }));
  }

  /** Joins a new vertex to all its neighbours so far, and leaves its other edges for the later ones to find. */
  private file(vertex: Vertex): void {
    const { filed, vertices, budget } = this;
    const { tight, edges } = vertex;
    const degree = edges ? edges.length : tight.length;
    const all = hashOfSet(tight);
    vertex.index = vertices.length;
    vertices.push(vertex);
    vertex.neighbours = new Array<Vertex>(degree);
    for (let i = 0; i < degree; i++) {
      const hash = edges ? hashOfSet(edges[i].tight) : all ^ hashOf(tight[i]);
      let entry = filed.first(hash);
      while (entry !== NONE && !this.join(vertex, i, vertices[filed.item(entry)], filed.part(entry)))
        entry = filed.next(entry);
      if (entry === NONE) filed.add(hash, vertex.index, i);
    }
    budget.spend(100 + degree * (12 + (tight.length >> 2)));
    budget.hold('vertices', vertices.length + this.raysAtInfinity.size);
    budget.hold('edges', filed.size);
  }

  /** If edge i of one is edge j of the other. */
  private join(one: Vertex, i: number, other: Vertex, j: number): boolean {
    const a = one.edges ? one.edges[i].tight : one.tight;
    const b = other.edges ? other.edges[j].tight : other.tight;
    const skipA = one.edges ? a.length : i;
    const skipB = other.edges ? b.length : j;
    const count = one.edges ? a.length : a.length - 1;
    if (count !== (other.edges ? b.length : b.length - 1)) return false;
    for (let k = 0; k < count; k++) if (a[k < skipA ? k : k + 1] !== b[k < skipB ? k : k + 1]) return false;
    one.neighbours[i] = other;
    other.neighbours[j] = one;
    return true;
  }

  /** Prepares for the ratio tests at a vertex, and gives its basis. */
  private takeUp(vertex: Vertex, near: Basis): Basis {
    const { planes, slacks } = this;
    const loose = difference(this.inequalities, vertex.tight);
    for (let k = 0; k < loose.length; k++) slacks[k] = roughProduct(planes[loose[k]], vertex);
    this.loose = loose;
    return vertex.edges ? near : basisAt(vertex.tight, near, planes, this.spare, this.budget);
  }

  /** The vertex at the other end of edge i, or null if it has none. */
  private follow(vertex: Vertex, i: number, { walls, rays }: Basis): Vertex | null {
    const { planes, loose, budget } = this;
    const direction = vertex.edges ? vertex.edges[i].direction : rays[walls.indexOf(vertex.tight[i])];
    // Doubles only guess where to stop. Exact tests then pull the end back to any plane that it is beyond.
    let stop = this.roughRatioTest(direction);
    let end = stop === NONE ? direction : crossing(planes[stop], vertex, direction, budget);
    let reached: number[] = [];
    for (let k = 0; k < loose.length; k++) {
      const side = loose[k] === stop ? 0 : sideOf(planes[loose[k]], end, budget);
      if (side === 0) reached.push(loose[k]);
      if (side >= 0) continue;
      stop = loose[k];
      end = crossing(planes[stop], vertex, direction, budget);
      reached = [stop];
    }
    const tight = union(vertex.edges ? vertex.edges[i].tight : vertex.tight, reached, vertex.edges ? NONE : i);
    if (stop !== NONE) return vertexAt(end, tight);
    const ray = this.raysAtInfinity.get(tight.join()) ?? vertexAt(end, tight);
    this.raysAtInfinity.set(tight.join(), ray);
    vertex.neighbours[i] = ray;
    return null;
  }

  /** A plane that the direction does run into, and probably the first. */
  private roughRatioTest(direction: IntegerVector): number {
    const { planes, loose, slacks, budget } = this;
    let stop = NONE;
    let least = Number.POSITIVE_INFINITY;
    for (let k = 0; k < loose.length; k++) {
      const rate = roughProduct(planes[loose[k]], direction);
      if (!(rate < 0 && slacks[k] / -rate < least)) continue;
      stop = loose[k];
      least = slacks[k] / -rate;
    }
    budget.spend(loose.length * (1 + (direction.doubles.length >> 2)));
    return stop !== NONE && sideOf(planes[stop], direction, budget) < 0 ? stop : NONE;
  }
}

const vertexAt = ({ doubles, large }: IntegerVector, tight: number[]): Vertex => ({
  doubles,
  large,
  tight,
  neighbours: [],
  index: NONE,
  edges: null,
  basis: null,
});
