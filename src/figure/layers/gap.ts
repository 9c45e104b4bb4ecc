import type { Conflict } from '../../analysis/conflict.ts';
import type { Mark, Point, Polygon } from '../figure.ts';
import { sectionOf } from '../geometry/clip.ts';
import { between, centroid, moved, times } from '../geometry/points.ts';
import { footOn, squareAbout } from '../geometry/sheet.ts';
import { acrossPlane } from '../geometry/world.ts';
import { NAMED } from '../labels/priorities.ts';
import { constraintLabel } from './names.ts';
import { planeMarks, wideBox } from './planes.ts';
import { amountText, constraintInk, constraintName, type Scenery } from './scenery.ts';

// The constraint that an infeasible problem's picture leaves out, and how far the region of the others is from it.

/** Half the side of its sheet in 3D, and the width of the band on its own side in 2D, in world units. */
export const SHEET = 0.62;
const BAND = 0.4;

export function gapMarks(scenery: Scenery, { last, nearest, gap }: Conflict): Mark[] {
  const { frame, halfSpaces, constraints } = scenery;
  const from = scenery.place(nearest);
  const foot = footOn(frame, halfSpaces[last], from);
  const middle = between(from, foot, 0.5);
  return [
    ...(frame.dimension === 2 ? lineMarks(scenery, last) : sheetMarks(scenery, last, foot)),
    { kind: 'line', points: [from, foot], ink: 'ink', width: 1.8 },
    ...[from, foot].flatMap((at): Mark[] => [
      { kind: 'line', points: [middle, at], ink: 'ink', width: 1.8, arrows: 'end' },
      { kind: 'dot', at, radius: 2.6, ink: 'ink' },
    ]),
    {
      kind: 'label',
      at: middle,
      text: `misses ${constraintName(constraints[last])} by ${amountText(gap)}`,
      // In red it would seem to belong to the path.
      ink: 'ink',
      priority: 4.5,
    },
  ];
}

/** One world unit to the side where the constraint holds. An equality has none. */
const inwardOf = ({ frame, halfSpaces, constraints }: Scenery, constraint: number): Point | null =>
  constraints[constraint].relation === '=' ? null : times(acrossPlane(frame, halfSpaces[constraint].normal), -1);

function lineMarks(scenery: Scenery, constraint: number): Mark[] {
  const [plane, ink, inward] = [
    scenery.halfSpaces[constraint],
    constraintInk(constraint),
    inwardOf(scenery, constraint),
  ];
  const [from, to] = sectionOf(plane, wideBox(scenery), 2);
  const band: Polygon[] =
    inward && to
      ? [
          {
            kind: 'polygon',
            points: [from, to, moved(to, inward, BAND), moved(from, inward, BAND)],
            fade: [1, 1, 0, 0],
            ink,
            opacity: 0.3,
          },
        ]
      : [];
  return [...band, ...planeMarks(scenery, plane, wideBox(scenery), ink)];
}

function sheetMarks(scenery: Scenery, constraint: number, foot: Point): Mark[] {
  const [ink, inward] = [constraintInk(constraint), inwardOf(scenery, constraint)];
  const points = squareAbout(scenery.frame, scenery.halfSpaces[constraint].normal, foot, SHEET);
  const subject = { kind: 'constraint', constraint } as const;
  const feet = points.map((corner) => between(centroid(points), corner, 0.82));
  return [
    { kind: 'polygon', points, ink, opacity: 0.26, subject },
    { kind: 'line', points: [...points, points[0]], ink, width: 1.8, subject },
    ...feet.flatMap((at): Mark[] =>
      inward ? [{ kind: 'line', points: [at, moved(at, inward, 0.2)], ink, width: 1.8, arrows: 'end' }] : [],
    ),
    constraintLabel(scenery, constraint, points, NAMED.tight),
  ];
}
