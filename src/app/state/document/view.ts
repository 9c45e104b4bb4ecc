import * as v from 'valibot';
import { finite, list, oneOf, section } from './values.ts';

export const view = section({
  tab: oneOf('walk', 'compare', 'growth'),
  /** The ids of what is open, and `not id` for a closed fold that starts open. A panel's id opens its topic too. */
  unfolded: list(v.string()),
  /** The column that a phone shows with the picture; `picture` is neither. */
  pane: oneOf('results', 'input', 'picture'),
  /** Of the player: pivots a second, roughly. */
  speed: v.optional(v.pipe(finite, v.gtValue(0)), 1),
});

export type Tab = v.InferOutput<typeof view>['tab'];
