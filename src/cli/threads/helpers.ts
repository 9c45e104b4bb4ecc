import { availableParallelism, totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { warn } from '../output.ts';
import type { Job } from './thread.ts';

/** In milliseconds. A job that is done sooner would be done before another thread had loaded. */
const ALONE = 150;
const BYTES_A_THREAD = 2 ** 27;

/** One for each core, as far as half the memory holds threads that each need this much for their problem. */
export function threadsFor(bytes = 0): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(memory / 2 / (BYTES_A_THREAD + bytes))));
}

/** Threads that join the main one in a job, once that has proved long. The job must be able to end without them. */
export class Helpers<Message> {
  private readonly waiting: Job[];
  private readonly onMessage: (message: Message) => void;
  private readonly running = new Set<Worker>();
  private readonly due = performance.now() + ALONE;
  private hasFailed = false;
  private wake = (): void => {};

  constructor(jobs: readonly Job[], onMessage: (message: Message) => void) {
    this.waiting = [...jobs];
    this.onMessage = onMessage;
  }

  get areRunning(): boolean {
    return this.running.size > 0;
  }

  /** Call it often. They start even while the main thread is busy. */
  startIfDue(): void {
    if (this.waiting.length === 0 || performance.now() < this.due) return;
    try {
      for (const job of this.waiting.splice(0)) this.start(job);
    } catch (error) {
      this.noteFailure(error);
    }
  }

  /** Until one of them sends a message, or ends. */
  news(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  stop(): void {
    for (const worker of this.running) void worker.terminate();
  }

  private start(job: Job): void {
    // The build puts thread.js beside this file's chunk.
    const worker = new Worker(new URL('./thread.js', import.meta.url), { workerData: job, execArgv: [] });
    this.running.add(worker);
    worker.on('message', (message: Message) => {
      this.onMessage(message);
      this.wake();
    });
    worker.on('error', (error) => this.noteFailure(error));
    worker.on('exit', () => {
      this.running.delete(worker);
      this.wake();
    });
  }

  private noteFailure(error: unknown): void {
    const cause = error instanceof Error ? error.message : `${error}`;
    if (!this.hasFailed) warn(`note: A thread failed, and the work goes on without it: ${cause}`);
    this.hasFailed = true;
  }
}
