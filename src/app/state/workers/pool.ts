import type { Remote } from 'comlink';
import type { Attempt, Failure } from '../../../problem/failure.ts';
import { type Client, createClient } from './client.ts';

export interface Pool<Api> {
  /** Queues the work behind all that costs no more. It fails if its worker does. */
  run<T>(compute: (worker: Remote<Api>) => Promise<Attempt<T>>, cost?: number): Promise<Attempt<T>>;
  /** Drops all work, whose promises then never settle. The workers stay for what comes next. */
  clear(): void;
  /** Clears, and ends the workers. */
  close(): void;
}

interface Queued<Api> {
  readonly cost: number;
  readonly work: (worker: Remote<Api>) => Promise<Attempt<unknown>>;
  readonly settle: (result: Attempt<never>) => void;
}

// Starting a worker costs more than a small race, so one works alone until the queue has had to wait this long.
const ALONE_MS = 100;

/** Up to one worker a core. */
export function createPool<Api>(spawn: () => Worker, size = navigator.hardwareConcurrency || 1): Pool<Api> {
  const clients = Array.from({ length: size }, () => createClient<Api>(spawn));
  const working = new Map<Client<Api>, Queued<Api>>();
  let queue: Queued<Api>[] = [];
  let hired = 1;
  let hiring: ReturnType<typeof setTimeout> | undefined;

  function deal(): void {
    for (const client of clients.slice(0, hired)) {
      const next = working.has(client) ? undefined : queue.shift();
      if (next) start(client, next);
    }
    if (working.size === 0) stopHiring();
    else if (queue.length > 0 && hired < size) hiring ??= setTimeout(hireAll, ALONE_MS);
  }

  function start(client: Client<Api>, queued: Queued<Api>): void {
    const finish = (result: Attempt<unknown>): void => {
      if (working.get(client) !== queued) return;
      working.delete(client);
      queued.settle(result as Attempt<never>);
      deal();
    };
    working.set(client, queued);
    client.run(
      async (worker) => finish(await queued.work(worker)),
      (failure: Failure) => finish({ ok: false, failure }),
    );
  }

  function hireAll(): void {
    hired = size;
    deal();
  }

  function stopHiring(): void {
    clearTimeout(hiring);
    hiring = undefined;
  }

  function clear(): void {
    // A job in their place ends those that go on for long, and spares a worker that is nearly done.
    for (const client of working.keys())
      client.run(
        async () => {},
        () => {},
      );
    working.clear();
    queue = [];
    stopHiring();
  }

  return {
    run: (work, cost = 0) =>
      new Promise((settle) => {
        queue.splice(queue.findLastIndex((other) => other.cost <= cost) + 1, 0, { cost, work, settle });
        deal();
      }),
    clear,
    close(): void {
      clear();
      for (const client of clients) client.close();
      hired = 1;
    },
  };
}

/** The value of a pool's work, for a caller that catches its failure. */
export function resultOrThrow<T>(result: Attempt<T>): T {
  if (result.ok) return result.value;
  throw new Error(result.failure.message);
}
