import { copiesOf } from '../problem/families/copies.ts';
import { counterOf } from '../problem/families/counter.ts';
import { cubePairs } from '../problem/families/cube-pairs.ts';
import { towerOf } from '../problem/families/tower.ts';
import { unshaken } from '../problem/families/unshaken.ts';
import type { Problem } from '../problem/problem.ts';
import type { Engine } from '../simplex/options.ts';

// Exact numbers grow with the size of a basis's dense part, so a long, thin problem stays exact.
const EXACT_RANK = 40;
const EXACT_ENTRIES = 100_000;
const LARGEST_CUBE = 100;

const isCube = (problem: Problem): boolean =>
  problem.variables.length <= LARGEST_CUBE && cubePairs(unshaken(problem) ?? problem) !== null;

function once(ask: (problem: Problem) => boolean): (problem: Problem) => boolean {
  const known = new WeakMap<Problem, boolean>();
  return (problem) => {
    const answer = known.get(problem) ?? ask(problem);
    known.set(problem, answer);
    return answer;
  };
}

/** Too large for its tableau to come first. A cube never is. */
export const isLarge = once((problem) => {
  const [m, n] = [problem.rows.length, problem.variables.length];
  return (Math.min(m, n) > EXACT_RANK || m * n > EXACT_ENTRIES) && !isCube(problem);
});

/** Its walk is shown as bits: it is a counter, or a cube under repeated columns. */
export const hasBits = once((problem) => counterOf(problem) !== null || copiesOf(problem) !== null);

/** The point of a worst case is the exact path from the origin, which the revised engine would cut short. */
const isWorstCase = once((problem) => hasBits(problem) || towerOf(unshaken(problem) ?? problem) !== null);

export const engineFor = (problem: Problem): Engine =>
  isLarge(problem) && !isWorstCase(problem) ? 'revised' : 'exact';
