import { isZero } from '../../math/rational.ts';
import { plus, scaled } from '../../math/vector.ts';
import type { Edge, Step } from '../../simplex/step.ts';
import type { Walk } from '../../simplex/walk.ts';
import type { Ink, Layer, Mark, Point } from '../figure.ts';
import { moved, norm } from '../geometry/points.ts';
import { unitStep, worldOf } from '../geometry/world.ts';
import { facesAlong, tileMarks } from './faces.ts';
import { litConstraint } from './planes.ts';
import { constraintInk, type Scenery } from './scenery.ts';

const EDGES_SHOWN = 12;
const STUB = 0.36;

/** Where an edge ends in the picture. One that is blocked at once, or never, gets a short stub to show its direction. */
export function edgeEnd(scenery: Scenery, { x }: Step, { direction, length }: Edge): Point {
  if (length && !isZero(length)) return scenery.place(plus(x, scaled(direction, length)));
  const at = scenery.place(x);
  return moved(at, unitStep(scenery.frame, moved(scenery.place(plus(x, direction)), at, -1)), length ? STUB : 2 * STUB);
}

/** At a vertex: its improving edges, the chosen one, and the face that stops it. */
export function choicesLayer(scenery: Scenery, walk: Walk, step: Step, pathInk: Ink = 'path'): Layer {
  const { next, edges, x } = step;
  const at = scenery.place(x);
  const improving = !next || next.kind === 'dual' ? [] : edges.filter((edge) => edge.improving);
  const offered = improving.filter(({ variable }) => variable !== next?.entering).slice(0, EDGES_SHOWN);
  const facesAt = facesAlong(scenery);
  const arrow = (variable: number, end: Point, chosen: boolean): Mark[] => {
    const { into } = worldOf(scenery.frame);
    const span = norm(moved(into(end), into(at), -1));
    if (!(span > 0)) return [];
    const tip = moved(at, moved(end, at, -1), Math.min(0.8, (scenery.frame.dimension === 2 ? 0.3 : 0.5) / span));
    const ink = chosen ? pathInk : 'good';
    const faces = step.violated.length ? undefined : facesAt([at, tip]);
    return [
      ...(chosen ? [{ kind: 'line', points: [at, end], ink, width: 7, opacity: 0.2 } as const] : []),
      { kind: 'line', points: [at, tip], ink, width: chosen ? 3.5 : 2.4, arrows: 'end', faces, behind: 0.6 },
      ...(improving.length <= 4
        ? [
            {
              kind: 'label',
              at: tip,
              text: `${walk.columns[variable].name} ${chosen ? 'enters' : ''}`.trim(),
              style: 'name',
              ink,
              backed: scenery.frame.dimension === 3 && scenery.halfSpaces.length > 0,
              priority: chosen ? 4 : 3,
            } as const,
          ]
        : []),
    ];
  };
  const taken = next && edges.find(({ variable }) => variable === next.entering);
  const target =
    next && (next.degenerate && next.kind !== 'dual' && taken ? edgeEnd(scenery, step, taken) : scenery.place(next.to));
  return {
    id: 'choices',
    marks: [
      ...stopMarks(scenery, step),
      ...offered.flatMap((edge) => arrow(edge.variable, edgeEnd(scenery, step, edge), false)),
      ...(next && target ? arrow(next.entering, target, true) : []),
    ],
  };
}

function stopMarks(scenery: Scenery, { next, violated }: Step): Mark[] {
  const { halfSpaces, frame } = scenery;
  if (!next || next.blocker === null || !halfSpaces.length || (next.degenerate && next.kind !== 'dual')) return [];
  const { blocker } = next;
  const faces = scenery.facesOf([blocker]);
  if (frame.dimension === 2 || (!violated.length && scenery.polyhedron?.dimension === 3))
    return litConstraint(scenery, blocker, 0.34).map((mark) => ({ ...mark, faces }));
  const { normal } = halfSpaces[blocker];
  return norm(normal)
    ? tileMarks(frame, normal, scenery.place(next.to), constraintInk(blocker), { fill: 0.24, rim: 1 })
    : [];
}
