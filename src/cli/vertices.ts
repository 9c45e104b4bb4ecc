import { setFlagsFromString } from 'node:v8';
import { jsonChunks } from '../explain/reports/json-chunks.ts';
import { type PolyhedronReport, polyhedronReport } from '../explain/reports/polyhedron.ts';
import { howMany } from '../math/format.ts';
import { enumerate } from '../polyhedron/enumerate.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import { InputError } from '../problem/input-error.ts';
import type { Problem } from '../problem/problem.ts';
import type { FileFlags } from './file-argument.ts';
import { noteRelaxation, readProblem } from './input.ts';
import { print, printLines, table } from './output.ts';

export interface EnumerationFlags extends FileFlags {
  readonly maxSteps?: number;
}

export function polyhedronOf(problem: Problem, { maxSteps }: EnumerationFlags): Polyhedron {
  noteRelaxation(problem);
  const enumeration = enumerate(problem, maxSteps ? { work: maxSteps } : {});
  if (enumeration.status === 'enumerated') return enumeration.polyhedron;
  throw new InputError(`${enumeration.reason}${enumeration.limit === 'work' ? ' Raise it with --max-steps.' : ''}`);
}

function summary({ dimension, vertices, rays, lines, edges, facets }: PolyhedronReport): string {
  const parts = [
    lines.length > 0
      ? `no vertex, ${howMany(vertices.length, 'minimal face')}, ${howMany(lines.length, 'line')}`
      : howMany(vertices.length, 'vertex', 'vertices'),
    ...(rays.length > 0 ? [howMany(rays.length, 'ray')] : []),
    howMany(edges.length, rays.length + lines.length > 0 ? 'bounded edge' : 'edge'),
    howMany(facets.length, 'facet'),
  ];
  return `Dimension ${dimension}: ${parts.join(', ')}.`;
}

function describe(report: PolyhedronReport): string[] {
  if (report.dimension < 0) return ['The region is empty.'];
  const { variables, vertices, rays, lines, facets, redundant } = report;
  const numbered = (title: string, vectors: PolyhedronReport['vertices']): string[] =>
    table(
      [title, ...variables],
      vectors.map((vector, index) => [`${index}`, ...vector]),
    );
  return [
    summary(report),
    ...numbered(lines.length > 0 ? 'point' : 'vertex', vertices),
    ...numbered('ray', rays),
    ...numbered('line', lines),
    ...table(
      ['facet', lines.length > 0 ? 'points' : 'vertices'],
      facets.map((facet) => [facet.rows.join(', '), facet.vertices.join(' ')]),
    ),
    ...(redundant.length > 0 ? ['', `Redundant rows: ${redundant.join(', ')}`] : []),
  ];
}

export async function runVertices(file: string, flags: EnumerationFlags & { readonly json?: boolean }): Promise<void> {
  // Reading, and a solid in 3D, are over so soon that compiling with inlining takes longer than it saves.
  setFlagsFromString('--no-turbo-inlining');
  const problem = await readProblem(file, flags);
  if (problem.variables.length > 3) setFlagsFromString('--turbo-inlining');
  const report = polyhedronReport(problem, polyhedronOf(problem, flags));
  await (flags.json ? print(jsonChunks(report)) : printLines(describe(report)));
}
