import type { Rational } from '../math/rational.ts';
import { InputError } from '../problem/input-error.ts';
import type { Problem } from '../problem/problem.ts';
import { DEFAULT_OPTIONS, type Engine, type OnProgress, type Profile, type SolveOptions } from '../simplex/options.ts';
import { findRule } from '../simplex/rules/list.ts';
import type { PivotRule } from '../simplex/rules/rule.ts';
import { solve } from '../simplex/solve.ts';
import { isRandomized } from '../simplex/ties/list.ts';
import type { Status, Walk } from '../simplex/walk.ts';
import type { Work } from '../simplex/work.ts';
import { type Spread, spreadOf } from './spread.ts';

export const DEFAULT_SEEDS = 20;
const MOST_SEEDS = 10_000;

export interface CompareOptions extends Partial<Omit<SolveOptions, 'rule'>> {
  /** How many seeds, counting up from `seed`, a walk that depends on chance is run with. */
  readonly seeds?: number;
  /** A clock in milliseconds. Without one, nothing is timed. */
  readonly now?: () => number;
}

export interface Measured {
  /** The name that `solve` takes. */
  readonly rule: string;
  readonly title: string;
  /** `pivot-limit` if any run hit the limit. That run is the last, and the counts are then lower bounds. */
  readonly status: Status;
  readonly engine: Engine;
  readonly profile: Profile;
  /** The pivot limit that each run had. */
  readonly maxPivots: number;
  /** Null unless optimal. */
  readonly objective: Rational | null;
  /** The rule or the tie-break depends on the seed. */
  readonly randomized: boolean;
  /** The run to show was perturbed. The revised engine does that unasked too, and the seed then matters to one run. */
  readonly perturbed: boolean;
  readonly runs: number;
  /** The seed of the run to show: one that went wrong, or else one with the median number of pivots. */
  readonly seed: number;
  readonly pivots: Spread;
  readonly phaseOnePivots: Spread;
  /** Those that walk along the region's edges, or in the dual method mend its rows. */
  readonly phaseTwoPivots: Spread;
  readonly degeneratePivots: Spread;
  readonly work: Readonly<Record<keyof Work, Spread>>;
  /** The same as `work.reducedCosts`. */
  readonly columnsPriced: Spread;
  readonly milliseconds: Spread | null;
}

/** A rule that can't serve with these options. */
export interface Unavailable {
  readonly rule: string;
  readonly title: string;
  readonly status: 'unavailable';
  readonly reason: string;
}

export type RuleResult = Measured | Unavailable;

/** What a comparison keeps of one walk. */
export interface Trial
  extends Pick<Measured, 'status' | 'objective' | 'seed'>,
    Pick<Walk, 'profile' | 'perturbed' | 'pivots' | 'phaseOnePivots' | 'degeneratePivots' | 'work'> {
  readonly milliseconds: number;
}

export type Trials = readonly Trial[] | Pick<Unavailable, 'reason'>;

/** The walk has settled the problem, so its counts are final. */
export const isSettled = (status: RuleResult['status']): boolean =>
  status === 'optimal' || status === 'unbounded' || status === 'infeasible';

/** Runs each rule on the problem. An unknown name or a bad formula is an InputError before anything runs. */
export function compare(
  problem: Problem,
  rules: readonly (string | PivotRule)[],
  options: CompareOptions = {},
): RuleResult[] {
  return rules
    .map(findRule)
    .map((rule) => resultOf(rule, options, trialsOf(problem, { ...options, rule }, seedsOf(rule, options))));
}

const isByChance = (rule: PivotRule, { ties }: CompareOptions): boolean =>
  rule.randomized === true || isRandomized(ties);

/** The seeds that the rule is run with. */
export function seedsOf(rule: PivotRule, options: CompareOptions): number[] {
  const { seeds = DEFAULT_SEEDS, seed = DEFAULT_OPTIONS.seed } = options;
  if (!Number.isInteger(seeds) || seeds < 1 || seeds > MOST_SEEDS) {
    throw new InputError(`The number of seeds must be a whole number from 1 to ${MOST_SEEDS}, not ${seeds}.`);
  }
  return Array.from({ length: isByChance(rule, options) ? seeds : 1 }, (_, k) => seed + k);
}

/** A walk for each seed, up to the first that hits the pivot limit; or why the rule can't serve. */
export function trialsOf(
  problem: Problem,
  options: CompareOptions & Pick<SolveOptions, 'rule'>,
  seeds: readonly number[],
  onProgress?: OnProgress,
): Trials {
  const { seeds: _count, now, ...shared } = options;
  const trials: Trial[] = [];
  try {
    while (trials.length < seeds.length && !isFinal(trials))
      trials.push(trial(problem, { ...shared, seed: seeds[trials.length] }, now, onProgress));
    return trials;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { reason: error.message };
  }
}

/** No later seed is tried. */
export const isFinal = (trials: Trials): boolean => 'reason' in trials || trials.at(-1)?.status === 'pivot-limit';

export function resultOf(rule: PivotRule, options: CompareOptions, trials: Trials): RuleResult {
  if ('reason' in trials) return { rule: rule.name, title: rule.title, status: 'unavailable', reason: trials.reason };
  const median = trials.toSorted((a, b) => a.pivots - b.pivots)[(trials.length - 1) >> 1];
  const { status, objective, seed, profile, perturbed } = trials.findLast((each) => !isSettled(each.status)) ?? median;
  const spread = (count: (each: Trial) => number): Spread => spreadOf(trials.map(count));
  const reducedCosts = spread(({ work }) => work.reducedCosts);
  return {
    rule: rule.name,
    title: rule.title,
    status,
    engine: options.engine ?? DEFAULT_OPTIONS.engine,
    profile,
    maxPivots: options.maxPivots ?? DEFAULT_OPTIONS.maxPivots,
    objective,
    randomized: isByChance(rule, options),
    perturbed,
    runs: trials.length,
    seed,
    pivots: spread(({ pivots }) => pivots),
    phaseOnePivots: spread(({ phaseOnePivots }) => phaseOnePivots),
    phaseTwoPivots: spread(({ pivots, phaseOnePivots }) => pivots - phaseOnePivots),
    degeneratePivots: spread(({ degeneratePivots }) => degeneratePivots),
    work: {
      reducedCosts,
      edgeNorms: spread(({ work }) => work.edgeNorms),
      ratioTests: spread(({ work }) => work.ratioTests),
      rowsPriced: spread(({ work }) => work.rowsPriced),
    },
    columnsPriced: reducedCosts,
    milliseconds: options.now ? spread(({ milliseconds }) => milliseconds) : null,
  };
}

function trial(
  problem: Problem,
  options: Partial<SolveOptions> & { seed: number },
  now = (): number => 0,
  onProgress?: OnProgress,
): Trial {
  const started = now();
  const { outcome, profile, perturbed, pivots, phaseOnePivots, degeneratePivots, work } = solve(
    problem,
    options,
    onProgress,
  );
  const milliseconds = now() - started;
  const objective = outcome.status === 'optimal' ? outcome.objective : null;
  const counts = { pivots, phaseOnePivots, degeneratePivots, work, milliseconds };
  return { status: outcome.status, objective, seed: options.seed, profile, perturbed, ...counts };
}
