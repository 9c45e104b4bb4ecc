import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { leanThree } from './scripts/lean-three.ts';
import { sharedWorker } from './scripts/shared-worker.ts';
import { standalone } from './scripts/standalone.ts';

// V8 folds a `const` into the code that reads it, and not a `var`, which tells in the engines' loops.
const output = { topLevelVar: false };

export default defineConfig({
  base: './',
  plugins: [react(), leanThree(), sharedWorker(), standalone()],
  // What the solver's worker loads late, another may need from its start.
  worker: { format: 'es', rolldownOptions: { output, checks: { ineffectiveDynamicImport: false } } },
  build: {
    outDir: 'dist/app',
    license: { fileName: 'licenses.md' },
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { output },
  },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
