import type { Step } from '../../simplex/step.ts';
import type { Mark, Point } from '../figure.ts';
import { inner, moved, norm } from '../geometry/points.ts';
import { pixelDistance } from '../view/pixels.ts';
import { holds, type View, viewOf } from '../view/view.ts';
import { tileMarks } from './faces.ts';
import { arrowTip } from './level.ts';
import { boxAt, planeMarks } from './planes.ts';
import { constraintInk, constraintName, type Scenery } from './scenery.ts';

/** Of the corners in view, the one that looks farthest from the points that are taken. */
function clearest({ project, plot }: View, corners: readonly Point[], taken: readonly Point[]): Point {
  const others = taken.map(project);
  const room = corners
    .map(project)
    .map((pixel) => (holds(plot, pixel) ? Math.min(...others.map((other) => pixelDistance(pixel, other))) : 0));
  return corners[room.indexOf(Math.max(...room))];
}

/** A degenerate pivot: the point pulses in place while one tight plane gives way to another. */
export function swapMarks(scenery: Scenery, { next, x }: Step, share: number): Mark[] {
  const at = scenery.place(x);
  if (!next || scenery.place(next.to).some((entry, axis) => entry !== at[axis])) return [];
  const firstView = viewOf(scenery.frame, null, { left: 0, top: 0, width: 1000, height: 1000 }, 1);
  const taken = [at, arrowTip(scenery, at) ?? at];
  const plane = (constraint: number | null, strength: number, word: string): Mark[] => {
    const side = constraint === null ? undefined : scenery.halfSpaces[constraint];
    if (!side || constraint === null || !norm(side.normal)) return [];
    const ink = constraintInk(constraint);
    const through = { ...side, offset: inner(side.normal, at) };
    const [weight, dashed] = [0.4 + 0.6 * strength, strength < 0.5];
    const marks =
      scenery.frame.dimension === 2
        ? planeMarks(scenery, through, boxAt(scenery, at, 0.35), ink, weight, dashed)
        : tileMarks(scenery.frame, side.normal, at, ink, { fill: 0.24 * weight, rim: weight, half: 0.3, dashed });
    if (!marks.length) return [];
    const corner = clearest(firstView, marks[0].points, taken);
    taken.push(corner);
    const text = `${constraintName(scenery.constraints[constraint])} ${word}`;
    return [
      ...marks,
      { kind: 'label', at: corner, towards: moved(corner, at, -1), text, style: 'name', ink: 'ink', swatch: ink },
    ];
  };
  const pulse = (lag: number): Mark => ({
    kind: 'dot',
    shape: 'ring',
    at,
    radius: 19 + 9 * lag + 26 * Math.sin(Math.PI * share),
    ink: 'path',
    opacity: 0.7 - 0.35 * lag,
  });
  return [
    ...plane(next.released, 1 - share, 'lets go'),
    ...plane(next.blocker, share, 'takes over'),
    pulse(0),
    pulse(1),
  ];
}
