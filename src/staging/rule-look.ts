import type { Ink } from '../figure/figure.ts';
import type { Look } from '../figure/markers.ts';
import type { MarkerShape } from '../figure/shapes.ts';
import { RULES } from '../simplex/rules/list.ts';

type Marker = Omit<Look, 'ink'>;

const solid = (shape: MarkerShape): Marker => ({ shape });
const hollow = (shape: MarkerShape): Marker => ({ shape, hollow: true });

// In the order of the list of rules. Relatives share a shape, and no two rules a marker.
const MARKERS: readonly Marker[] = [
  solid('disc'),
  solid('square'),
  hollow('square'),
  solid('plus'),
  solid('up'),
  hollow('up'),
  solid('down'),
  solid('left'),
  hollow('left'),
  hollow('down'),
  hollow('disc'),
  solid('diamond'),
  hollow('diamond'),
  solid('cross'),
  solid('right'),
  hollow('right'),
];

const FORMULA_COLOURS = 5;

// Stars come first, since no listed rule has one. Their number is prime to the colours', so 20 formulas all differ.
const FORMULA_MARKERS: readonly Marker[] = [solid('star'), hollow('star'), solid('plus'), solid('cross')];

/**
 * A rule's one colour and marker, in every tab. A formula has its own by its place among the document's `formulas`,
 * so it keeps them when others are switched on or off.
 */
export function lookOf(rule: string, formulas: readonly string[]): Look {
  const listed = RULES.findIndex(({ name }) => name === rule) % MARKERS.length;
  if (listed >= 0) return { ink: `series-${listed}`, ...MARKERS[listed] };
  const place = formulas.includes(rule) ? formulas.indexOf(rule) : formulas.length;
  return {
    ink: `series-${MARKERS.length + (place % FORMULA_COLOURS)}`,
    ...FORMULA_MARKERS[place % FORMULA_MARKERS.length],
  };
}

/** The colour of a rule's walk. Dantzig's is the path's own, and exports know it by that name. */
export const pathInk = (rule: string, formulas: readonly string[]): Ink =>
  rule === 'dantzig' ? 'path' : lookOf(rule, formulas).ink;
