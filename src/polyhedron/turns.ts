import type { Budget } from './budget.ts';

/** Work that pauses now and then, so that other work can have a turn. It yields the steps that it has earned by results. */
export type Task<T> = Generator<number, T, undefined>;

export function finished<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

export interface Entry<T> {
  /** Null gives up. */
  readonly task: Task<T | null>;
  /** The steps that it lets the others take before its first turn. */
  readonly delay: number;
}

/**
 * The result of the task that ends first. The turn always goes to the one that has spent least beyond what it has earned,
 * so the whole costs a small multiple of the best, and a task that keeps earning runs alone. One must never give up.
 */
export function* firstOf<T>(entries: readonly Entry<T>[], budget: Budget): Task<T> {
  const running = entries.map(({ task, delay }) => ({ task, debt: delay }));
  for (;;) {
    let next = 0;
    for (let k = 1; k < running.length; k++) if (running[k].debt < running[next].debt) next = k;
    const before = budget.spent;
    const step = running[next].task.next();
    if (!step.done) running[next].debt += budget.spent - before - step.value;
    else if (step.value === null) running.splice(next, 1);
    else return step.value;
    yield 0;
  }
}
