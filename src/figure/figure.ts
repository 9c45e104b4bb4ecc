import type { MarkerShape } from './shapes.ts';

/** In the problem's own coordinates, before any axis is scaled. A 2D figure has z = 0. */
export type Point = readonly [number, number, number];

/** These have one colour in every theme; see inks.ts. */
type FixedInk = 'light' | 'shade' | `time-${number}`;

/** The name of a theme colour: `path` is the CSS variable `--path`. */
export type Ink =
  | 'ink'
  | 'muted'
  | 'paper'
  | 'path'
  | 'objective'
  | 'good'
  | 'bad'
  | `constraint-${number}`
  | `series-${number}`
  | FixedInk;

/** An ink's colour as `#rrggbb`. */
export type Palette = (ink: Ink) => string;

/** What a mark stands for, reported when it is hovered or clicked. */
export type Subject =
  | { readonly kind: 'vertex'; readonly vertex: number }
  | { readonly kind: 'constraint'; readonly constraint: number }
  | { readonly kind: 'edge'; readonly variable: number }
  | { readonly kind: 'other'; readonly id: string };

interface Inked {
  readonly ink: Ink;
  readonly opacity?: number;
  readonly subject?: Subject;
  /** The outward normals of up to three faces that it lies on. It is fainter while all of them face away. */
  readonly faces?: readonly Point[];
  /** The factor of its opacity then, if not HIDDEN_OPACITY. */
  readonly behind?: number;
}

/** Convex and flat. */
export interface Polygon extends Inked {
  readonly kind: 'polygon';
  readonly points: readonly Point[];
  /** A factor of the opacity at each point, where an unbounded region fades out. */
  readonly fade?: readonly number[];
  /** It is the first of its `faces`, and while that faces the viewer the light shades it. */
  readonly shaded?: boolean;
}

// Widths, radii and offsets are in CSS pixels.

export interface Line extends Inked {
  readonly kind: 'line';
  readonly points: readonly Point[];
  readonly fade?: readonly number[];
  readonly width: number;
  /** Always, or only while it is hidden. */
  readonly dashed?: boolean | 'behind';
  /** An arrowhead at the end, or in the middle of each segment. */
  readonly arrows?: 'end' | 'each';
  /** Sideways, so that paths on one edge all stay visible. */
  readonly offset?: number;
}

export interface Dot extends Inked {
  readonly kind: 'dot';
  readonly at: Point;
  readonly radius: number;
  readonly shape?: MarkerShape | 'ring';
}

export interface Label extends Inked {
  readonly kind: 'label';
  readonly at: Point;
  /** Plain text, never markup. */
  readonly text: string;
  /**
   * A name is typeset with its subscript. A badge is a number in a disc, and a count a smaller one in a circle.
   * A key and its heading start at their point. A pointer shows only while its point is out of view, at the edge.
   */
  readonly style?: 'text' | 'name' | 'tick' | 'badge' | 'count' | 'key' | 'heading' | 'pointer';
  /** Of two labels that collide, the lower one moves aside or hides. */
  readonly priority?: number;
  /** The side of its point that it prefers. */
  readonly towards?: Point;
  /** The axis whose name or tick it is. */
  readonly axis?: number;
  /** It may slide from its point along the line to this one, to stay in view. */
  readonly until?: Point;
  /** The segment or convex face that it names, and is set on. Of several with one subject, one shows. */
  readonly on?: readonly Point[];
  /** Towards the feasible side of the line that it is on. */
  readonly inward?: Point;
  /** Its constraint's colour, for a frame round the text, which itself stays legible. */
  readonly swatch?: Ink;
  /** It is set on a patch of paper, since its colour would be lost on a face. */
  readonly backed?: boolean;
}

export type Mark = Polygon | Line | Dot | Label;

/** Marks that change together. A renderer rebuilds a layer only when it is a new object. */
export interface Layer {
  readonly id: string;
  readonly marks: readonly Mark[];
  /** It changes from frame to frame, so other labels don't make way for it. */
  readonly moving?: boolean;
}

export interface Box {
  readonly min: Point;
  readonly max: Point;
}

/** The box that a figure shows. */
export interface Frame extends Box {
  readonly dimension: 2 | 3;
  /** The points that the first view must hold. */
  readonly outline: readonly Point[];
  /** Empty for a layout whose coordinates mean nothing. */
  readonly axisNames: readonly string[];
  /** One unit is as long on every axis. */
  readonly trueScale: boolean;
  /** The angles of the opening view, which the frame is fitted in from. Without them it is the textbook's view. */
  readonly facing?: Angles;
  readonly perspective?: boolean;
}

/** A picture as data. WebGL, SVG and TikZ all draw from this. */
export interface Figure {
  readonly frame: Frame;
  readonly layers: readonly Layer[];
}

/** The side that a figure is seen from, in radians. A 2D figure ignores it. */
export interface Angles {
  readonly azimuth: number;
  readonly elevation: number;
}

/** Where the viewer stands, relative to the frame. */
export interface Camera extends Angles {
  /** 1 fits the frame. */
  readonly zoom: number;
  /** The picture's shift to the right and down, in heights of the unzoomed view. */
  readonly pan: readonly [number, number];
  /** The point that it follows. It then fits the frame from its own angles, and zooms in on this point. */
  readonly aim?: Point;
}

/** The factor of the opacity behind a solid. */
export const HIDDEN_OPACITY = 0.42;
