import { type ReactElement, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useOverlays } from '../../parts/stage/overlays.tsx';
import type { PanelProps, Solution } from '../../state/solution.ts';
import { FollowingStep, useShownIndex } from '../../state/steps.ts';

interface Props extends PanelProps {
  /** The same function each time. */
  readonly panels: (solution: Solution) => ReactNode;
}

/**
 * Gives panels a new solution or step one frame after the picture, which then needn't wait for a tableau's layout.
 * A panel that draws into the picture would flicker, so while one is open they all keep pace.
 */
export function AfterPicture({ solution, panels }: Props): ReactElement {
  const index = useShownIndex(solution.walk);
  const now = useMemo(() => ({ solution, index }), [solution, index]);
  const [before, setBefore] = useState(now);
  const keepsPace = useOverlays(before.solution).some((overlay) => overlay.solution !== null);
  if (keepsPace && before !== now) setBefore(now);

  const latest = useRef(now);
  useLayoutEffect(() => {
    latest.current = now;
    // Set during a frame, the state is rendered once that frame is painted.
    if (before !== now) requestAnimationFrame(() => setBefore(latest.current));
  }, [before, now]);

  const shown = useMemo(() => panels(before.solution), [panels, before.solution]);
  return <FollowingStep value={before.index}>{shown}</FollowingStep>;
}
