import type { Patch } from '../../src/app/state/document/document.ts';
import type { Stop } from '../../src/app/state/tours/tour.ts';
import { member } from '../../src/app/state/tours/tour.ts';

/** A picture of the manual: a document, as a tour's stop is. */
export interface View extends Pick<Stop, 'problem' | 'page'> {
  readonly name: string;
  /** Buttons to press first, by name. */
  readonly press?: readonly string[];
  /** The part of the page to keep. */
  readonly selector?: string;
  /** How long its measuring may take. */
  readonly seconds?: number;
  readonly size?: { readonly width: number; readonly height: number };
}

const STAGE = '[data-testid=stage]';
const topic = (id: string, step: number | 'end' = 'end'): Patch => ({ step, view: { unfolded: [id] } });

export const VIEWS: readonly View[] = [
  { name: 'first-pivot', problem: 'production' },
  { name: 'optimum', problem: 'production', page: topic('duality') },
  { name: 'walk', problem: 'klee-minty-3', page: { step: 5 } },
  { name: 'examples', problem: 'klee-minty-3', press: ['Examples'], seconds: 5 },
  { name: 'phone', problem: 'klee-minty-3', page: { step: 5 }, size: { width: 390, height: 780 } },
  { name: 'infeasible', problem: 'infeasible', page: { step: 'end' }, selector: STAGE },
  { name: 'nested-cubes', problem: member('klee-minty', 6), page: { step: 'end' }, selector: STAGE },
  { name: 'large', problem: 'diet', page: { step: 'end' }, seconds: 5 },
  { name: 'arithmetic', problem: 'production', page: topic('working', 1) },
  { name: 'practice', problem: 'by-hand' },
  { name: 'drag', problem: 'drag', page: { step: 'end' } },
  { name: 'paths', problem: 'dodecahedron', page: topic('paths') },
  { name: 'integers', problem: 'integers', page: { step: 'end' } },
  { name: 'interior', problem: 'interior', page: { step: 'end' } },
  {
    name: 'race',
    problem: 'klee-minty-3',
    page: { step: 'end', view: { tab: 'compare' }, race: { rules: ['dantzig', 'bland', 'steepest-edge'] } },
  },
  { name: 'growth-table', problem: 'klee-minty-3', page: { view: { tab: 'growth' } }, seconds: 60 },
  {
    name: 'growth-plot',
    problem: 'klee-minty-3',
    page: { view: { tab: 'growth' }, growth: { view: 'plot' } },
    seconds: 6,
  },
  {
    name: 'search',
    problem: 'klee-minty-3',
    page: { view: { tab: 'growth' }, growth: { view: 'search' } },
    press: ['Search'],
    seconds: 20,
  },
  {
    name: 'noise',
    problem: 'klee-minty-3',
    page: { view: { tab: 'growth' }, growth: { view: 'noise', shaken: member('klee-minty', 10, { noise: '1e-6' }) } },
    seconds: 12,
  },
];
