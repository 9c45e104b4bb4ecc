import { type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import type { Camera, Subject } from '../figure/figure.ts';
import { flatten } from '../figure/vector/flatten.ts';
import { labelsElement, shapesElement } from '../figure/vector/svg.ts';
import { labelPlacer } from '../figure/view/labels.ts';
import { pick } from '../figure/view/pick.ts';
import { type Pane, paneViews, type Shot, shotsOf } from '../figure/view/shots.ts';
import { holds, type Pixel, type View } from '../figure/view/view.ts';
import { svgNode } from './svg-node.ts';
import { useCameraGestures } from './use-camera-gestures.ts';
import { useSurroundings } from './use-surroundings.ts';
import { WebGlPicture } from './webgl/WebGlPicture.tsx';
import './stage.css';

export interface Pointed {
  readonly subject: Subject | null;
  readonly pixel: Pixel;
  readonly view: View;
}

interface Props {
  /** One or more figures with the same frame, side by side. */
  readonly panes: readonly Pane[];
  readonly description: string;
  readonly camera: Camera;
  readonly moveCamera: (move: (camera: Camera) => Camera | null) => void;
  readonly onHover?: (pointed: Pointed | null) => void;
  readonly onTap?: (pointed: Pointed) => void;
  /** What to lay over the picture, such as handles. */
  readonly children?: (shots: readonly Shot[]) => ReactNode;
}

const REACH = { mouse: 13, touch: 24 };

/** Draws figures in WebGL with their labels in SVG on top. Without WebGL it draws all of it in SVG. */
export function Stage({ panes, description, camera, moveCamera, onHover, onTap, children }: Props): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const { sheet, palette } = useSurroundings(surface);
  const [webGl, setWebGl] = useState<'working' | 'missing' | 'lost'>('working');
  const { frame } = panes[0].figure;
  const views = useMemo(
    () => sheet && paneViews(frame, panes.length, camera, sheet),
    [frame, panes.length, camera, sheet],
  );
  const shots = useMemo(() => (views ? shotsOf(panes, views) : []), [panes, views]);
  // Labels keep their places from one picture to the next, but not on a sheet of another size.
  const place = useMemo(() => (sheet ? labelPlacer() : () => []), [sheet]);
  const labels = useMemo(() => place(shots), [place, shots]);

  const shotAt = (pixel: Pixel | null): Shot | undefined =>
    shots.find(({ view }) => pixel && holds(view.bounds, pixel)) ?? shots[0];
  const pointedAt = (pixel: Pixel, reach: number): Pointed | null => {
    const shot = shotAt(pixel);
    return shot ? { subject: pick(shot.layers, shot.view, pixel, reach), pixel, view: shot.view } : null;
  };
  const handlers = useCameraGestures(surface, {
    viewAt: (pixel) => shotAt(pixel)?.view,
    moveCamera,
    hover: (pixel) => onHover?.(pixel && pointedAt(pixel, REACH.mouse)),
    tap(pixel, isTouch): void {
      const pointed = pointedAt(pixel, isTouch ? REACH.touch : REACH.mouse);
      onHover?.(pointed);
      if (pointed) onTap?.(pointed);
    },
  });

  return (
    <div className="stage" data-testid="stage" data-renderer={webGl === 'working' ? 'webgl' : 'svg'}>
      <div
        ref={surface}
        className="stage-surface"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys to turn and zoom
        tabIndex={0}
        aria-label={`${description} Shift with the arrow keys turns it, plus and minus zoom.`}
        onContextMenu={(event) => event.preventDefault()}
        {...handlers}
      >
        {palette && sheet && webGl === 'working' && (
          <WebGlPicture shots={shots} sheet={sheet} palette={palette} onFailure={setWebGl} />
        )}
        {palette && (
          <svg aria-hidden>
            {webGl !== 'working' &&
              svgNode(
                shapesElement(
                  shots.flatMap(({ layers, view }) => flatten(layers, view)),
                  palette,
                ),
              )}
            {svgNode(labelsElement(labels, palette), 1)}
          </svg>
        )}
      </div>
      {shots.length > 0 && children?.(shots)}
      {webGl !== 'working' && (
        <p className="stage-fallback callout" role="status">
          {webGl === 'lost' ? 'The WebGL context was lost' : 'This browser has no WebGL'}, so the picture is drawn in
          SVG.
        </p>
      )}
    </div>
  );
}
