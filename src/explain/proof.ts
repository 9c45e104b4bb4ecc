import { multipliersOf } from '../analysis/duality/multipliers.ts';
import type { Tree } from '../analysis/integer/tree.ts';
import { toDecimal, toFraction } from '../math/format.ts';
import { equals, parseRational, type Rational } from '../math/rational.ts';
import type { Vector } from '../math/vector.ts';
import type { Outcome, Walk } from '../simplex/walk.ts';
import { counted, type Named, type Phrase, phrase } from './phrase.ts';

// What the proof of a revised walk has to say. Its sentences are plain text, so that no output rounds their numbers.

/** A fraction longer than this is described in a sentence, and not spelled out. */
const LONGEST_FRACTION = 100;

/** Evidence with a longer numerator or denominator is shown rounded. */
const READABLE = 10n ** 18n;

export const isReadable = (vector: Vector): boolean =>
  vector.every(({ num, den }) => den <= READABLE && num <= READABLE && -num <= READABLE);

/** The exact multipliers of a proved optimum, by constraint; null unless they are short enough to spell out. */
export function provedMultipliers({ problem, proof }: Walk): Vector | null {
  if (proof?.status !== 'optimal' || !isReadable(proof.duals) || !isReadable(proof.x)) return null;
  return multipliersOf(problem, proof).multipliers;
}

/** What a reader must know beside the answer: that it was corrected, holds only within rounding, or is not proved. */
export function proofNote({ options, outcome, proof, corrected }: Walk): string | null {
  if (!proof) return null;
  if (proof.status === 'not-proved') {
    const hasAnswer = outcome.status !== 'numerical-trouble';
    return `${proof.reason}${hasAnswer ? ' The answer is that of floating point alone.' : ''}`;
  }
  if (proof.status !== outcome.status) {
    const source = corrected ? ` It comes from a second walk, ${options.presolve ? 'without' : 'with'} presolve.` : '';
    return `The exact problem is infeasible, but by no more than rounding: this point meets every row to 1e-9, or to 14 digits of a large number, so it counts as optimal.${source}`;
  }
  if (!corrected) return null;
  const efforts = [
    ...(proof.refinements > 0 ? [`${counted(proof.refinements, 'round')} of refinement`] : []),
    ...(proof.pivots > 0 ? [counted(proof.pivots, 'exact pivot')] : []),
  ].join(' and ');
  const how = efforts ? `went on from its last basis with ${efforts}` : 'solved its last basis exactly';
  return `Floating point ${ending(corrected, outcome)}. The proof ${how}, and this answer is the proof’s.`;
}

function ending(found: Outcome, exact: Outcome): string {
  if (found.status === 'numerical-trouble') return 'ended in numerical trouble';
  if (found.status === 'optimal') {
    const value = toDecimal(found.objective, 15);
    const isSame = exact.status === 'optimal' && value === toDecimal(exact.objective, 15);
    if (!isSame) return `took an objective of ${value} for the optimum`;
  }
  return found.status === exact.status
    ? 'reached the same verdict with other numbers'
    : `took the problem for ${found.status}`;
}

/** `exactly -406659/875`, or how long that would be. */
function exactly(value: Rational): string {
  const fraction = toFraction(value);
  if (fraction.length <= LONGEST_FRACTION) return `exactly ${fraction}`;
  const [top, bottom] = fraction.replace('-', '').split('/');
  const digits = counted(top.length, 'digit');
  return bottom ? `a fraction of ${digits} over ${counted(bottom.length, 'digit')}` : `a whole number of ${digits}`;
}

/** One word or two for a heading. */
export function proofTitle({ outcome, proof, corrected }: Walk): string {
  if (!proof || proof.status === 'not-proved') return 'Not proved';
  return proof.status !== outcome.status ? 'Rounded data' : corrected ? 'Corrected and proved' : 'Proved';
}

/** What was checked; null if that is not the answer given. */
export function proofClaim({ problem, outcome, proof }: Walk): string | null {
  if (proof?.status !== outcome.status) return null;
  if (proof.status === 'infeasible') return 'The contradiction holds in exact fractions.';
  if (proof.status === 'unbounded') return 'The point and the ray hold in exact fractions.';
  return problem.objective ? `The optimum is ${exactly(proof.objective)}.` : 'The point holds in exact fractions.';
}

/** For branch and bound; null unless the proof of a relaxation gave up. */
export const unprovedNote = ({ unproved }: Tree): string | null =>
  unproved > 0
    ? `The proof gave up on ${counted(unproved, 'relaxation')}, so the answer rests on floating point alone there.`
    : null;

/** All of it as a paragraph; none for a walk without a proof. */
export const proofSentences = (walk: Walk): string[] =>
  walk.proof ? [[`${proofTitle(walk)}.`, proofNote(walk), proofClaim(walk)].filter(Boolean).join(' ')] : [];

/** The answer in brief, for a page that shows decimals. Only a proved value that they spell out gets an equals sign. */
export function answerPhrase({ outcome, proof }: Walk, objective: Named): Phrase {
  if (outcome.status !== 'optimal') return [outcome.status.replace('-', ' ')];
  const isExact = proof?.status === 'optimal' && equals(proof.objective, parseRational(toDecimal(outcome.objective)));
  return phrase`${objective}\u00a0${isExact ? '=' : '≈'}\u00a0${outcome.objective}`;
}
