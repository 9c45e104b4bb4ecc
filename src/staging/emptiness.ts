import { type Conflict, conflictOf } from '../analysis/conflict.ts';
import { ZERO } from '../math/rational.ts';
import { constraintsOf } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import { drawableSubstitution } from '../problem/substitution.ts';
import { solveExactly } from '../simplex/exact/solve.ts';
import { settingsOf } from '../simplex/validate.ts';

/** The conflict to draw for a problem whose region is empty. Null where its constraints are no planes of a picture. */
export function conflictToDraw(problem: Problem): Conflict | null {
  const isSubstituted = problem.variables.length > 3;
  if (isSubstituted && !drawableSubstitution(problem)) return null;
  const objective = problem.objective ?? { sense: 'max', terms: [], constant: ZERO };
  // Phase I narrows the search to a few, and to those that the verdict names. It is by the default rule whatever the
  // user's is, so that the picture belongs to the problem alone.
  const { outcome } = solveExactly({ ...problem, objective }, settingsOf());
  const among = outcome.status === 'infeasible' ? outcome.conflict : [...constraintsOf(problem).keys()];
  // The picture lies within the equalities, so it can't leave one out.
  const fixed = isSubstituted ? problem.rows.flatMap(({ relation }, row) => (relation === '=' ? [row] : [])) : [];
  return conflictOf(problem, among, fixed);
}
