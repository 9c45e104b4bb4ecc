import type { Attempt } from '../../../problem/failure.ts';
import { createClient } from './client.ts';
import type { Compute } from './use-computed.ts';

/** The result of `compute` from a worker that ends with it. On `signal` it ends at once, and the promise is rejected. */
export function askOnce<T, Api>(
  spawn: () => Worker,
  compute: Compute<T, Api>,
  signal?: AbortSignal,
): Promise<Attempt<T>> {
  const client = createClient<Api>(spawn);
  return new Promise<Attempt<T>>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason));
    client.run(
      async (worker) => resolve(await compute(worker)),
      (failure) => resolve({ ok: false, failure }),
    );
  }).finally(client.close);
}
