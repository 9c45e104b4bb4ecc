import { type ReactElement, type ReactNode, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useOverlays } from '../../parts/stage/overlays.tsx';
import type { PanelProps, Solution } from '../../state/solution.ts';
import { FollowingStep, useShownIndex } from '../../state/steps.ts';

/** While the picture keeps moving, the panels leave most frames to it. */
const REST_MS = 100;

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

  const behind = before === now ? null : before;
  const latest = useEffectEvent(() => now);
  const caughtUp = useRef(Number.NEGATIVE_INFINITY);
  useLayoutEffect(() => {
    if (!behind) return;
    let frame = requestAnimationFrame(function follow(time) {
      if (time < caughtUp.current + REST_MS) frame = requestAnimationFrame(follow);
      else {
        caughtUp.current = time;
        // Set during a frame, the state is rendered once that frame is painted.
        setBefore(latest());
      }
    });
    return () => cancelAnimationFrame(frame);
  }, [behind]);

  const shown = useMemo(() => panels(before.solution), [panels, before.solution]);
  return (
    <FollowingStep value={before.index}>
      {shown}
      {behind && <template className="loading" />}
    </FollowingStep>
  );
}
