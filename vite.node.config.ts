import { defineConfig } from 'vite';

/** Node takes about a millisecond for each file, so what is nearly always loaded together stays together. */
const CHUNKS = [
  {
    name: 'reading',
    test: /src[\\/](?:math[\\/]|problem[\\/](?:problem|terms|constraints|input-error)\.|formats[\\/](?:list|read|candidates|draft|text-of)\.)/,
  },
  { name: 'engines', test: /src[\\/]simplex[\\/]/ },
];

/** The command and the library. They share chunks, and a subcommand loads only the ones that it needs. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  // Bundling halves the time that the command takes to load. Only the server's packages are installed beside it.
  ssr: { noExternal: true, external: ['open', 'sirv'] },
  build: {
    ssr: true,
    target: 'node20',
    license: { fileName: 'licenses.md' },
    outDir: 'dist/node',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/index.ts', thread: 'src/cli/threads/thread.ts' },
      output: {
        chunkFileNames: '[name]-[hash].js',
        comments: { jsdoc: false },
        codeSplitting: { groups: CHUNKS },
        // V8 folds a `const` into the code that reads it, and not a `var`.
        topLevelVar: false,
      },
    },
  },
});
