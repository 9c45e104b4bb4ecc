import type { NormalCone } from '../analysis/duality/cone.ts';
import type { DualSolution } from '../analysis/duality/dual-solution.ts';
import type { Optimum } from '../analysis/duality/exact-basis.ts';
import { proofOf } from '../analysis/duality/multipliers.ts';
import type { Interval } from '../analysis/duality/ranges.ts';
import type { Sensitivity } from '../analysis/duality/sensitivity.ts';
import { isZero, mul, type Rational } from '../math/rational.ts';
import type { Constraint } from '../problem/constraints.ts';
import type { Problem, Row } from '../problem/problem.ts';
import { coefficientsOf } from '../problem/terms.ts';
import type { Step } from '../simplex/step.ts';
import { type Block, paragraph } from './blocks.ts';
import { type NotatedWalk, objectiveOf } from './notation/names.ts';
import {
  constraintPhrase,
  linearPhrase,
  listed,
  type Phrase,
  phrase,
  RELATION_SIGNS,
  symbol,
  unrounded,
} from './phrase.ts';
import { provedMultipliers } from './proof.ts';

/** Where the objective's arrow lies, and what follows from that. */
export function conePhrase({ inside, insideAll, normals }: NormalCone, { violated }: Step): Phrase {
  const conclusion = inside
    ? violated.length
      ? ', but the point is not feasible yet.'
      : ', so this vertex is optimal.'
    : violated.length
      ? ', and the point is not feasible yet.'
      : insideAll
        ? ' of this basis, though inside that of all the planes through this degenerate vertex.'
        : ', so some edge still improves.';
  const bothWays = normals.some((normal) => normal.bothWays) ? ' The normal of an equality counts both ways.' : '';
  return [
    `The objective’s arrow lies ${inside ? 'inside' : 'outside'} the cone of the tight normals${conclusion}${bothWays}`,
  ];
}

/** `2 x1 + 3 x2 ≤ 15`, cut off after `most` terms. */
export const rowPhrase = (problem: Problem, { terms, relation, rhs }: Row, most = Number.POSITIVE_INFINITY): Phrase =>
  phrase`${linearPhrase(problem, coefficientsOf(terms, problem.variables.length), most)} ${RELATION_SIGNS[relation]} ${rhs}`;

export function dualSolutionPhrase({ dual, values, prices }: DualSolution, most: number): Phrase {
  const named = dual.variables.map(({ name }, j) => phrase`${symbol(name, prices[j])}\u00a0=\u00a0${values[j]}`);
  return phrase`Dual solution: ${listed(named, most)}.`;
}

export const rangePhrase = (range: Interval | null): Phrase =>
  range ? phrase`${range.low ?? '−∞'} to ${range.high ?? '∞'}` : ['too large'];

export const slacknessText = ({ degenerate }: Sensitivity): string =>
  `Complementary slackness: in each line the slack or the multiplier is zero.${degenerate ? ' The optimum is degenerate, so other prices may be optimal too.' : ''}`;

/** The constraints that, each times its multiplier, add up to a limit on the objective that the optimum reaches. */
export function proofBlocks(walk: NotatedWalk, constraints: readonly Constraint[], optimum: Optimum): Block[] {
  const { problem, proof, options } = walk;
  const exact = provedMultipliers(walk);
  const multipliers = exact ?? proofOf(problem, optimum);
  const shown = (value: Rational): Phrase => (exact ? unrounded([value]) : [value]);
  const rows = constraints.flatMap((constraint, k) => {
    if (isZero(multipliers[k])) return [];
    const named =
      constraint.bounds === null
        ? phrase`${symbol(constraint.name, k)}: ${rowPhrase(problem, constraint)}`
        : constraintPhrase(problem, constraints, k);
    return [
      [unrounded(named), shown(multipliers[k]), shown(mul(multipliers[k], constraint.rhs))].map((words) => ({ words })),
    ];
  });
  if (!problem.objective || !rows.length) return [];
  const { sense, constant } = problem.objective;
  const header = ['constraint', 'multiplier', 'times its right side'].map((title) => ({ words: [title] }));
  const withConstant = isZero(constant) ? [] : phrase` With the constant ${unrounded([constant])}`;
  const best = exact && proof?.status === 'optimal' ? proof.objective : optimum.objective;
  const rounding = options.engine === 'revised' && !exact ? ', up to rounding' : '';
  const limit = phrase`${objectiveOf(walk)} ${sense === 'min' ? '≥' : '≤'} ${shown(best)}`;
  return [
    { kind: 'table', grid: { header: [header], rows, ruledRows: [], ruledColumns: [1], hasRemarks: false } },
    paragraph(
      phrase`Multiply each of these constraints by its multiplier, and add them up.${withConstant.length ? phrase`${withConstant}, that` : ' That'} gives ${limit} at every feasible point, so none is better${rounding}.`,
    ),
  ];
}
