import type { Angles, Camera, Frame } from '../figure/figure.ts';
import { type Contents, frameOf, isFitWorthwhile } from '../figure/geometry/framing.ts';
import { between, floatsOf } from '../figure/geometry/points.ts';
import { halfSpacesOf, type Projection } from '../figure/geometry/projection.ts';
import { footOn, squareAbout } from '../figure/geometry/sheet.ts';
import { SHEET } from '../figure/layers/gap.ts';
import { type Scenery, sceneryOf } from '../figure/layers/scenery.ts';
import { openingAngles } from '../figure/view/opening.ts';
import { openingCamera } from '../figure/view/view.ts';
import type { TrailPoint } from '../simplex/step.ts';
import { projectionsOf, shownVariables } from './projections.ts';
import { polyhedronOf, type Solved } from './solved.ts';
import type { Facing, ViewChoice } from './view-choice.ts';

export type { Facing, ViewChoice };

export interface Staged {
  readonly scenery: Scenery;
  readonly projections: readonly Projection[];
  /** The three that a projection onto variables shows. */
  readonly variables: readonly number[];
  readonly camera: Camera;
  /** The region is small in the ordinary frame. */
  readonly offersFit: boolean;
}

/**
 * A solved problem under the chosen projection, framed so that it holds all of `visited`. A part has the whole's frame.
 * The opening view goes by the whole's own walk, so it is the same in every picture of the problem.
 */
export function stagedOf(solved: Solved, view: Partial<ViewChoice> = {}, visited?: readonly TrailPoint[]): Staged {
  const whole = solved.whole ?? solved;
  const { perspective = false, fitRegion = false, facing = null, fallback } = view;
  // A held frame is no use to the problem before or after a load.
  const names = solved.problem.variables.map(({ name }) => name);
  const held = view.frame?.axisNames.join() === names.join() ? view.frame : null;
  const kept = facing && (held || fits(facing, whole)) ? facing : null;

  const variables = shownVariables(whole, view.variables ?? []);
  const projections = projectionsOf(whole, variables, { fallback, facing: kept });
  const kind = view.projection ?? (view.variables?.length ? 'variables' : null);
  const projection = projections.find((one) => one.kind === kind) ?? projections[0];

  const contentsOf = (points: readonly TrailPoint[]): Contents => ({
    projection,
    constraints: whole.constraints,
    polyhedron: polyhedronOf(whole),
    trueScale: Boolean(view.trueScale) && projection.axisNames.every(Boolean),
    fitRegion,
    visited: points.map(({ x }) => projection.place(x)),
  });
  const contents = contentsOf(visited ?? whole.trail);
  const box = held ?? frameFor(whole, contents);
  const sceneryIn = (of: Solved, frame: Frame): Scenery => {
    const { problem, constraints, enumeration } = of;
    return sceneryOf({
      problem,
      constraints,
      polyhedron: polyhedronOf(of),
      // A student who is still pivoting has yet to find that out.
      conflict: of.walk?.outcome.status === 'paused' ? null : enumeration.conflict,
      projection,
      frame,
    });
  };
  const chosen = (): Angles => {
    const own = !visited || visited === whole.trail ? box : frameFor(whole, contentsOf(whole.trail));
    return openingAngles(sceneryIn(whole, own), whole.trail, facing ?? undefined);
  };
  const { azimuth, elevation } = kept ?? chosen();
  const frame = { ...box, facing: { azimuth, elevation }, perspective };
  return {
    scenery: sceneryIn(solved, frame),
    projections,
    variables,
    offersFit: fitRegion || isFitWorthwhile(contents),
    camera: view.camera ?? openingCamera(frame),
  };
}

/** That of an infeasible problem holds what is drawn in its region's place, and the far side of the gap. */
function frameFor({ enumeration: { conflict } }: Solved, contents: Contents): Frame {
  const { projection, constraints, visited } = contents;
  if (!conflict || !projection.sumOf) return frameOf(contents);
  const plane = halfSpacesOf(projection, constraints)[conflict.last];
  const nearest = projection.place(floatsOf(conflict.nearest));
  const held = [...visited];
  const holding = (): Frame => frameOf({ ...contents, polyhedron: conflict.region, fitRegion: false, visited: held });
  // What looks perpendicular depends on the frame, so the two are settled in turn.
  let frame: Frame = { ...holding(), trueScale: true };
  for (let round = 0; round < 2; round++) {
    const foot = footOn(frame, plane, nearest);
    held.push(foot, ...(round && frame.dimension === 2 ? [between(nearest, foot, 1.35)] : []));
    frame = holding();
  }
  if (frame.dimension === 2) return frame;
  return {
    ...frame,
    outline: [...frame.outline, ...squareAbout(frame, plane.normal, footOn(frame, plane, nearest), SHEET)],
  };
}

const fits = ({ constraints }: Facing, whole: Solved): boolean =>
  constraints === null || constraints === whole.constraints.length;

/** What to put in a `ViewChoice` so that this problem's opening view outlasts an edit. Null if it has no angles. */
export function facingOf(solved: Solved, view: Partial<ViewChoice>, shown?: Scenery): Facing | null {
  const whole = solved.whole ?? solved;
  if (view.facing && fits(view.facing, whole)) return view.facing;
  if (whole.problem.variables.length < 3) return null;
  const { frame, projection, polyhedron } = shown ?? stagedOf(whole, view).scenery;
  if (!frame.facing || frame.dimension === 2) return null;
  // A path alone has nothing to keep still.
  const directions = polyhedron ? projection.directions?.slice(0, 2) : undefined;
  return { ...frame.facing, constraints: whole.constraints.length, ...(directions && { directions }) };
}
