import { isSettled, type Measured, type RuleResult } from '../analysis/compare.ts';
import type { PossibleWalks } from '../analysis/paths/possible.ts';
import { type Borrowed, SPARING } from '../analysis/race.ts';
import { toDecimal } from '../math/format.ts';
import { equals, ONE, type Rational } from '../math/rational.ts';
import type { Method } from '../simplex/options.ts';
import type { Status } from '../simplex/walk.ts';
import { counted, type Named, type Phrase, phrase } from './phrase.ts';
import { spreadText } from './spread.ts';

const LONGEST_FRACTION = 10n ** 9n;

export const isMeasured = (result: RuleResult): result is Measured => result.status !== 'unavailable';

const number = (count: number): string => count.toLocaleString('en');

/** A count that a run did not finish is a lower bound. One that cycles has none. */
export function pivotsText({ status, pivots }: Pick<Measured, 'status' | 'pivots'>): string {
  if (status === 'cycling') return '∞';
  if (status === 'pivot-limit') return `>\u00a0${number(pivots.max)}`;
  return `${isSettled(status) ? '' : '≥\u00a0'}${spreadText(pivots)}`;
}

const OUTCOMES: Readonly<Record<Status, string>> = {
  optimal: 'optimal',
  unbounded: 'unbounded',
  infeasible: 'infeasible',
  cycling: 'cycles',
  'pivot-limit': 'stopped at the pivot limit',
  paused: 'not finished',
  'numerical-trouble': 'stopped by numerical trouble',
};

/** What a rule's row must say beyond the verdict: that it did not settle the problem, or had help. */
export function remarkOn(status: Status, borrowed: readonly Borrowed[] = []): string {
  const help = borrowed.map(({ title, pivots }) => `${title} chose ${counted(pivots, 'pivot')} for it`);
  return [...(isSettled(status) ? [] : [OUTCOMES[status]]), ...help].join('; ');
}

/** For a drawn path of this many pivots. */
export function pathHeading(status: Status, pivots: number): string {
  const count = counted(pivots, 'pivot');
  return isSettled(status) ? count : status === 'cycling' ? `${count}, a cycle` : `${count}, unfinished`;
}

/** A run that depends on chance is named with its seed, so that the Walk tab can repeat it. */
export const runTitle = ({ title, randomized, seed }: Measured): string =>
  randomized ? `${title} (seed ${seed})` : title;

/** How the rules ended. `paths` is the number of different paths that those which settled the problem took. */
export function raceVerdict(objectiveName: Named, results: readonly RuleResult[], paths: number): Phrase {
  const settled = results.filter(isMeasured).filter(({ status }) => isSettled(status));
  if (!results.length) return [];
  if (!settled.length) {
    const within = results.some(({ status }) => status === 'pivot-limit') ? ' within the pivot limit' : '';
    return [`${results.length === 1 ? 'The rule does not finish' : 'No rule finishes'}${within}.`];
  }
  const [{ status, objective, title }] = settled;
  if (settled.some((result) => result.status !== status))
    return [
      `The rules disagree: ${settled.map((result) => `${result.title} ends ${OUTCOMES[result.status]}`).join(', ')}.`,
    ];
  const [count, isOne] = [settled.length, settled.length === 1];
  const who = isOne
    ? title
    : count < results.length
      ? `${count} of ${results.length} rules`
      : count === 2
        ? 'Both rules'
        : `All ${count} rules`;
  const s = isOne ? 's' : '';
  const what = objective
    ? phrase`reach${isOne ? 'es' : ''} the optimum, ${objectiveName}\u00a0=\u00a0${objective}${isOne ? '' : ','}`
    : [`find${s} the problem ${status}${isOne ? '' : ','}`];
  const how = isOne ? '' : paths === 1 ? ' by the same path' : ` by ${paths} different paths`;
  return phrase`${who} ${what}${how}.`;
}

/** The number exactly where that is short enough to read, with its decimal beside a fraction. */
export function expectationPhrase(expected: Rational): Phrase {
  const unit = equals(expected, ONE) ? 'pivot' : 'pivots';
  if (expected.den === 1n) return phrase`exactly ${expected} ${unit}`;
  if (expected.den >= LONGEST_FRACTION) return [`about ${toDecimal(expected, 5)} ${unit}`];
  return phrase`exactly ${expected} ${unit} (about ${toDecimal(expected, 3)})`;
}

/** What the yardsticks stand for, and random edge's expectation. All are counted as the rules' pivots are. */
export function possibleNote(possible: PossibleWalks, method: Method): Phrase {
  if (possible.status === 'unknown') return [`There is no shortest or longest path to show. ${possible.reason}`];
  const { shortest, longest, expected } = possible;
  const points = [...shortest, ...(longest ?? [])];
  const included = [
    ...(points.some(({ phase }) => phase === 1) ? ['phase I'] : []),
    ...(points.some(({ stalled }) => stalled) ? ['pivots that stay in place'] : []),
  ];
  const choices = `all choices of the ${method === 'dual' ? 'leaving' : 'entering'} variable`;
  const counting = included.length ? `, ${included.join(' and ')} included` : '';
  if (!longest)
    return [`The shortest path is taken over ${choices}${counting}. Some choices cycle, so there is no longest.`];
  const range = `The shortest and the longest path are taken over ${choices}${counting}.`;
  if (typeof expected === 'string') return [range];
  return phrase`${range} Over all seeds, random edge expects ${expectationPhrase(expected)}.`;
}

/** How the figures of rules that depend on chance came about. */
export function chanceNote(results: readonly Measured[]): string | null {
  const repeated = results.filter(({ runs, status }) => runs > 1 && isSettled(status));
  const perturbed = results.filter((result) => result.perturbed && !result.randomized);
  const notes = [
    ...(repeated.length
      ? [
          `Where chance plays a part, a count is the mean ± standard deviation of ${repeated[0].runs} seeds, and a run with the median count is drawn.`,
        ]
      : []),
    ...(perturbed.length
      ? [
          `The engine perturbed the problem for ${perturbed.length > 3 ? `${perturbed.length} rules` : perturbed.map(({ title }) => title).join(', ')}, so another seed may give other counts.`,
        ]
      : []),
  ];
  return notes.join(' ') || null;
}

/** The floating-point engine's counts depend on its profile. The exact engine has only one. */
export function profileNote(results: readonly Measured[]): string | null {
  const revised = results.find(({ engine }) => engine === 'revised');
  if (!revised) return null;
  return revised.profile === 'solver'
    ? 'Counted by the revised engine in its solver profile: the rules price a scaled problem, and the engine takes short cuts.'
    : 'Counted by the revised engine in its textbook profile: the rules price the problem as it is written.';
}

/** Names the limit that stopped a rule, and why it isn't the settings' own if it isn't. */
export function limitNote(results: readonly Measured[], settingsLimit: number): string | null {
  const limit = results.find(({ status }) => status === 'pivot-limit')?.maxPivots;
  if (limit === undefined) return null;
  if (limit === settingsLimit) return `The pivot limit is ${number(limit)}, as set under Method.`;
  return `On a problem this large the race’s pivot limit is ${number(limit)} (${SPARING.pivotsALine} for each row and variable), not the ${number(settingsLimit)} set under Method.`;
}

export const WORK_NOTE =
  'Work is what a rule asks for in order to choose. Each thing counts once at a basis, and each pivot needs one ratio test.';
