import type { Angles, Camera, Frame } from '../figure/figure.ts';
import { type Contents, frameOf, isFitWorthwhile } from '../figure/geometry/framing.ts';
import type { Projection } from '../figure/geometry/projection.ts';
import { arrowReach } from '../figure/layers/level.ts';
import { type Scenery, sceneryOf } from '../figure/layers/scenery.ts';
import { openingAngles } from '../figure/view/opening.ts';
import { openingCamera } from '../figure/view/view.ts';
import type { TrailPoint } from '../simplex/step.ts';
import { gapFrames } from './gap-frame.ts';
import { projectionsOf, shownVariables } from './projections.ts';
import { isPivoting, polyhedronOf, type Solved } from './solved.ts';
import type { Facing, ViewChoice } from './view-choice.ts';

export interface Staged {
  readonly scenery: Scenery;
  readonly projections: readonly Projection[];
  /** The three that a projection onto variables shows. */
  readonly variables: readonly number[];
  readonly camera: Camera;
  /** The region, or the gap of an empty one, is small in the ordinary frame. */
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
  const conflict = projection.sumOf && whole.enumeration.conflict;
  const frameFor = (of: Contents): Frame => {
    if (!conflict) return frameOf(of);
    const { wide, close = wide } = gapFrames(conflict, of);
    return fitRegion && !isPivoting(solved) ? close : wide;
  };
  const box = held ?? frameFor(contents);
  const sceneryIn = (of: Solved, frame: Frame): Scenery => {
    const { problem, constraints, enumeration } = of;
    return sceneryOf({
      problem,
      constraints,
      polyhedron: polyhedronOf(of),
      conflict: isPivoting(of) ? null : enumeration.conflict,
      projection,
      frame,
    });
  };
  const chosen = (): Angles => {
    const own = !visited || visited === whole.trail ? box : frameFor(contentsOf(whole.trail));
    return openingAngles(sceneryIn(whole, own), whole.trail, facing ?? undefined);
  };
  const { azimuth, elevation } = kept ?? chosen();
  const scenery = sceneryIn(solved, box);
  const tip = held ? null : arrowReach(solved === whole ? scenery : sceneryIn(whole, box));
  const outline = tip ? [...box.outline, tip] : box.outline;
  const frame = { ...box, outline, facing: { azimuth, elevation }, perspective };
  return {
    scenery: { ...scenery, frame, remainder: scenery.remainder && { ...scenery.remainder, frame } },
    projections,
    variables,
    offersFit:
      fitRegion ||
      (conflict ? !isPivoting(solved) && Boolean(gapFrames(conflict, contents).close) : isFitWorthwhile(contents)),
    camera: view.camera ?? openingCamera(frame),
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
