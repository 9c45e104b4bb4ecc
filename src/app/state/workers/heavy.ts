import { bitLength } from '../../../math/rational.ts';
import { engineWalk } from '../../../simplex/engine-walk.ts';
import type { ExactLog } from '../../../simplex/exact/log.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { stepOf } from '../../../staging/steps.ts';

const CELLS = { alwaysLight: 200, revised: 4000, alwaysHeavy: 10_000 };
/** In updates of a cell that a double holds: about a frame's worth. */
const MOST_WORK = 2e6;
/** Reducing a cell to lowest terms costs about as much as this many updates. */
const TABULATING = 20;

/** Replaying a step would hold the page up. It goes by size and not by a clock, so it is the same on every machine. */
export function isHeavy(walk: Walk): boolean {
  const cells = (walk.problem.rows.length + 1) * (walk.problem.variables.length + 1);
  if (cells <= CELLS.alwaysLight) return false;
  if (cells > CELLS.alwaysHeavy) return true;
  if (walk.options.engine === 'revised') return cells > CELLS.revised;
  const { interval } = engineWalk(walk).log as ExactLog;
  const updates = cells * (Math.min(interval, walk.pivots) + TABULATING);
  if (updates > MOST_WORK) return true;
  // An entry is about as long as the determinant, and a product of two must fit a double to be quick.
  const { tableau } = stepOf(walk, Math.ceil(walk.pivots / 2));
  const bits = tableau ? bitLength(tableau.denominator) : Number.POSITIVE_INFINITY;
  return bits > 26 && updates * (60 + (bits / 64) ** 2) > MOST_WORK;
}
