import { setImmediate as nextTurn } from 'node:timers/promises';
import { isFinal, type RuleResult, resultOf, type Trial, type Trials } from '../../analysis/compare.ts';
import { goesOn } from '../../analysis/growth.ts';
import { findRule } from '../../simplex/rules/list.ts';
import { Helpers } from './helpers.ts';
import type { Job } from './thread.ts';
import { type Done, type Plan, Walks } from './walks.ts';

/**
 * The results on each problem of the plan, without the rules that an earlier one has ended. Walks finish in any order
 * and are read in their own, so the results are those of one thread.
 */
export async function compareOnThreads(
  plan: Plan,
  threads: number,
  onProgress: (share: number) => void,
): Promise<RuleResult[][]> {
  const walks = new Walks(plan);
  const finished = new Map<number, Trials>();
  const job: Job = { kind: 'compare', plan, shared: walks.shared };
  const jobs = Array.from({ length: Math.min(threads, walks.count) - 1 }, () => job);
  const helpers = new Helpers<Done>(jobs, (done) => finished.set(...done));

  /** Works on whatever is next until this walk is in. */
  async function take(walk: number): Promise<Trials> {
    onProgress(walk / walks.count);
    for (;;) {
      const trials = finished.get(walk);
      finished.delete(walk);
      if (trials) return trials;
      helpers.startIfDue();
      const done = walks.runNext(() => helpers.startIfDue());
      if (done) finished.set(...done);
      if (helpers.areRunning) await (done ? nextTurn() : helpers.news());
      else if (!done) return walks.run(walk);
    }
  }

  try {
    return await resultsOf(plan, walks, take);
  } finally {
    helpers.stop();
  }
}

async function resultsOf(plan: Plan, walks: Walks, take: (walk: number) => Promise<Trials>): Promise<RuleResult[][]> {
  const rules = plan.rules.map(findRule);
  const ended = new Set<number>();
  const results: RuleResult[][] = [];
  for (let first = 0; first < walks.count; first += walks.round.length) {
    const here: RuleResult[] = [];
    let trials: Trial[] = [];
    for (const [k, { rule }] of walks.round.entries()) {
      if (ended.has(rule)) continue;
      const next = await take(first + k);
      if (!('reason' in next)) trials.push(...next);
      if (!isFinal(next) && walks.round[k + 1]?.rule === rule) continue;
      const result = resultOf(rules[rule], plan.options, 'reason' in next ? next : trials);
      if (!goesOn(result)) ended.add(rule);
      here.push(result);
      trials = [];
    }
    results.push(here);
  }
  return results;
}
