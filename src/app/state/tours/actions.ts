import { salvaged, toStored } from '../document/stored.ts';
import { change, currentDocument } from '../history.ts';
import { playTo } from '../player.ts';
import { whenSolved } from '../solution.ts';
import { readStored, writeStored } from '../storage.ts';
import { openDocument } from '../work.ts';
import { documentAt, type Tour } from './tour.ts';

// The page from before the tour stays with the tab and out of the document, so a link to a stop doesn't give it away.
const BEFORE = 'before-tour';

export function goTo(tour: Tour, stop: number): void {
  const now = currentDocument();
  if (!now.tour) writeStored('sessionStorage', BEFORE, toStored(now));
  // These can't be had again with a click, so they come along.
  const { formulas, search } = now;
  openDocument({ ...documentAt(tour, stop), formulas, search });
  const last = tour.stops[stop].playTo;
  if (last !== undefined) whenSolved(() => playTo(last));
}

/** Back to the page from before the tour. Where the user has gone on to another problem, only their notation comes back. */
export function leaveTour(keepsProblem: boolean): void {
  const before = salvaged(readStored('sessionStorage', BEFORE) ?? '');
  writeStored('sessionStorage', BEFORE, '');
  const { formulas, search, algebra } = currentDocument();
  if (before && !keepsProblem) openDocument({ ...before, formulas, search });
  else change({ tour: null, algebra: before?.algebra ?? algebra });
}
