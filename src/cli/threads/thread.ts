// What a helper thread runs.
import { parentPort, workerData } from 'node:worker_threads';
import type { SearchRequest } from '../../analysis/search/worst.ts';
import { type Plan, Walks } from './walks.ts';

export type Job =
  | { readonly kind: 'compare'; readonly plan: Plan; readonly shared: Int32Array }
  | { readonly kind: 'worst'; readonly request: SearchRequest & { readonly seed: number } };

async function run(job: Job): Promise<void> {
  if (job.kind === 'compare') {
    const walks = new Walks(job.plan, job.shared);
    for (let done = walks.runNext(); done; done = walks.runNext()) parentPort?.postMessage(done);
    return;
  }
  const { Searcher } = await import('./searcher.ts');
  const searcher = new Searcher(job.request);
  while (!searcher.record.finished) parentPort?.postMessage(searcher.advance());
}

void run(workerData);
