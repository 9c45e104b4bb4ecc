import type { Angles, Camera, Frame } from '../figure/figure.ts';
import { type Contents, frameOf, isFitWorthwhile } from '../figure/geometry/framing.ts';
import type { Projection } from '../figure/geometry/projection.ts';
import { type Scenery, type Setting, sceneryOf } from '../figure/layers/scenery.ts';
import { openingAngles } from '../figure/view/opening.ts';
import { openingCamera } from '../figure/view/view.ts';
import type { TrailPoint } from '../simplex/step.ts';
import { projectionsOf, shownVariables } from './projections.ts';
import { polyhedronOf, type Solved } from './solved.ts';

/** The opening view of an earlier state of the problem, kept so that an edit doesn't turn the picture. */
export interface Facing extends Angles {
  /** How many constraints it was seen with. With another number it gives way to a much better view; null never does. */
  readonly constraints: number | null;
}

/** How the user wants a problem shown. */
export interface ViewChoice {
  /** Null is the opening view. */
  readonly camera: Camera | null;
  readonly facing: Facing | null;
  readonly trueScale: boolean;
  readonly perspective: boolean;
  /** The frame holds the region alone, without the origin. */
  readonly fitRegion: boolean;
  /** Null takes the best one for the problem. */
  readonly projection: Projection['kind'] | null;
  /** The best one for a problem of many variables that has no picture of its own. */
  readonly fallback: 'principal' | 'variables';
  /** The three to project onto; none takes those that move most. */
  readonly variables: readonly number[];
  /** It stays while the problem is dragged, so that the picture doesn't rescale under the pointer. */
  readonly frame: Frame | null;
}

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
  const { trueScale = false, perspective = false, fitRegion = false, facing = null } = view;
  const variables = shownVariables(whole, view.variables ?? []);
  const projections = projectionsOf(whole, variables);
  const kind = view.projection ?? (view.variables?.length ? 'variables' : null);
  const projection = projections.find((one) => one.kind === kind) ?? projections[0];
  const settingOf = (of: Solved): Omit<Setting, 'frame'> => ({
    problem: of.problem,
    constraints: of.constraints,
    polyhedron: polyhedronOf(of),
    projection,
  });
  const contentsOf = (points: readonly TrailPoint[]): Contents => ({
    ...settingOf(whole),
    trueScale,
    fitRegion,
    visited: points.map(({ x }) => projection.place(x)),
  });
  const contents = contentsOf(visited ?? whole.trail);

  // A held frame is no use to the problem before or after a load.
  const isHeld = view.frame?.axisNames.join() === solved.problem.variables.map(({ name }) => name).join();
  const box = (isHeld && view.frame) || frameOf(contents);
  const stays = facing && (isHeld || fits(facing, whole));
  const { azimuth, elevation } = stays
    ? facing
    : openingAngles(
        sceneryOf({
          ...settingOf(whole),
          frame: (visited ?? whole.trail) === whole.trail ? box : frameOf(contentsOf(whole.trail)),
        }),
        whole.trail,
        facing ?? undefined,
      );
  const frame = { ...box, facing: { azimuth, elevation }, perspective };
  const scenery = sceneryOf({ ...settingOf(solved), frame });
  return {
    scenery,
    projections,
    variables,
    offersFit: fitRegion || isFitWorthwhile(contents),
    camera: view.camera ?? openingCamera(frame),
  };
}

const fits = ({ constraints }: Facing, whole: Solved): boolean =>
  constraints === null || constraints === whole.constraints.length;

/** What to put in a `ViewChoice` so that this problem's opening view outlasts an edit. Null if it has no angles. */
export function facingOf(solved: Solved, view: Partial<ViewChoice>): Facing | null {
  const whole = solved.whole ?? solved;
  if (view.facing && fits(view.facing, whole)) return view.facing;
  if (whole.problem.variables.length < 3) return null;
  const { dimension, facing } = stagedOf(whole, view).scenery.frame;
  return facing && dimension === 3 ? { ...facing, constraints: whole.constraints.length } : null;
}
