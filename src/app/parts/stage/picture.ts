import type { RefObject } from 'react';
import { createContext } from 'react';
import type { Pane } from '../../../figure/view/shots.ts';

/** A picture at any position of the player. */
export interface Picture {
  readonly length: number;
  readonly panesAt: (position: number) => readonly Pane[];
  /** What the page says beside it, for a saved copy to carry. */
  readonly note: () => string;
}

/** Where the stage leaves its picture for the exports. Empty on a tab without one. */
export const ShownPicture = createContext<RefObject<Picture | null>>({ current: null });
