import type { Label } from '../figure.ts';
import type { Lettering } from '../view/lettering.ts';
import type { Pixel, View } from '../view/view.ts';
import type { Segment, TurnedRect } from './turned-rect.ts';

/** A place that a label could take. */
export interface Spot {
  readonly rect: TurnedRect;
  /** From foot to tip. */
  readonly arrows?: readonly Segment[];
  /** From what it names to the label, where nearness alone wouldn't tell. */
  readonly leader?: Segment;
  /** Its leader may run across other labels. */
  readonly crosses?: boolean;
}

/** What it costs, about, to have a line run through the text. */
export const CROSSED = 10;
export const REFUSED = Number.POSITIVE_INFINITY;

/** A label's spots, in an order that lasts while the view moves. One is worked out only if it could win. */
export interface Choice {
  /** How much worse each is than the first choice. */
  readonly costs: readonly number[];
  /** Those after this many are spares, for when no other is free. */
  readonly usual?: number;
  readonly spotAt: (index: number) => Spot;
  /** What the surroundings add to a spot's cost. It need count no further than the budget. */
  readonly penalty?: (spot: Spot, budget: number) => number;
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

/** The first that is free. */
export const oneOf = (spots: readonly Spot[]): Choice => ({
  costs: [...spots.keys()],
  spotAt: (index) => spots[index],
});

export const NO_CHOICE = oneOf([]);

/** The radius of the marker, and of a step's number, which may come to stand on any vertex. */
export const VERTEX_ROOM = 14;
