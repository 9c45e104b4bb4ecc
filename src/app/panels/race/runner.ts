import type { Measured, RuleResult } from '../../../analysis/compare.ts';
import { pathKey } from '../../../analysis/race.ts';
import { spreadOf } from '../../../analysis/spread.ts';
import { iteratesAsTrail, whyNoInterior } from '../../../explain/interior.ts';
import { counted } from '../../../explain/phrase.ts';
import { pathHeading, pivotsText, remarkOn, runTitle } from '../../../explain/race.ts';
import type { Look } from '../../../figure/markers.ts';
import { type Path, stepsOf } from '../../../figure/race.ts';
import { findRule, RULES } from '../../../simplex/rules/list.ts';
import type { TrailPoint } from '../../../simplex/step.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import type { RaceChoice } from '../../state/document/race.ts';
import type { Solution } from '../../state/solution.ts';
import type { RuleRun } from '../../state/workers/rule-run.ts';
import type { Findings } from './use-race.ts';

/** A row of the race: a rule, the user's own path, the interior-point method, or the best or worst possible. */
export interface Runner {
  readonly id: string;
  readonly title: string;
  readonly look: Look;
  /** Only a rule that has run has one. */
  readonly result?: RuleResult;
  readonly pivots?: { readonly value: number; readonly text: string };
  readonly counts?: Partial<Pick<Measured, 'phaseOnePivots' | 'degeneratePivots' | 'work' | 'milliseconds'>>;
  /** What its row must say beyond the figures. */
  readonly remark?: string;
  readonly path?: Omit<Path, 'names'> & { readonly key: string; readonly title?: string };
  /** It is drawn only on request. */
  readonly isYardstick?: boolean;
}

/** The runners of this choice, in an order that doesn't depend on the order in which they were chosen. */
export function runnersOf(
  { solution, runs, interior, possible }: Findings,
  choice: Pick<RaceChoice, 'rules' | 'interior' | 'hand'>,
  formulas: readonly string[],
): Runner[] {
  if (!solution.problem.objective) return [];
  const rules = [...new Set([...RULES.map(({ name }) => name), ...formulas, ...choice.rules])];
  const found = possible?.status === 'found' ? possible : null;
  return [
    ...rules
      .filter((rule) => choice.rules.includes(rule))
      .map((rule) => ruleRunner(rule, lookOf(rule, formulas), runs.get(rule))),
    ...(choice.hand ? handRunner(solution) : []),
    ...(choice.interior ? [interiorRunner(interior)] : []),
    ...yardstick('Shortest possible', { ink: 'good', shape: 'star' }, found?.shortest, -1),
    ...yardstick('Longest possible', { ink: 'muted', shape: 'star', hollow: true }, found?.longest, 1),
  ];
}

function ruleRunner(id: string, look: Look, run: RuleRun | undefined): Runner {
  const named = { id, title: findRule(id).title, look };
  if (!run) return named;
  const { result, trail, borrowed } = run;
  if (result.status === 'unavailable') return { ...named, result, remark: result.reason };
  const { status, pivots } = result;
  const value = status === 'cycling' ? Number.MAX_VALUE : status === 'pivot-limit' ? pivots.max + 0.5 : pivots.mean;
  return {
    ...named,
    result,
    pivots: { value, text: pivotsText(result) },
    counts: result,
    remark: remarkOn(status, borrowed),
    path: {
      trail,
      key: run.pathKey,
      title: runTitle(result),
      heading: pathHeading(status, stepsOf(run)),
      endsAtOptimum: status === 'optimal',
    },
  };
}

function handRunner({ walk, trail }: Solution): Runner[] {
  if (!walk?.options.byHand?.pivots.length) return [];
  const { pivots, outcome } = walk;
  const { status } = outcome;
  const byRule = pivots - walk.options.byHand.pivots.length;
  const borrowed = byRule > 0 ? [{ title: findRule(walk.options.rule).title, pivots: byRule }] : [];
  return [
    {
      id: 'hand',
      title: 'Your path',
      look: { ink: 'objective', shape: 'star' },
      pivots: { value: pivots, text: pivotsText({ status, pivots: spreadOf([pivots]) }) },
      counts: { phaseOnePivots: spreadOf([walk.phaseOnePivots]), degeneratePivots: spreadOf([walk.degeneratePivots]) },
      remark: remarkOn(status, borrowed),
      path: {
        trail,
        key: pathKey(trail, walk),
        heading: pathHeading(status, pivots),
        endsAtOptimum: status === 'optimal',
      },
    },
  ];
}

function interiorRunner(found: Findings['interior']): Runner {
  const named: Runner = { id: 'interior', title: 'Interior point', look: { ink: 'ink', shape: 'diamond' } };
  if (!found) return named;
  if (!('iterates' in found)) return { ...named, remark: whyNoInterior(found) };
  const trail = iteratesAsTrail(found.iterates);
  const steps = stepsOf({ trail });
  return {
    ...named,
    pivots: { value: steps, text: steps.toLocaleString('en') },
    remark: `iterations, not pivots; ${found.status === 'optimal' ? 'near optimal' : 'no convergence'}, in floating point`,
    path: { trail, key: 'interior', heading: counted(steps, 'iteration'), endsAtOptimum: false },
  };
}

/** `side` puts it outside the rules that tie with it. */
function yardstick(title: string, look: Look, trail: readonly TrailPoint[] | null | undefined, side: number): Runner[] {
  if (!trail) return [];
  const pivots = stepsOf({ trail });
  return [
    {
      id: title,
      title,
      look,
      pivots: { value: pivots + side / 1000, text: pivots.toLocaleString('en') },
      path: { trail, key: pathKey(trail), heading: counted(pivots, 'pivot'), endsAtOptimum: true },
      isYardstick: true,
    },
  ];
}

/** The different paths that these runners take, shortest first, each with all who take it. */
export function pathsOf(runners: readonly Runner[]): Path[] {
  const paths = new Map<string, Path>();
  for (const { id, title, look, path } of runners) {
    if (!path?.trail.length) continue;
    const key = `${path.key} ${path.heading}`;
    const names = [...(paths.get(key)?.names ?? []), { id, title: path.title ?? title, look }];
    paths.set(key, { ...(paths.get(key) ?? path), names });
  }
  return [...paths.values()].sort((a, b) => stepsOf(a) - stepsOf(b));
}
