import { enumerate } from '../polyhedron/enumerate.ts';
import type { Problem } from '../problem/problem.ts';
import { drawableSubstitution } from '../problem/substitution.ts';
import { conflictToDraw } from './emptiness.ts';
import { type DrawnEnumeration, polyhedronOf } from './solved.ts';

// Tighter than those of `pivotwalk vertices`: the page enumerates at every keystroke, and could not draw more.
const LIMITS = { variables: 12, vertices: 60_000, work: 3e7 };
/** Those of a cube of 12 dimensions. A projection shows every edge, and with more it is one blot. */
const PROJECTED_EDGES = 25_000;

export function enumerateToDraw(problem: Problem): DrawnEnumeration {
  const { length: variables } = problem.variables;
  const isWhole = variables <= 3 || drawableSubstitution(problem);
  const enumeration = enumerate(problem, isWhole ? { ...LIMITS, variables } : { ...LIMITS, edges: PROJECTED_EDGES });
  return polyhedronOf({ enumeration })?.dimension === -1
    ? { ...enumeration, conflict: conflictToDraw(problem) }
    : enumeration;
}
