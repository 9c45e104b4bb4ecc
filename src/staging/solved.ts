import type { Conflict } from '../analysis/conflict.ts';
import { enumerate } from '../polyhedron/enumerate.ts';
import type { Enumeration, Polyhedron } from '../polyhedron/polyhedron.ts';
import type { Constraint } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import { drawableSubstitution } from '../problem/substitution.ts';
import type { Replay, TrailPoint } from '../simplex/step.ts';
import type { Walk } from '../simplex/walk.ts';
import { conflictToDraw } from './emptiness.ts';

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

// Tighter than those of `pivotwalk vertices`: the page enumerates at every keystroke, and could not draw more.
const LIMITS = { variables: 12, vertices: 60_000, work: 3e7 };

export function enumerateToDraw(problem: Problem): DrawnEnumeration {
  const enumeration = enumerate(
    problem,
    drawableSubstitution(problem) ? { ...LIMITS, variables: problem.variables.length } : LIMITS,
  );
  return polyhedronOf({ enumeration })?.dimension === -1
    ? { ...enumeration, conflict: conflictToDraw(problem) }
    : enumeration;
}

const COORDINATES = 250_000;

/** Every step of the largest cube that can be drawn, and fewer where each point has many coordinates. */
export const trailOf = (walk: Walk, steps: Replay): TrailPoint[] =>
  steps.trail({ most: Math.max(64, Math.min(2048, Math.floor(COORDINATES / walk.problem.variables.length))) });
