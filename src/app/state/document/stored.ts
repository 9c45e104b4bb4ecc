import * as v from 'valibot';
import { attempt } from '../../../problem/failure.ts';
import { InputError } from '../../../problem/input-error.ts';
import { FORMULA_PREFIX } from '../../../simplex/rules/formula/formula-rule.ts';
import { type Document, documentSchema, FIRST_DOCUMENT, isSection } from './document.ts';
import { sceneFromVersion2 } from './scene.ts';
import type { Schema } from './values.ts';
import { MOST_RULES, whole } from './values.ts';

// The document as links and saved work hold it. Every later release must open it: a new key has a default, and any
// other change raises the version and is migrated here.

const VERSION = 3;

/** With sorted keys, so that equal documents make equal links. */
export const toStored = (document: Document): string =>
  JSON.stringify({ version: VERSION, ...document }, (_, value: unknown) =>
    isSection(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );

export function fromStored(json: string): Document {
  const stored = checked(
    v.pipe(v.string(), v.parseJson(), v.looseObject({ version: whole(1, Number.POSITIVE_INFINITY) })),
    json,
  );
  if (stored.version > VERSION) throw new InputError(`it was made by a newer Pivotwalk (format ${stored.version})`);
  const second = stored.version === 1 ? fromVersion1(stored) : stored;
  return checked(documentSchema, stored.version < 3 ? fromVersion2(second) : stored);
}

const version1 = v.looseObject({
  settings: v.looseObject({ rule: v.string() }),
  view: v.looseObject({ tab: v.string() }),
  race: v.looseObject({ rules: v.array(v.string()) }),
  growth: v.looseObject({ rules: v.array(v.string()) }),
});

/** It kept the algebra's form in the view and a formula only while it was chosen, and its Growth tab was the plot. */
function fromVersion1(stored: unknown): object {
  const old = checked(version1, stored);
  const chosen = new Set([old.settings.rule, ...old.race.rules, ...old.growth.rules]);
  const formulas = [...chosen].filter((rule) => rule.startsWith(FORMULA_PREFIX)).slice(0, MOST_RULES);
  const growth = old.view.tab === 'growth' ? { ...old.growth, view: 'plot' } : old.growth;
  return { ...old, algebra: old.view, formulas, growth };
}

const version2 = v.looseObject({
  scene: v.optional(v.looseObject({})),
  growth: v.optional(v.looseObject({ scene: v.optional(v.looseObject({})) })),
});

/** It had one opening view for every problem. */
function fromVersion2(stored: unknown): object {
  const { scene, growth, ...old } = checked(version2, stored);
  return { ...old, scene: sceneFromVersion2(scene), growth: { ...growth, scene: sceneFromVersion2(growth?.scene) } };
}

function checked<T>(schema: Schema<T>, value: unknown): T {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  const key = v.getDotPath(result.issues[0]);
  throw new InputError(key ? `it is damaged: "${key}" is missing or out of range` : 'it is damaged');
}

/** As much of stored work as can be opened: all of it, or else its text. */
export function salvaged(json: string): Document | null {
  const opened = attempt(() => fromStored(json));
  if (opened.ok) return opened.value;
  const text = textOfStored(json);
  return text === null ? null : { ...FIRST_DOCUMENT, text };
}

/** The problem text alone, which can often be saved from work that can't be read whole. */
export function textOfStored(json: string | null): string | null {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), v.object({ text: v.string() })), json);
  return result.success ? result.output.text : null;
}
