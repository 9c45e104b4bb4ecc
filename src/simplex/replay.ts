import { engineWalk } from './engine-walk.ts';
import type { ExactLog } from './exact/log.ts';
import { replayExactly } from './exact/replay.ts';
import { PresolvedReplay } from './presolve/replay.ts';
import type { PresolvedLog } from './presolve/solve.ts';
import { type FactorPatterns, revisedPatterns } from './revised/patterns.ts';
import { replayRevised } from './revised/replay.ts';
import type { RevisedLog } from './revised/run.ts';
import type { Replay } from './step.ts';
import type { Walk } from './walk.ts';

export function replay(walk: Walk): Replay {
  const made = engineWalk(walk);
  const inner =
    walk.options.engine === 'exact' ? replayExactly(made as Walk<ExactLog>) : replayRevised(made as Walk<RevisedLog>);
  return walk.options.presolve ? new PresolvedReplay(walk as Walk<PresolvedLog>, inner) : inner;
}

/** Gives the nonzero patterns of any step's basis and its factors; null for the exact engine, which has no factors. */
export const factorPatterns = (walk: Walk): ((step: number) => FactorPatterns) | null =>
  walk.options.engine === 'revised' ? revisedPatterns(engineWalk(walk) as Walk<RevisedLog>) : null;
