import { pivotsBefore, tryPivot } from '../../../analysis/by-hand.ts';
import { type NormalCone, normalConeAt } from '../../../analysis/duality/cone.ts';
import { type DualSolution, dualSolutionAt } from '../../../analysis/duality/dual-solution.ts';
import { type Attempt, attempt } from '../../../problem/failure.ts';
import type { HandPivot } from '../../../simplex/options.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { stepOf } from '../../../staging/steps.ts';

// What takes another solve or replay. The page calls these itself for a light walk, and asks its worker for the rest.

export interface Duality {
  readonly index: number;
  readonly cone: NormalCone | null;
  readonly dual: DualSolution | null;
}

export function dualityAt(walk: Walk, index: number): Duality {
  const step = stepOf(walk, index);
  return { index, cone: normalConeAt(walk, step), dual: dualSolutionAt(walk, step) };
}

/** The walk's first `index` pivots as pivots by hand, and then `pivot` if it can be made. */
export function handPivots(walk: Walk, index: number, pivot?: HandPivot): Attempt<readonly HandPivot[]> {
  if (!pivot) return attempt(() => pivotsBefore(walk, index));
  const trial = tryPivot(walk, index, pivot);
  return trial.ok ? { ok: true, value: trial.value.pivots } : trial;
}
