import { writeProblem } from '../formats/write.ts';
import { howMany } from '../math/format.ts';
import { print, showProgress, warn } from './output.ts';
import { Helpers, threadsFor } from './threads/helpers.ts';
import { Searcher, type SearchRecord } from './threads/searcher.ts';
import type { Job } from './threads/thread.ts';

interface WorstFlags {
  readonly rule: string;
  readonly dim: number;
  readonly rows?: number;
  readonly seconds: number;
  readonly tries?: number;
  readonly seed: number;
  readonly threads?: number;
}

/** So far apart that runs with neighbouring seeds share no search. */
const SEED_STEP = 1_000_000;

export async function runWorst({ rule, dim, rows = dim, seconds, tries, seed, threads }: WorstFlags): Promise<void> {
  const request = { rule, variables: dim, rows, seed };
  const own = new Searcher(request);
  // A timed run has a search on each core. With --tries there is one, so that the result is the same on any machine.
  const jobs = Array.from(
    { length: tries === undefined ? (threads ?? threadsFor()) - 1 : 0 },
    (_, k): Job => ({ kind: 'worst', request: { ...request, seed: (seed + (k + 1) * SEED_STEP) % 2 ** 52 } }),
  );
  const others = new Map<number, SearchRecord>();
  const helpers = new Helpers<SearchRecord>(jobs, (record) => others.set(record.seed, record));
  const leader = (): SearchRecord => [...others.values()].reduce(better, own.record);
  const deadline = performance.now() + 1000 * seconds;
  let isInterrupted = false;
  process.once('SIGINT', () => {
    isInterrupted = true;
  });
  const goesOn = (): boolean => (tries === undefined ? performance.now() < deadline : own.record.tries < tries);
  try {
    while (!own.record.finished && !isInterrupted && goesOn()) {
      helpers.startIfDue();
      own.advance((tries ?? Number.POSITIVE_INFINITY) - own.record.tries);
      showProgress(`${leader().best.pivots} of at most ${own.record.ceiling} pivots; Ctrl+C prints the best so far`);
      // Lets signals and messages through.
      await new Promise(setImmediate);
    }
  } finally {
    helpers.stop();
  }
  const found = leader();
  const pivots = howMany(found.best.pivots, 'pivot');
  warn(`${pivots} of at most ${found.ceiling}. To find it again: --seed ${found.seed} --tries ${found.tries}`);
  return print([writeProblem(found.best.problem, 'text')]);
}

const better = (a: SearchRecord, b: SearchRecord): SearchRecord =>
  b.best.pivots > a.best.pivots || (b.finished && !a.finished) ? b : a;
