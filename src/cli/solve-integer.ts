import { type BranchOptions, branchAndBound } from '../analysis/integer/branch-and-bound.ts';
import { jsonChunks } from '../explain/reports/json.ts';
import { type TreeReport, treeReport } from '../explain/reports/tree.ts';
import { howMany } from '../math/format.ts';
import type { Problem } from '../problem/problem.ts';
import { print, printLines } from './output.ts';
import { progressLine } from './progress.ts';
import { evidenceTables, objectiveText } from './solve-text.ts';

const STOPS = {
  'node-limit': 'Stopped at the node limit. Raise it with --max-nodes.',
  'pivot-limit': 'Stopped at the pivot limit. Raise it with --max-pivots.',
  'numerical-trouble': 'Stopped by numerical trouble. Try --engine exact.',
};

function verdict(problem: Problem, { status, objective, bound }: TreeReport): string[] {
  const best = objective && objectiveText(problem, objective);
  if (status === 'optimal') return [problem.objective ? `Optimal: ${best}` : 'Feasible: here is an integer point.'];
  if (status === 'infeasible') return ['Infeasible: the region holds no integer point.'];
  if (status === 'unbounded') return ['Unbounded: there are ever better integer points along the ray.'];
  return [
    STOPS[status],
    best ? `The best integer point so far has ${best}` : 'No integer point was found so far.',
    ...(bound ? [`No integer point is better than ${objectiveText(problem, bound)}`] : []),
  ];
}

export function solveInteger(problem: Problem, options: BranchOptions, json: boolean): Promise<void> {
  const show = progressLine(options.engine);
  const report = treeReport(
    branchAndBound(problem, options, (nodes, pivots) =>
      show(() => `${howMany(nodes, 'node')}, ${howMany(pivots, 'pivot')}`),
    ),
  );
  if (json) return print(jsonChunks(report));
  const effort = `${howMany(report.pivots, 'pivot')} in ${howMany(report.nodes, 'node')} of branch and bound${report.profile ? `; ${report.profile} profile` : ''}`;
  const unproved = report.proof ? [`Not proved. ${report.proof.reason}`] : [];
  return printLines([...verdict(problem, report), effort, ...unproved, ...evidenceTables(report)]);
}
