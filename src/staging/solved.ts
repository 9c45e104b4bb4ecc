import type { Conflict } from '../analysis/conflict.ts';
import type { Enumeration, Polyhedron } from '../polyhedron/polyhedron.ts';
import type { Constraint } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import type { Replay, TrailPoint } from '../simplex/step.ts';
import type { Walk } from '../simplex/walk.ts';

/** An empty region comes with the conflict that is drawn in its place. */
export type DrawnEnumeration = Enumeration & { readonly conflict?: Conflict | null };

/** What a picture is made from. */
export interface Solved {
  readonly problem: Problem;
  readonly constraints: readonly Constraint[];
  readonly enumeration: DrawnEnumeration;
  /** Null without an objective, and when the solve was cancelled or refused. */
  readonly walk: Walk | null;
  /** Every step of the walk, or a sample of a long one. */
  readonly trail: readonly TrailPoint[];
  /** The problem as written, when this is a node or has cuts. */
  readonly whole: Solved | null;
}

export const polyhedronOf = ({ enumeration }: Pick<Solved, 'enumeration'>): Polyhedron | null =>
  enumeration.status === 'enumerated' ? enumeration.polyhedron : null;

/** A student who is still pivoting has yet to find out that the region is empty. */
export const isPivoting = ({ walk }: Solved): boolean => walk?.outcome.status === 'paused';

const COORDINATES = 250_000;

/** Every step of the largest cube that can be drawn, and fewer where each point has many coordinates. */
export const trailOf = (walk: Walk, steps: Replay): TrailPoint[] =>
  steps.trail({ most: Math.max(64, Math.min(2048, Math.floor(COORDINATES / walk.problem.variables.length))) });
