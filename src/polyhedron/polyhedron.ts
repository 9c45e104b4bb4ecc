import type { Vector } from '../math/vector.ts';
import type { EnumerationLimits } from './budget.ts';

// Constraints are indices into constraintsOf(problem).

export interface Vertex {
  readonly point: Vector;
  /** Every constraint that holds with equality here, ascending. */
  readonly tight: readonly number[];
}

export interface Facet {
  /** The constraints that cut out this facet: several when rows repeat. */
  readonly constraints: readonly number[];
  /**
   * For a solid in 3D, counter-clockwise as seen from outside.
   * An unbounded facet's chain runs from its incoming ray to its outgoing one.
   */
  readonly vertices: readonly number[];
  readonly rays: readonly number[];
}

export interface Polyhedron {
  /** The number of variables. */
  readonly ambient: number;
  /** −1 when empty. */
  readonly dimension: number;
  /** When there are lines these are no true vertices, but one point of each minimal face. */
  readonly vertices: readonly Vertex[];
  /** The extreme rays modulo the lines, each direction once. */
  readonly rays: readonly Vector[];
  /** A basis of the lineality space. */
  readonly lines: readonly Vector[];
  readonly edges: readonly (readonly [number, number])[];
  readonly unboundedEdges: readonly { readonly vertex: number; readonly ray: number }[];
  readonly facets: readonly Facet[];
  /** The constraints that are tight on the whole polyhedron. */
  readonly equalities: readonly number[];
  /** Rows that can all be dropped together without changing the polyhedron. */
  readonly redundant: readonly number[];
}

export type Enumeration =
  | { readonly status: 'enumerated'; readonly polyhedron: Polyhedron }
  | { readonly status: 'too-large'; readonly reason: string; readonly limit?: keyof EnumerationLimits };
