import { enumerate } from '../polyhedron/enumerate.ts';
import type { Problem } from '../problem/problem.ts';
import { drawableSubstitution } from '../problem/substitution.ts';
import { conflictToDraw } from './emptiness.ts';
import { type DrawnEnumeration, polyhedronOf } from './solved.ts';

// Tighter than those of `pivotwalk vertices`: the page enumerates at every keystroke, and could not draw more.
const LIMITS = { variables: 12, vertices: 60_000, edges: 100_000, work: 3e7 };

export function enumerateToDraw(problem: Problem): DrawnEnumeration {
  const enumeration = enumerate(
    problem,
    drawableSubstitution(problem) ? { ...LIMITS, variables: problem.variables.length } : LIMITS,
  );
  return polyhedronOf({ enumeration })?.dimension === -1
    ? { ...enumeration, conflict: conflictToDraw(problem) }
    : enumeration;
}
