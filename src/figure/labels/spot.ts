import type { Label } from '../figure.ts';
import type { Lettering } from '../view/lettering.ts';
import type { Pixel, View } from '../view/view.ts';
import type { Segment, TurnedRect } from './turned-rect.ts';

/** A place that a label could take. */
export interface Spot {
  readonly rect: TurnedRect;
  /** How much worse it is than the label's first choice. A line through the text costs about `CROSSED`. */
  readonly cost: number;
  /** From foot to tip. */
  readonly arrows?: readonly Segment[];
  /** From what it names to the label, where nearness alone wouldn't tell. */
  readonly leader?: Segment;
  /** Its leader may run across other labels. */
  readonly crosses?: boolean;
}

export const CROSSED = 10;
export const REFUSED = Number.POSITIVE_INFINITY;

/** A label's spots, in an order that lasts while the view moves. */
export interface Choice {
  readonly spots: readonly Spot[];
  /** More, for when none of those is free. */
  readonly spares?: () => readonly Spot[];
  /** What the surroundings add to a spot's cost. It is the slow part, so it is asked only of spots that could win. */
  readonly penalty: (spot: Spot) => number;
}

export interface SeenLine extends TurnedRect {
  /** How much it would disturb text: 1 for an edge, less for a faint line and more for the path. */
  readonly weight: number;
}

/** What the labels of one picture are placed among, in pixels. */
export interface Surroundings {
  readonly view: View;
  /** The lines that stay from step to step. Constraints' labels heed only these, and so they stay too. */
  readonly lasting: readonly SeenLine[];
  /** The path, the arrows and the like. */
  readonly passing: readonly SeenLine[];
  readonly vertices: readonly Pixel[];
  readonly silhouette: readonly Pixel[];
  readonly labels: readonly Label[];
}

export type Chooser = (label: Label, lettering: Lettering, around: Surroundings) => Choice;

export const NO_CHOICE: Choice = { spots: [], penalty: () => 0 };

/** The radius of the marker, and of a step's number, which may come to stand on any vertex. */
export const VERTEX_ROOM = 14;
