import type { Rational } from '../../math/rational.ts';
import type { Term } from '../../problem/problem.ts';

/** Upward or downward: an upper or a lower bound, or a row read as ≤ or as ≥. */
export type Side = 1 | -1;

/** A coefficient of the problem as it stood when a reduction was made. */
export interface Entry extends Term {
  readonly row: number;
  /** For filtering sign tests; NaN when the coefficient is too large or small for that. */
  readonly rough: number;
}

/** What postsolve needs to take a reduction back. Dropping a row needs nothing: its dual value is zero. */
export type Undo =
  /** A row and the bounds of its other variables gave `pivot`'s variable a bound. */
  | { readonly kind: 'bound'; readonly side: Side; readonly pivot: Entry; readonly row: readonly Entry[] }
  | {
      readonly kind: 'fix';
      readonly variable: number;
      readonly value: Rational;
      readonly cost: Rational;
      readonly column: readonly Entry[];
    }
  /** The row pivot + partner = rhs was solved for `pivot`'s variable; `column` holds its other entries. */
  | {
      readonly kind: 'substitute';
      readonly pivot: Entry;
      readonly partner: Entry;
      readonly rhs: Rational;
      readonly cost: Rational;
      readonly column: readonly Entry[];
    }
  /** `row` faced `side` and became an equation, because `twin`, which is `ratio` times it, faced the other way. */
  | {
      readonly kind: 'merge';
      readonly row: number;
      readonly side: Side;
      readonly twin: number;
      readonly ratio: Rational;
    };

export const opposite = (side: Side): Side => (side > 0 ? -1 : 1);

/** The bound of an entry's variable at which a row, read toward `side`, is easiest to satisfy. */
export const easiestSide = ({ coefficient }: Term, side: Side): Side => (coefficient.num > 0n ? opposite(side) : side);

export function without(entries: readonly Entry[], entry: Entry): Entry[] {
  const others: Entry[] = [];
  for (const other of entries) if (other !== entry) others.push(other);
  return others;
}
