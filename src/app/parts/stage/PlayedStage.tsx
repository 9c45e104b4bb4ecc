import { type ReactElement, type ReactNode, useContext, useImperativeHandle, useMemo, useState } from 'react';
import { counted } from '../../../explain/phrase.ts';
import type { Camera } from '../../../figure/figure.ts';
import { highlightLayer } from '../../../figure/layers/planes.ts';
import type { Scenery } from '../../../figure/layers/scenery.ts';
import { cameraFor, type Shot } from '../../../figure/view/shots.ts';
import { openingCamera } from '../../../figure/view/view.ts';
import { type Pointed, Stage } from '../../../scene/Stage.tsx';
import { emptinessOf, pictureNote } from '../../../staging/picture-note.ts';
import type { Staging } from '../../state/staging.ts';
import { useLight, useLit } from '../typeset/highlight.tsx';
import { Words } from '../typeset/Words.tsx';
import { ProjectionNote } from './ProjectionNote.tsx';
import { type Picture, ShownPicture } from './picture.ts';
import { OPENING_VIEW, Toolbar } from './Toolbar.tsx';
import { VertexCard } from './VertexCard.tsx';
import './stage.css';

interface Props extends Omit<Picture, 'note'> {
  readonly staging: Staging;
  readonly position: number;
  /** For the toolbar. */
  readonly tools?: ReactNode;
  /** Its panes heed the document's wish that the camera follow the walk. */
  readonly canFollow?: boolean;
  /** The verdict of the solution's own walk stands beside it. */
  readonly hasVerdict?: boolean;
  readonly onHover?: (pointed: Pointed | null) => void;
  readonly onTap?: (pointed: Pointed) => void;
  readonly children?: (shots: readonly Shot[]) => ReactNode;
}

/** A picture that follows the player, with its toolbar and hover cards. */
export function PlayedStage({
  staging,
  length,
  panesAt,
  position,
  tools,
  canFollow = false,
  hasVerdict = false,
  onHover,
  onTap,
  children,
}: Props): ReactElement {
  const { solution, scenery, view, onView } = staging;
  const [lit, highlight] = [useLit(), useLight()];
  const [pointed, setPointed] = useState<(Pointed & { scenery: Scenery }) | null>(null);
  const light = useMemo(() => highlightLayer(scenery, lit), [scenery, lit]);
  const panes = useMemo(
    () =>
      panesAt(position).map(({ figure, ...pane }) => ({
        ...pane,
        figure: { ...figure, layers: figure.layers.toSpliced(1, 0, light) },
      })),
    [panesAt, position, light],
  );

  const { figure, key } = panes[0];
  // The opening view is a new object each time, and would lay the axes out again.
  const opening = useMemo(() => openingCamera(figure.frame), [figure.frame]);
  const camera = cameraFor(panes, view.camera ?? opening);
  const moveCamera = (move: (camera: Camera) => Camera | null): void =>
    onView((now) => {
      const to = move(now.follow ? cameraFor(panes, now.camera) : (now.camera ?? opening));
      if (!to) return OPENING_VIEW;
      // Zooming goes on following the walk. Turning or shifting takes the camera over.
      return to.aim ? { camera: { ...opening, zoom: to.zoom } } : { camera: to, follow: now.follow && !canFollow };
    });

  // A race has the names of its paths where a single walk has its caption.
  const caption = Array.isArray(key) ? scenery.projection.caption : undefined;
  const gap = scenery.remainder && emptinessOf(solution, scenery, hasVerdict);
  useImperativeHandle(
    useContext(ShownPicture),
    () => ({ length, panesAt, note: () => [pictureNote(solution, scenery), caption].join(' ').trim() }),
    [length, panesAt, solution, scenery, caption],
  );

  const hover = (now: Pointed | null): void => {
    highlight(now?.subject?.kind === 'constraint' ? now.subject.constraint : null);
    setPointed(now?.subject && now.subject.kind !== 'constraint' ? { ...now, scenery } : null);
    onHover?.(now);
  };
  const subject = pointed?.scenery === scenery ? pointed.subject : null;

  return (
    <div className="played-stage" data-pointing={subject?.kind}>
      <Toolbar {...staging} canFollow={canFollow}>
        {tools}
      </Toolbar>
      <ProjectionNote {...staging} />
      <Stage
        panes={panes}
        description={describe(scenery)}
        camera={camera}
        moveCamera={moveCamera}
        onHover={hover}
        onTap={onTap}
      >
        {(shots) => (
          <>
            {children?.(shots)}
            {pointed && subject?.kind === 'vertex' && (
              <VertexCard staging={staging} vertex={subject.vertex} view={pointed.view} />
            )}
          </>
        )}
      </Stage>
      {gap && (
        <p className="picture-note hint" data-testid="gap">
          <Words phrase={gap} />
        </p>
      )}
      {caption && <p className="picture-note hint">{caption}</p>}
    </div>
  );
}

function describe({ polyhedron }: Scenery): string {
  if (!polyhedron) return 'The path of the walk.';
  if (polyhedron.dimension < 0) return 'The constraints of an empty region.';
  const vertices = polyhedron.lines.length ? 0 : polyhedron.vertices.length;
  return `The region, of dimension ${polyhedron.dimension}, with ${counted(vertices, 'vertex', 'vertices')} and ${counted(polyhedron.facets.length, 'facet')}.`;
}
