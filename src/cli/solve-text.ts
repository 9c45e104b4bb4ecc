import { proofSentences } from '../explain/proof.ts';
import { answerOf, type Evidence, type PathEntry, pathOf, type Values } from '../explain/reports/walk.ts';
import { othersPivots, PROFILE_NOTES, startTitle } from '../explain/settings.ts';
import { howMany, toDecimal } from '../math/format.ts';
import { equals, parseRational } from '../math/rational.ts';
import { constraintsOf } from '../problem/constraints.ts';
import type { Problem } from '../problem/problem.ts';
import type { Walk } from '../simplex/walk.ts';
import { table } from './output.ts';

/** `z = 7/3 ≈ 2.33333`. */
export function objectiveText({ objective }: Problem, value: string): string {
  const stated = `${objective?.name ?? 'z'} = ${value}`;
  if (!value.includes('/')) return stated;
  const exact = parseRational(value);
  const decimal = toDecimal(exact);
  return `${stated} ${equals(exact, parseRational(decimal)) ? '=' : '≈'} ${decimal}`;
}

function verdict(walk: Walk, { objective = '' }: Evidence): string {
  const { problem, outcome, pivots, options } = walk;
  switch (outcome.status) {
    case 'optimal':
      if (!problem.objective) return 'Feasible: here is a point of the region.';
      return `Optimal: ${objectiveText(problem, objective)}${outcome.another ? ', at more than one point' : ''}`;
    case 'unbounded':
      return `Unbounded: the objective ${problem.objective?.sense === 'min' ? 'falls' : 'rises'} without end along the ray.`;
    case 'infeasible': {
      const constraints = constraintsOf(problem);
      return `Infeasible: these cannot all hold: ${outcome.conflict.map((k) => constraints[k].name).join(', ')}`;
    }
    case 'cycling':
      return `Cycling: step ${pivots} has the basis of step ${outcome.from}. Try --ties lexicographic, or --rule bland with --ties index.`;
    case 'numerical-trouble':
      return `Numerical trouble: ${outcome.reason}`;
    default:
      return `Stopped at the limit of ${howMany(options.maxPivots, 'pivot')}. Raise it with --max-pivots.`;
  }
}

function effort(walk: Walk): string[] {
  const { pivots, phaseOnePivots, degeneratePivots, profile, options } = walk;
  const kinds = [
    ...(phaseOnePivots > 0 ? [`${phaseOnePivots} in phase I`] : []),
    ...(degeneratePivots > 0 ? [`${degeneratePivots} degenerate`] : []),
    ...othersPivots(walk),
  ];
  const settings = [
    `${options.rule} rule, ${options.ties} ties, ${options.method} method, ${options.engine} engine`,
    options.engine === 'revised' && `${profile} profile`,
    startTitle(walk),
  ].filter(Boolean);
  return [
    `${howMany(pivots, 'pivot')}${kinds.length > 0 ? ` (${kinds.join(', ')})` : ''}; ${settings.join(', ')}`,
    ...(profile === 'solver' ? [`${PROFILE_NOTES.solver} For those, add --profile textbook.`] : []),
  ];
}

/** A line a name, and a column for each of the given values that is present. */
function valueTable(title: string, columns: Record<string, Values | undefined>): string[] {
  const present = Object.entries(columns).filter((column): column is [string, Values] => column[1] !== undefined);
  const names = [...(present[0]?.[1].keys() ?? [])];
  return table(
    [title, ...present.map(([heading]) => heading)],
    names.map((name) => [name, ...present.map(([, values]) => values.get(name) ?? '')]),
  );
}

export const evidenceTables = ({ x, another, ray, duals, boundDuals, farkas }: Evidence): string[] => [
  ...valueTable('variable', { value: x, 'another optimum': another, ray }),
  ...valueTable('row', { dual: duals, 'Farkas multiplier': farkas }),
  ...valueTable('bound', { dual: boundDuals }),
];

const traceRow = ({ phase, entering, leaving, objective, x }: PathEntry, step: number): string[] => [
  `${step}`,
  phase === 1 ? 'I' : 'II',
  entering ?? '',
  leaving ?? '',
  objective,
  ...x.values(),
];

const PAGE = 1000;

/** In pages, each aligned under its own heading, so that a long walk is never held whole. */
function* traceLines(walk: Walk): Generator<string> {
  const head = ['step', 'phase', 'enters', 'leaves', 'objective', ...walk.problem.variables.map(({ name }) => name)];
  let page: string[][] = [];
  let step = 0;
  for (const entry of pathOf(walk)) {
    page.push(traceRow(entry, step++));
    if (page.length < PAGE) continue;
    yield* table(head, page);
    page = [];
  }
  yield* table(head, page);
}

export function* walkLines(walk: Walk, { trace }: { readonly trace: boolean }): Generator<string> {
  const report = answerOf(walk);
  yield verdict(walk, report);
  yield* effort(walk);
  yield* proofSentences(walk);
  yield* evidenceTables(report);
  if (!trace) return;
  yield* traceLines(walk);
  if (walk.corrected) yield* ['', 'These are the steps of floating point. The answer above corrects theirs.'];
}
