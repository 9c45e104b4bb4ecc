import * as v from 'valibot';
import type { Format } from '../../../formats/list.ts';
import { FIRST_EXAMPLE } from '../../../problem/gallery.ts';
import { algebra } from './algebra.ts';
import { drag } from './drag.ts';
import { family } from './family.ts';
import { growth } from './growth.ts';
import { integers } from './integers.ts';
import { paths } from './paths.ts';
import { practice } from './practice.ts';
import { race } from './race.ts';
import { scene } from './scene.ts';
import { search } from './search.ts';
import { settings } from './settings.ts';
import type { Schema } from './values.ts';
import { count, oneOf, orNull, rules, section } from './values.ts';
import { view } from './view.ts';

// All that a user has done. Undo, links and saved work hold exactly this, and the page is derived from it.

/** What belongs to one problem, and starts afresh when another is loaded. */
const ofProblem = {
  text: v.string(),
  /** The format that the text is read in. Null goes by its content. The reader checks the name, since its list is heavy. */
  from: orNull(v.string() as Schema<Format>),
  /** The problem typeset under the editor. A paste or a file asks for it if the text needed interpreting. */
  asRead: oneOf('closed', 'open', 'if-interpreted'),
  /** The title and lesson of a generated problem, until it is edited. */
  caption: orNull(v.object({ title: v.string(), lesson: v.string() })),
  settings,
  /** `end` stays the last step when the walk changes, so that a drag shows the new optimum. */
  step: v.optional(v.union([count, v.literal('end')]), 0),
  scene,
  integers,
  drag,
  practice,
  paths,
  /** The reduction of presolve that the picture shows. */
  reduction: v.optional(count, 0),
};

/** What outlives a problem. */
const lasting = {
  view,
  algebra,
  /** The user's own rules. They stay on offer after they are switched off. */
  formulas: rules(),
  race,
  growth,
  search,
  family,
  /** The stop of the tour that is under way. */
  tour: orNull(v.object({ id: v.string(), stop: count })),
};

export const documentSchema = section({ ...ofProblem, ...lasting });

export type Document = v.InferOutput<typeof documentSchema>;

export const FRESH_PROBLEM = v.parse(section(ofProblem), { text: '' });

export const FIRST_DOCUMENT: Document = v.parse(documentSchema, { text: FIRST_EXAMPLE.source });

/** New values for some keys. Of a section, only the keys that change. */
export type Patch = {
  readonly [Key in keyof Document]?: Document[Key] extends readonly unknown[] ? Document[Key] : Partial<Document[Key]>;
};

export const isSection = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A section that the patch leaves out stays the same object, so what was derived from it stays valid. */
export function patched(document: Document, patch: Patch): Document {
  const entries = Object.entries(patch).map(([key, value]) => {
    const old = document[key as keyof Document];
    return [key, isSection(old) && isSection(value) ? { ...old, ...value } : value];
  });
  return { ...document, ...Object.fromEntries(entries) };
}
