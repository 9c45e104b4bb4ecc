import { gapSentence } from '../explain/gap.ts';
import { type Phrase, plainText } from '../explain/phrase.ts';
import type { Projection } from '../figure/geometry/projection.ts';
import type { Scenery } from '../figure/layers/scenery.ts';
import { isPivoting, type Solved } from './solved.ts';

// What a picture can't show about itself. The page says it beside the picture, and a saved one carries it.

export const PROJECTION_TITLES: Readonly<Record<Projection['kind'], string>> = {
  itself: 'the region itself',
  substituted: 'the region itself',
  'nested-hexagons': 'nested hexagons',
  variables: 'three variables',
  'nested-cubes': 'nested cubes',
  shadow: 'the 2D shadow',
  counter: 'the counter',
  'copies-added': 'copies added up',
  principal: 'principal directions',
};

/** What a projection's title leaves unsaid, and what is left out of the picture. */
export function remarksOn({ walk, trail }: Solved, { projection: { kind }, polyhedron }: Scenery): string[] {
  const proviso = trail.some(({ infeasibility }) => infeasibility > 0) ? ', once the walk has met them' : '';
  return [
    kind === 'counter' && 'The objective against the number that the bits show.',
    kind === 'substituted' && `The equalities give the other variables${proviso}.`,
    !polyhedron && 'The polyhedron is too large to draw, so this is the path alone.',
    walk && trail.length <= walk.pivots && 'The line joins a sample of the earlier steps.',
  ].filter((remark) => typeof remark === 'string');
}

/** Why the problem's own region is not in the picture, if it is empty. */
export function emptinessOf(
  solved: Solved,
  { conflict, remainder, polyhedron }: Scenery,
  isBesideVerdict: boolean,
): Phrase | null {
  const [{ problem, constraints }, outcome] = [solved, solved.walk?.outcome];
  const named = outcome?.status === 'infeasible' ? outcome.conflict : undefined;
  if (conflict && remainder) return gapSentence(problem, constraints, conflict, isBesideVerdict ? named : undefined);
  return named || (polyhedron?.dimension === -1 && !isPivoting(solved)) ? ['No point is feasible.'] : null;
}

/** All of it, for a picture that is saved. Empty where that shows the problem's region as it is. */
export function pictureNote(solved: Solved, scenery: Scenery, isBesideVerdict = false): string {
  const { kind, sumOf, caption } = scenery.projection;
  const title = caption ? '' : `: ${PROJECTION_TITLES[kind]}`;
  const emptiness = emptinessOf(solved, scenery, isBesideVerdict);
  return [
    ...(sumOf ? [] : [`A projection of ${solved.problem.variables.length} dimensions${title}.`]),
    ...remarksOn(solved, scenery),
    ...(emptiness ? [plainText(emptiness).replace(/(?<=\s)-(?=\d)/g, '−')] : []),
  ].join(' ');
}
