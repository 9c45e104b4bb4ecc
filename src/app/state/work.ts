import { shallow } from 'zustand/shallow';
import { FORMULA_PREFIX } from '../../simplex/rules/formula/formula-rule.ts';
import { type Document, FRESH_PROBLEM, type Patch, patched } from './document/document.ts';
import { byHandAfter, FRESH_TURN } from './document/practice.ts';
import type { Settings } from './document/settings.ts';
import { MOST_RULES } from './document/values.ts';
import type { Gesture } from './history.ts';
import { adjust, change, currentDocument, replace, useDocument } from './history.ts';
import { shelveUnder } from './shelf.ts';
import { shownFacing } from './staging.ts';

// The changes that make other parts of the document void.

const WHOLE_PROBLEM = { node: 0, cuts: 0 };

/** A chosen vertex, pivots made by hand, cuts and nodes belong to one problem, so an edit drops them. A warm start stays. */
export function editText(text: string, gesture?: Gesture, also: Patch = {}): void {
  const document = currentDocument();
  if (text === document.text && also.from === undefined) return;
  const { start } = document.settings;
  const settings = { start: start && 'basis' in start ? start : undefined, byHand: undefined };
  const edited = patched(document, {
    text,
    // A drag rewrites any other format as typed text.
    from: document.from === 'text' ? 'text' : null,
    drag: { clicks: null },
    practice: { turn: FRESH_TURN },
    settings,
    caption: null,
    integers: WHOLE_PROBLEM,
    scene: { frame: null, facing: shownFacing() },
    reduction: 0,
  });
  replace(keepingAlike(patched(edited, also), document), gesture);
}

/** Sections that came out as they were stay the same objects, so a keystroke renders nothing that reads them. */
function keepingAlike(now: Document, before: Document): Document {
  const sections = ['drag', 'practice', 'settings', 'integers', 'scene'] as const;
  const kept = sections.filter((key) => shallow(now[key], before[key])).map((key) => [key, before[key]]);
  return { ...now, ...Object.fromEntries(kept) };
}

/** A formula that is chosen joins the user's own. A student's answers to the last tableau are void. */
export function changeSettings(settings: Partial<Settings>, gesture?: Gesture, also: Patch = {}): void {
  const formulas = withFormulas(settings.rule ? [settings.rule] : []);
  const byHand = byHandAfter(currentDocument().settings, settings);
  const voided = { integers: WHOLE_PROBLEM, practice: { turn: FRESH_TURN } };
  const scene = { facing: shownFacing() };
  change({ settings: { byHand, ...settings }, formulas, scene, ...voided, ...also }, gesture);
}

export function resetSettings(): void {
  const { settings, integers, practice } = FRESH_PROBLEM;
  replace(patched({ ...currentDocument(), settings, integers, practice }, { scene: { facing: shownFacing() } }));
}

/** The user's own rules, with the formulas among these. */
export function withFormulas(rules: readonly string[]): string[] {
  const formulas = rules.filter((rule) => rule.startsWith(FORMULA_PREFIX));
  return [...new Set([...currentDocument().formulas, ...formulas])].slice(-MOST_RULES);
}

/** Another problem, at its start and in the first view. */
export const loadProblem = (patch: Patch & { readonly text: string }): void =>
  openDocument(patched({ ...currentDocument(), ...FRESH_PROBLEM }, patch));

/** The user's own work that this replaces goes on the shelf. */
export function openDocument(document: Document): void {
  shelveUnder(currentDocument(), document);
  replace(document);
}

/** Closes some topics, panels or folds, and opens others. */
export function refold(closing: readonly string[], opening: readonly string[]): void {
  const kept = currentDocument().view.unfolded.filter((id) => !closing.includes(id));
  adjust({ view: { unfolded: [...new Set([...kept, ...opening])] } });
}

/** The props of a `Fold`. */
export function useFold(id: string, openAtFirst = false): { open: boolean; onToggle: () => void } {
  const key = openAtFirst ? `not ${id}` : id;
  const listed = useDocument(({ view }) => view.unfolded.includes(key));
  return { open: listed !== openAtFirst, onToggle: () => refold([key], listed ? [] : [key]) };
}
