import type { Walk } from '../../simplex/walk.ts';
import { jsonChunks } from './json-chunks.ts';
import { pathOf, reportOf } from './walk.ts';

export { jsonChunks };

export const walkJson = (walk: Walk, { trace }: { readonly trace: boolean }): Iterable<string> =>
  jsonChunks({ ...reportOf(walk), path: trace ? pathOf(walk) : undefined });
