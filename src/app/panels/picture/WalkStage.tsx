import type { ReactElement } from 'react';
import { Fragment, useMemo } from 'react';
import { objectiveOf } from '../../../explain/notation/names.ts';
import type { Layer } from '../../../figure/figure.ts';
import { withEdgeEnds } from '../../../figure/layers/practice.ts';
import type { Pane } from '../../../figure/view/shots.ts';
import { regionPanes, walkPanes } from '../../../figure/walk.ts';
import type { Step } from '../../../simplex/step.ts';
import { pathInk } from '../../../staging/rule-look.ts';
import { useOverlays } from '../../parts/stage/overlays.tsx';
import { PlayedStage } from '../../parts/stage/PlayedStage.tsx';
import { useNotated } from '../../state/notation.ts';
import type { PanelProps } from '../../state/solution.ts';
import { useStaging } from '../../state/staging.ts';
import { lengthOf, replayOf, stepOf, useShownPosition } from '../../state/steps.ts';
import { LevelSlider } from './LevelSlider.tsx';

export function WalkStage({ solution }: PanelProps): ReactElement {
  const { walk, trail } = solution;
  const notated = useNotated(walk);
  const ink = walk ? pathInk(walk.options.rule, solution.document.formulas) : undefined;
  const visited = useMemo(() => {
    // The edges that a student picks from must end inside the frame.
    const offersEdges = walk?.outcome.status === 'paused' && walk.outcome.kind === 'primal';
    return offersEdges ? withEdgeEnds(trail, stepOf(walk, walk.pivots)) : (solution.whole ?? solution).trail;
  }, [solution, walk, trail]);
  const staging = useStaging(solution, visited);
  const { scenery } = staging;
  const { level, follow } = staging.view;
  const overlays = useOverlays(solution);
  const panesAt = useMemo(() => {
    const overlaysAt = (step: Step | null): Layer[] =>
      overlays.map(({ id, marks }) => ({ id, marks: marks?.(scenery, step) ?? [] }));
    const shownAt =
      walk && notated
        ? walkPanes(
            scenery,
            { walk: notated, steps: replayOf(walk), trail, objectiveName: objectiveOf(notated).name, ink },
            { level, follow, overlaysAt, isGrey: overlays.some(({ isGrey }) => isGrey) },
          )
        : (): Pane[] => regionPanes(scenery, overlaysAt(null));
    const hidden = overlays.flatMap(({ hides = [] }) => hides);
    return (position: number): Pane[] =>
      shownAt(position).map(({ figure, ...pane }) => ({
        ...pane,
        figure: { ...figure, layers: figure.layers.filter(({ id }) => !hidden.includes(id)) },
      }));
  }, [scenery, walk, notated, ink, trail, level, follow, overlays]);
  const length = lengthOf(walk);
  return (
    <PlayedStage
      staging={staging}
      length={length}
      panesAt={panesAt}
      position={useShownPosition(walk)}
      canFollow={length > 0}
      hasVerdict
      tools={walk && <LevelSlider scenery={scenery} trail={trail} />}
      onHover={(pointed) => overlays.map(({ onHover }) => onHover?.(pointed))}
      onTap={(pointed) => overlays.map(({ onTap }) => onTap?.(pointed))}
    >
      {([{ view }]) => overlays.map(({ id, handles }) => <Fragment key={id}>{handles?.(scenery, view)}</Fragment>)}
    </PlayedStage>
  );
}
