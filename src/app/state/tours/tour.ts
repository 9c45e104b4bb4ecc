import type { Phrase } from '../../../explain/phrase.ts';
import { GALLERY } from '../../../problem/gallery.ts';
import { type Document, FIRST_DOCUMENT, type Patch, patched } from '../document/document.ts';
import type { FamilyChoice } from '../document/family.ts';
import { toStored } from '../document/stored.ts';
import { openingOf } from '../examples.ts';
import { memberOf } from '../family-member.ts';

/** A document with a caption. */
export interface Stop {
  readonly title: string;
  readonly caption: Phrase;
  /** The id of an example, or a member of a family. */
  readonly problem: string | FamilyChoice;
  /** What differs from the page that the problem opens on. */
  readonly page?: Patch;
  /** A phone shows the picture alone, unless the caption speaks of the algebra or the charts beside it. */
  readonly needsResults?: boolean;
  /** The player runs on to this step. */
  readonly playTo?: number;
}

export interface Tour {
  readonly id: string;
  readonly title: string;
  readonly lesson: string;
  /** The stop whose picture stands for the tour. */
  readonly cover: number;
  readonly stops: readonly Stop[];
}

export const member = (family: string, dimension: number, parameters = {}): FamilyChoice => ({
  family,
  dimension,
  parameters,
});

function problemOf(problem: Stop['problem']): Patch {
  if (typeof problem !== 'string') return memberOf(problem);
  const example = GALLERY.find(({ id }) => id === problem);
  if (!example) throw new Error(`a tour names the example ${problem}, which the gallery lacks`);
  return openingOf(example);
}

/** Captions speak of the default notation and settings, so a stop starts from the first page. */
export const documentOf = ({ problem, page = {} }: Pick<Stop, 'problem' | 'page'>): Document =>
  patched(patched(FIRST_DOCUMENT, problemOf(problem)), page);

export const documentAt = ({ id, stops }: Tour, stop: number): Document =>
  patched(documentOf(stops[stop]), {
    tour: { id, stop },
    view: { pane: stops[stop].needsResults ? 'results' : 'picture' },
  });

/** The page still shows what a stop's caption speaks of. Looking around, and practice where it was invited, keep that so. */
export function isAt(now: Document, stop: Document): boolean {
  const { text, from, race, growth, family, integers } = now;
  const settings = { ...now.settings, byHand: stop.settings.byHand ?? now.settings.byHand };
  const shown = { text, from, settings, family, integers, race: { rules: race.rules }, view: { tab: now.view.tab } };
  const { view, rules, shaken, shakenRule } = growth;
  return toStored(patched(stop, { ...shown, growth: { view, rules, shaken, shakenRule } })) === toStored(stop);
}
