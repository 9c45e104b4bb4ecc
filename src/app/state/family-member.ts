import { sizeWithin } from '../../analysis/growth/reference.ts';
import { memberCaption } from '../../explain/family.ts';
import { writeProblem } from '../../formats/write.ts';
import { sigmaOf } from '../../problem/families/choice.ts';
import { DIMENSION } from '../../problem/families/family.ts';
import { findFamily, generate } from '../../problem/families/list.ts';
import type { Document, Patch } from './document/document.ts';
import type { FamilyChoice } from './document/family.ts';
import { MOST_RULES } from './document/values.ts';
import { currentDocument } from './history.ts';
import type { Opening } from './preview.ts';

const texts = new WeakMap<FamilyChoice, string>();

/** The part of the document that makes a family's member the problem. */
export function memberOf(choice: FamilyChoice): Pick<Document, 'text' | 'caption' | 'family'> {
  const { family, dimension, parameters } = choice;
  // Without its title line, which the heading shows and the reader would have a note about.
  const text =
    texts.get(choice) ?? writeProblem({ ...generate(family, dimension, parameters), title: undefined }, 'text');
  texts.set(choice, text);
  return { text, family: choice, caption: memberCaption(findFamily(family), dimension, sigmaOf(parameters)) };
}

/** A walk that Growth has counted, to show in the Walk tab. */
export const walkOn = (choice: FamilyChoice, rule: string, seed: number): Opening => ({
  ...memberOf(choice),
  settings: { rule, seed, engine: 'exact' },
  view: { unfolded: ['families'] },
});

/** A family's lesson speaks of a rule, so that rule joins the plot and the race. */
export function withRule(rule: string | null): Pick<Patch, 'growth' | 'race'> {
  const { growth, race } = currentDocument();
  const joined = ({ rules }: { rules: readonly string[] }): { rules: readonly string[] } => ({
    rules: rule === null || rules.includes(rule) ? rules : [...rules, rule].slice(-MOST_RULES),
  });
  return { growth: joined(growth), race: joined(race) };
}

/** Noise makes every number long, and the chart takes over a hundred walks. */
export function mostShaken({ family }: FamilyChoice): number {
  const found = findFamily(family);
  return sizeWithin(found, found.size === DIMENSION ? 2 ** 14 : 2 ** 10);
}

/** The size that a plot first goes up to, which takes seconds. */
export const plottedSize = ({ family }: FamilyChoice): number => sizeWithin(findFamily(family), 2 ** 12);
