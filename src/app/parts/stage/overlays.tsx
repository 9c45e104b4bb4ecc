import type { ReactElement, ReactNode } from 'react';
import { createContext, useContext, useLayoutEffect, useMemo, useState } from 'react';
import type { Marked } from '../../../explain/tableau/equations.ts';
import type { Mark } from '../../../figure/figure.ts';
import type { Scenery } from '../../../figure/layers/scenery.ts';
import type { View } from '../../../figure/view/view.ts';
import type { Pointed } from '../../../scene/Stage.tsx';
import type { Step } from '../../../simplex/step.ts';
import type { Solution } from '../../state/solution.ts';
import type { Dress } from '../tableau/dress.ts';

/** What an open panel adds to the Walk tab's picture and tableau. */
export interface Overlay {
  /** The solution that it was made for, and the only one that it is shown with. Null if it needs only the scenery. */
  readonly solution: Solution | null;
  readonly marks?: (scenery: Scenery, step: Step | null) => readonly Mark[];
  readonly onHover?: (pointed: Pointed | null) => void;
  readonly onTap?: (pointed: Pointed) => void;
  readonly handles?: (scenery: Scenery, view: View) => ReactNode;
  /** The ids of the walk's own layers that would compete with it. */
  readonly hides?: readonly string[];
  /** The region is drawn in grey, which leaves the colours to its marks. */
  readonly isGrey?: boolean;
  /** A question about the tableau: the step to show in place of the player's, and the part of a pivot chosen so far. */
  readonly asking?: { readonly step: Step; readonly pivot: Marked | null; readonly dress: Dress };
}

export type Overlays = readonly (Overlay & { readonly id: string })[];

const Shown = createContext<Overlays>([]);
const Update = createContext<(change: (overlays: Overlays) => Overlays) => void>(() => {});

export function OverlayScope({ children }: { children: ReactNode }): ReactElement {
  const [overlays, update] = useState<Overlays>([]);
  return (
    <Update value={update}>
      <Shown value={overlays}>{children}</Shown>
    </Update>
  );
}

/** Shows the overlay, which the caller memoizes, for as long as the caller is mounted. */
export function useOverlay(id: string, overlay: Overlay): void {
  const update = useContext(Update);
  useLayoutEffect(() => {
    // By id, so that the picture doesn't depend on the order in which the panels were opened.
    update((all) => [...all, { ...overlay, id }].sort((a, b) => a.id.localeCompare(b.id)));
    return () => update((all) => all.filter((other) => other.id !== id));
  }, [id, overlay, update]);
}

export function useOverlays(shown: Solution): Overlays {
  const all = useContext(Shown);
  return useMemo(() => all.filter(({ solution }) => solution === null || solution === shown), [all, shown]);
}
