import { resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const SPAWN = "new URL('./walk.worker.ts', import.meta.url)";

/** Whether `entry` loads the module at its start, or with `ever` at any time. */
function loads(entry: string, id: string, graph: Rolldown.ChunkingContext, ever = false): boolean {
  const reached = new Set([id]);
  for (const one of reached) {
    const { importers = [], dynamicImporters = [] } = graph.getModuleInfo(one) ?? {};
    for (const importer of ever ? [...importers, ...dynamicImporters] : importers) {
      if (importer.endsWith(entry)) return true;
      reached.add(importer);
    }
  }
  return false;
}

/** The bundler's own choice would be dozens of files. The worker must never need the page's. */
function firstChunk(id: string, graph: Rolldown.ChunkingContext): string | null {
  if (loads('/app/main.tsx', id, graph)) return loads('/walk.worker.ts', id, graph, true) ? 'shared' : 'page';
  return loads('/walk.worker.ts', id, graph) ? 'solver' : null;
}

/**
 * Vite builds each worker apart. The solver's is built with the page instead, so that the first picture loads the rules
 * and the exact engine, which both use, once.
 */
export const sharedWorker = (): Plugin => ({
  name: 'shared-worker',
  apply: 'build',
  enforce: 'pre',
  config: () => ({
    build: {
      // Preloading from a script needs a document, which the worker lacks.
      modulePreload: {
        polyfill: false,
        resolveDependencies: (_, all, { hostType }) => (hostType === 'html' ? all : []),
      },
      rolldownOptions: {
        output: {
          codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: firstChunk, debugName: 'first' }] },
        },
        preserveEntrySignatures: 'allow-extension',
      },
    },
  }),
  transform: {
    filter: { code: SPAWN },
    handler(code, id) {
      const chunk = this.emitFile({ type: 'chunk', id: resolve(id, '../walk.worker.ts') });
      return code.replace(SPAWN, `import.meta.ROLLUP_FILE_URL_${chunk}`);
    },
  },
});
