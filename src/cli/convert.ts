import { type WritableFormat, type Written, write } from '../formats/write.ts';
import { extCaveats, writeExt } from '../formats/write-cdd.ts';
import type { Problem } from '../problem/problem.ts';
import { readProblem } from './input.ts';
import { print, warn } from './output.ts';
import { type EnumerationFlags, polyhedronOf } from './vertices.ts';

interface ConvertFlags extends EnumerationFlags {
  readonly to: WritableFormat | 'ext';
}

function extOf(problem: Problem, flags: EnumerationFlags): Written {
  const { ambient, vertices, rays, lines } = polyhedronOf(problem, flags);
  return {
    text: writeExt({ ambient, points: vertices.map(({ point }) => point), rays, lines }),
    caveats: extCaveats(problem),
  };
}

export async function runConvert(file: string, flags: ConvertFlags): Promise<void> {
  const problem = await readProblem(file, flags);
  const { text, caveats } = flags.to === 'ext' ? extOf(problem, flags) : write(problem, flags.to);
  for (const caveat of caveats) warn(`note: ${caveat}`);
  await print([text]);
}
