import type { ReactElement } from 'react';
import type { Mark, Point } from '../../../figure/figure.ts';
import { normalOf, sectionOf } from '../../../figure/geometry/clip.ts';
import { between, centroid, moved } from '../../../figure/geometry/points.ts';
import { acrossPlane } from '../../../figure/geometry/world.ts';
import { slopeOf } from '../../../figure/layers/level.ts';
import { constraintInk, constraintName, type Scenery } from '../../../figure/layers/scenery.ts';
import type { Pixel, View } from '../../../figure/view/view.ts';
import type { Vector } from '../../../math/vector.ts';
import { cornerAt, slidConstraint, turnedObjective, withCorners } from './edits.ts';
import { Handle } from './Handle.tsx';

const CONSTRAINTS_WITH_HANDLES = 30;
const KNOB_PX = 24;

const shifted = ({ project, unproject }: View, point: Point, [dx, dy]: Pixel): Point =>
  unproject([project(point)[0] + dx, project(point)[1] + dy], point);

/** The objective's arrow stands still in the frame while it is turned; the walk's own would jump with the optimum. */
function compassOf(scenery: Scenery): [Point, Point] | null {
  const { frame } = scenery;
  const foot = between(frame.min, frame.max, 0.38);
  const slope = slopeOf(scenery);
  return slope && [foot, moved(foot, acrossPlane(frame, slope.improving), frame.dimension === 2 ? 0.33 : 0.7)];
}

export function compassMarks(scenery: Scenery): Mark[] {
  const compass = compassOf(scenery);
  if (!compass) return [];
  return [
    { kind: 'line', points: [compass[0], between(...compass, 0.92)], ink: 'objective', width: 3.5, arrows: 'end' },
    { kind: 'dot', at: compass[0], radius: 4, ink: 'objective' },
  ];
}

export function SlideHandles({ scenery, view }: { scenery: Scenery; view: View }): ReactElement {
  const { constraints, halfSpaces, polyhedron, vertices, frame } = scenery;
  const compass = compassOf(scenery);
  const taken = compass ? [view.project(compass[1])] : [];
  const isClear = (place: Point): boolean => {
    const [x, y] = view.project(place);
    return taken.every((other) => Math.hypot(x - other[0], y - other[1]) > KNOB_PX);
  };
  const slider = (constraint: number): ReactElement | null => {
    const facet = polyhedron?.facets.find(
      (one) => one.constraints[0] === constraint && one.vertices.length > 1 && !one.rays.length,
    );
    const outline =
      facet?.vertices.map((vertex) => vertices[vertex]) ?? sectionOf(halfSpaces[constraint], frame, frame.dimension);
    if (!outline.length) return null;
    // Off the middle of a face, where its name stands, and clear of the knobs that lie before or behind it.
    const middle = centroid(outline);
    const places = frame.dimension === 3 ? outline.map((corner) => between(middle, corner, 0.45)) : [middle];
    const at = places.find(isClear) ?? places[0];
    taken.push(view.project(at));
    const [from, to] = [at, moved(at, acrossPlane(frame, normalOf(constraints[constraint].terms)))].map(view.project);
    // A plane that faces the viewer has no direction on screen, so up and down stand in.
    const isHeadOn = Math.hypot(to[0] - from[0], to[1] - from[1]) < 0.3 * view.pixelsPerUnit;
    const [x, y] = isHeadOn ? [0, -view.pixelsPerUnit] : [to[0] - from[0], to[1] - from[1]];
    return (
      <Handle
        key={constraint}
        label={`Slide ${constraintName(constraints[constraint])}`}
        at={at}
        ink={constraintInk(constraint)}
        view={view}
        edit={(edited, [dx, dy]) => slidConstraint(edited, frame, constraint, (dx * x + dy * y) / (x * x + y * y))}
      />
    );
  };
  return (
    <>
      {[...constraints.keys()].slice(0, CONSTRAINTS_WITH_HANDLES).map(slider)}
      {compass && (
        <Handle
          label="Turn the objective"
          at={compass[1]}
          ink="objective"
          view={view}
          edit={(edited, by) => turnedObjective(edited, frame, moved(shifted(view, compass[1], by), compass[0], -1))}
        />
      )}
    </>
  );
}

export function CornerHandles({
  scenery: { place, frame },
  view,
  corners,
}: {
  scenery: Scenery;
  view: View;
  corners: readonly Vector[];
}): ReactElement[] {
  return [...corners.keys()].map((i) => (
    <Handle
      key={i}
      label={`Move corner ${i + 1}`}
      at={place(corners[i])}
      ink="ink"
      view={view}
      edit={(edited, by) => withCorners(edited, corners.with(i, cornerAt(frame, shifted(view, place(corners[i]), by))))}
    />
  ));
}
