import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { leanThree } from './scripts/lean-three.ts';
import { standalone } from './scripts/standalone.ts';

export default defineConfig({
  base: './',
  plugins: [react(), leanThree(), standalone()],
  // V8 folds a `const` into the code that reads it, and not a `var`, which tells in the engines' loops.
  worker: { format: 'es', rolldownOptions: { output: { topLevelVar: false } } },
  build: { outDir: 'dist/app', license: { fileName: 'licenses.md' }, chunkSizeWarningLimit: 1500 },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
