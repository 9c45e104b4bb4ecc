import type { Angles, Camera, Frame } from '../figure/figure.ts';
import type { Projection } from '../figure/geometry/projection.ts';

/** The opening view of an earlier state of the problem, kept so that an edit doesn't turn the picture. */
export interface Facing extends Angles {
  /** How many constraints it was seen with. With another number it gives way to a much better view; null never does. */
  readonly constraints: number | null;
  /** The two principal directions that a polyhedron was drawn along. */
  readonly directions?: readonly (readonly number[])[];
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
