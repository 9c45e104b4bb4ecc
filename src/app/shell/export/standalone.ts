import type { Tree } from '../../../analysis/integer/tree.ts';
import { InputError } from '../../../problem/input-error.ts';
import type { Contents } from '../../../staging/standalone.ts';
import { captionOf } from '../../state/captions.ts';
import { type Document, FIRST_DOCUMENT } from '../../state/document/document.ts';
import { toStored } from '../../state/document/stored.ts';
import type { Solution } from '../../state/solution.ts';

/** The file goes to other people, so of the user's work it gets only what it shows. */
function travelling(document: Document): Document {
  const { text, from, settings, step, scene, integers, practice, algebra, formulas, view } = document;
  const unfolded = [...(integers.cuts ? ['cuts'] : []), ...(settings.byHand?.pause ? ['hand'] : [])];
  const kept = { text, from, settings, step, scene, integers, practice, algebra, formulas };
  return { ...FIRST_DOCUMENT, ...kept, view: { ...FIRST_DOCUMENT.view, speed: view.speed, unfolded } };
}

export async function fetchPlayer(): Promise<string> {
  // Its name has no hash, so a cached one could be an older release's.
  const text = await fetch('./standalone.txt', { cache: 'no-cache' }).then(
    (response) => response.text(),
    () => '',
  );
  if (text.startsWith('<style>')) return text;
  throw new InputError('Its player could not be loaded from this site. Is Pivotwalk still running?');
}

export function contentsOf(solved: Solution, document: Document, tree: Tree | null): Contents {
  const { step, scene, algebra, formulas } = document;
  const showing = { step, view: scene, notation: algebra, formulas, decimals: algebra.decimals };
  const stored = toStored(travelling(document));
  return { ...showing, solved, tree, stored, title: captionOf(document)?.title };
}
