import { isSign, type Token } from './tokens.ts';

/** `right` is the last side of a comparison, `definition` the same after `x =`, and `total` after `x + y =`. */
export type Side = 'objective' | 'left' | 'right' | 'definition' | 'total';

/** Where a name stands. Only a `term` has to be a variable: in each other position a stray word would read as well. */
export type Position =
  | 'term'
  /** `Wood - 2 x <= 4` */
  | 'lead'
  /** `max profit - 2 x` */
  | 'objective lead'
  /** `3 hours + x` */
  | 'factor'
  /** `x <= 40 hours` */
  | 'unit'
  /** `x <= 40 - wood` */
  | 'aside'
  /** `max 3 x + 7 dollars` */
  | 'tail'
  /** `x <= budget` */
  | 'limit'
  /** `x = chairs` */
  | 'definition'
  /** `max profit` */
  | 'goal'
  /** `int x y please` */
  | 'listed';

const ALONE: Record<Side, Position> = {
  objective: 'goal',
  left: 'term',
  right: 'limit',
  definition: 'definition',
  total: 'factor',
};
const LAST: Record<Side, Position> = {
  objective: 'tail',
  left: 'factor',
  right: 'unit',
  definition: 'unit',
  total: 'unit',
};

export function positionOf(tokens: readonly Token[], at: number, side: Side): Position {
  if (tokens.length === 1) return ALONE[side];
  const before = tokens[at - 1];
  const next = tokens[at + 1];
  const isDashed =
    at === 2 && !next && tokens[0].kind === 'number' && isSign(before, '-') && before.to < tokens[at].from;
  if (isDashed && side === 'right') return 'aside';
  if (before && !isSign(before, '(')) return isSign(before, '+-*/^') ? 'term' : next ? 'factor' : LAST[side];
  const hugsPlus = isSign(next, '+') && next.from > tokens[at].to && tokens[at + 2]?.from === next.to;
  if (isSign(next, '-') || hugsPlus) return side === 'objective' ? 'objective lead' : 'lead';
  return isSign(next, '+*/') ? 'term' : 'factor';
}
