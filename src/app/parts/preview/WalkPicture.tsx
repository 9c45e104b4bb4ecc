import { type ReactElement, type ReactNode, useCallback, useMemo } from 'react';
import type { Ink } from '../../../figure/figure.ts';
import { ringWalk, wholeWalk } from '../../../figure/whole-walk.ts';
import type { Preview } from '../../state/preview.ts';
import type { Staging } from '../../state/staging.ts';
import { PlayedStage } from '../stage/PlayedStage.tsx';
import { useMorph } from './use-morph.ts';
import './preview.css';

interface Props {
  readonly preview: Preview;
  readonly ink: Ink;
  /** Draw the vertices in a ring, where that can be done. */
  readonly ring?: boolean;
  /** For the toolbar. */
  readonly tools?: ReactNode;
  /** A clock decides what is shown. */
  readonly passing?: boolean;
}

/** A whole walk on its polyhedron, which deforms into the next one. */
export function WalkPicture({ preview: { staging, busy, failure }, passing, ...rest }: Props): ReactElement {
  return (
    <div className="walk-picture" aria-busy={busy} data-passing={passing || undefined}>
      {failure && (
        <p className="callout bad" role="alert">
          {failure.message}
        </p>
      )}
      {staging && <Drawn staging={staging} passing={passing} {...rest} />}
    </div>
  );
}

function Drawn({ staging, ink, ring, tools, passing }: Omit<Props, 'preview'> & { staging: Staging }): ReactElement {
  const { scenery, solution } = staging;
  const inRing = useMemo(() => (ring ? ringWalk(scenery, solution.trail, ink) : null), [ring, scenery, solution, ink]);
  const solid = useMemo(
    () => inRing ?? wholeWalk(scenery, solution.trail, ink, !passing),
    [inRing, scenery, solution, ink, passing],
  );
  const figure = useMorph(solid);
  const panesAt = useCallback(() => [{ id: 'main', figure, key: solid.key }], [figure, solid]);
  // The hover cards and the toolbar follow the scenery.
  const shown = useMemo(
    () => ({ ...scenery, frame: solid.frame, vertices: solid.vertices.map(({ at }) => at) }),
    [scenery, solid],
  );
  return (
    <div className="walk-picture" data-ring={inRing ? '' : undefined}>
      <PlayedStage staging={{ ...staging, scenery: shown }} length={0} position={0} panesAt={panesAt} tools={tools} />
      {inRing && (
        <p className="hint">
          All {solid.vertices.length} vertices, clockwise in the order of the objective; each chord is an edge. A walk
          that missed none would follow the rim.
        </p>
      )}
    </div>
  );
}
