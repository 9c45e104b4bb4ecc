export const spawnWriteWorker = (): Worker =>
  new Worker(new URL('./write.worker.ts', import.meta.url), { type: 'module' });
