import type { RuleResult } from '../../../analysis/compare.ts';
import { compareAcross } from '../../../analysis/compare-across.ts';
import { type GrowthPoint, goesOn, nextWork } from '../../../analysis/growth.ts';
import { findRule } from '../../../simplex/rules/list.ts';
import type { FamilyChoice } from '../../state/document/family.ts';
import { FIRST_SIZE } from '../../state/document/growth.ts';
import type { GrowthWorker } from '../../state/workers/growth.worker.ts';
import type { Pool } from '../../state/workers/pool.ts';
import { trialsOn } from '../../state/workers/trials.ts';

export interface GrowthRequest extends Omit<FamilyChoice, 'dimension'> {
  readonly rules: readonly string[];
  readonly to: number;
  readonly maxPivots: number;
}

/** The points of `growth`, from a pool. `onPoints` gets all so far, by rule and size whatever the order they came in. */
export async function grow(
  pool: Pool<GrowthWorker>,
  { family, parameters, rules, to, maxPivots }: GrowthRequest,
  onPoints: (points: GrowthPoint[]) => void,
): Promise<void> {
  const lines = rules.map((): (RuleResult & { dimension: number })[] => []);
  const total = rules.length * (to - FIRST_SIZE + 1);
  let done = 0;
  const climb = async (rule: string, line: number): Promise<void> => {
    for (let dimension = FIRST_SIZE, work = 0; dimension <= to; dimension++) {
      const member = { family, dimension, parameters };
      const trials = trialsOn(pool, (worker, seeds) => worker.trials(member, { rule, maxPivots }, seeds), work);
      const result = await compareAcross(findRule(rule), { maxPivots }, trials);
      lines[line].push({ ...result, dimension });
      done += goesOn(result) ? 1 : to - dimension + 1;
      onPoints(lines.flat().map((point) => ({ ...point, progress: done / total })));
      if (!goesOn(result)) return;
      work = nextWork(result, dimension);
    }
  };
  await Promise.all(rules.map(climb));
}
