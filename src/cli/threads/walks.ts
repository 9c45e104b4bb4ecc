import { type CompareOptions, isFinal, seedsOf, type Trials, trialsOf } from '../../analysis/compare.ts';
import type { Sizes } from '../../analysis/growth.ts';
import { generate } from '../../problem/families/list.ts';
import type { Problem } from '../../problem/problem.ts';
import { findRule } from '../../simplex/rules/list.ts';

/** A comparison as plain data: these rules on one problem, or on each size of a family. */
export interface Plan {
  readonly subject: { readonly problem: Problem } | (Sizes & { readonly family: string });
  readonly rules: readonly string[];
  readonly options: CompareOptions;
}

/** A walk by its number, with its one trial or the rule's refusal. */
export type Done = readonly [walk: number, trials: Trials];

const NEXT = 0;
const NO_END = 2 ** 31 - 1;
const UNWANTED = new Error('An earlier walk has ended this rule.');

/** The walks of a plan, numbered by size, then rule, then seed. Each thread takes the next that none has taken. */
export class Walks {
  /** Memory of all threads: the next walk to take, then for each rule the last walk that may be wanted. */
  readonly shared: Int32Array;
  /** The walks on one problem. */
  readonly round: readonly { readonly rule: number; readonly seed: number }[];
  readonly count: number;
  private readonly plan: Plan;
  private latest: { readonly size: number; readonly problem: Problem } | null = null;

  constructor(plan: Plan, shared?: Int32Array) {
    const { subject, rules, options } = plan;
    this.plan = plan;
    this.shared = shared ?? new Int32Array(new SharedArrayBuffer(4 * (1 + rules.length))).fill(NO_END, 1);
    this.round = rules.flatMap((name, rule) => seedsOf(findRule(name), options).map((seed) => ({ rule, seed })));
    this.count = this.round.length * ('problem' in subject ? 1 : subject.to - subject.from + 1);
  }

  /** Null when all are taken. `meanwhile` is called every so often during a long walk. */
  runNext(meanwhile?: () => void): Done | null {
    const { shared, round } = this;
    for (let walk = Atomics.add(shared, NEXT, 1); walk < this.count; walk = Atomics.add(shared, NEXT, 1)) {
      const end = 1 + round[walk % round.length].rule;
      const isWanted = (): boolean => walk <= Atomics.load(shared, end);
      if (!isWanted()) continue;
      try {
        const trials = this.run(walk, () => {
          meanwhile?.();
          if (!isWanted()) throw UNWANTED;
        });
        // Losing a race here leaves a later end, which only costs work.
        if (isFinal(trials) && isWanted()) Atomics.store(shared, end, walk);
        return [walk, trials];
      } catch {
        // If the walk is wanted, the main thread repeats it and meets the error in its turn.
        if (isWanted()) Atomics.store(shared, end, walk);
      }
    }
    return null;
  }

  run(walk: number, onProgress?: () => void): Trials {
    const { plan, round } = this;
    const { rule, seed } = round[walk % round.length];
    const problem = this.problemAt(Math.floor(walk / round.length));
    return trialsOf(problem, { ...plan.options, rule: plan.rules[rule] }, [seed], onProgress);
  }

  private problemAt(step: number): Problem {
    const { subject } = this.plan;
    if ('problem' in subject) return subject.problem;
    const size = subject.from + step;
    if (this.latest?.size !== size) this.latest = { size, problem: generate(subject.family, size, subject.parameters) };
    return this.latest.problem;
  }
}
