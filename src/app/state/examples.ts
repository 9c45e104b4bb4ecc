import { writeProblem } from '../../formats/write.ts';
import type { Example } from '../../problem/gallery.ts';
import { PRACTICE_START } from './document/practice.ts';
import type { Opening } from './preview.ts';

/** The part of the document that shows an example as its lesson wants it. */
export function openingOf(example: Example): Opening {
  const { rule = 'dantzig', method = 'primal', presolve = false, panel, warmFrom, startAt } = example;
  const start = warmFrom ? { basis: { basic: [], nonbasic: warmFrom, atUpper: [] } } : startAt && { tight: startAt };
  const byHand = panel === 'hand' ? PRACTICE_START : undefined;
  return {
    ...textOf(example),
    settings: { rule, method, presolve, start, byHand },
    view: { unfolded: panel ? [panel] : [] },
  };
}

const textOf = ({ source, title, lesson }: Example): Opening =>
  typeof source === 'string'
    ? { text: source }
    : { text: writeProblem({ ...source(), title: undefined }, 'text'), caption: { title, lesson } };
