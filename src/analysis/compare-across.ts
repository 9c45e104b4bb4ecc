import type { PivotRule } from '../simplex/rules/rule.ts';
import {
  type CompareOptions,
  isFinal,
  type RuleResult,
  resultOf,
  seedsOf,
  type Trial,
  type Trials,
} from './compare.ts';

/** Has `trialsOf` run on some thread. It may give null instead if, when its turn comes, it is no longer wanted. */
export type RunTrials = (seeds: readonly number[], isWanted: () => boolean) => Promise<Trials | null>;

/** Quick walks travel together, since a message costs more than they do. */
const BATCH_MS = 20;

/** What `compare` gives for the rule, with its seeds dealt out to threads. Their number and pace change nothing but times. */
export async function compareAcross(rule: PivotRule, options: CompareOptions, run: RunTrials): Promise<RuleResult> {
  const [seed, ...others] = seedsOf(rule, options);
  const first = (await run([seed], () => true)) ?? [];
  if ('reason' in first || isFinal(first)) return resultOf(rule, options, first);

  const size = Math.ceil(BATCH_MS / Math.max(first[0].milliseconds, 0.1));
  let lastWanted = Number.POSITIVE_INFINITY;
  const batches = await Promise.all(
    Array.from({ length: Math.ceil(others.length / size) }, async (_, k) => {
      const batch = await run(others.slice(k * size, (k + 1) * size), () => k <= lastWanted);
      if (batch && isFinal(batch)) lastWanted = Math.min(lastWanted, k);
      return batch ?? [];
    }),
  );
  const trials: Trial[] = [...first];
  for (const batch of batches.slice(0, lastWanted + 1)) {
    if ('reason' in batch) return resultOf(rule, options, batch);
    trials.push(...batch);
  }
  return resultOf(rule, options, trials);
}
