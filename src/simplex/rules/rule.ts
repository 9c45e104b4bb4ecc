import type { Random } from '../../math/random.ts';
import type { Rational } from '../../math/rational.ts';

/** The engine's numbers, which a rule treats as opaque: exact in one engine, doubles in the other. */
export interface Arithmetic<N> {
  readonly zero: N;
  readonly one: N;
  from(value: Rational): N;
  toNumber(a: N): number;
  add(a: N, b: N): N;
  sub(a: N, b: N): N;
  mul(a: N, b: N): N;
  div(a: N, b: N): N;
  /** Negative, zero or positive. */
  compare(a: N, b: N): number;
}

/**
 * What a rule may ask about the current basis, in the user's own scaling. Variables index Walk.columns.
 *
 * The dual method shows the mirror image through the same questions, so that one rule serves both: the candidates are
 * the basic variables, a gain is the amount by which one breaks its bound, and its edge is its row of the tableau.
 */
export interface Pricing<N> {
  readonly arithmetic: Arithmetic<N>;
  readonly variableCount: number;
  /** Seeded by the walk's options. */
  readonly random: Random;
  /** The nonbasic variables that may move, in the order of the short tableau's columns. */
  candidates(): readonly number[];
  isCandidate(variable: number): boolean;
  /** The improving candidates, ascending. Prices every column. */
  improving(): readonly number[];
  /** A shortcut that an engine may offer: the first of the improving candidates with the largest gain, or null. */
  largestGain?(): number | null;
  /** Another: the same for the largest squared gain over `edgeWeight`. */
  steepestEdge?(): number | null;
  /** Prices one column. False for a variable that is no candidate. */
  improves(variable: number): boolean;
  /** The reduced cost, signed so that positive improves the objective of the current phase. */
  gain(variable: number): N;
  /** The same for the problem's starting objective; null when there is none, or in phase I. */
  startGain(variable: number): N | null;
  /** The winning ratio of the ratio test; null when nothing stops the edge. */
  stepLength(variable: number): N | null;
  /** The squared length of the edge's direction over all variables, the entering one included. */
  edgeWeight(variable: number): N;
  /** The same over the problem's own variables. */
  ownEdgeWeight(variable: number): N;
  /** Visits each basic variable that changes along the edge, with its change per unit. */
  alongEdge(variable: number, visit: (basic: number, rate: N) => void): void;
  /** The objective of the current phase, signed so that it rises. */
  progress(): N;
}

/** The pivot about to be made. In a bound flip, `replaced` is the chosen variable itself and the row is empty. */
export interface Exchange<N> {
  readonly chosen: number;
  /** The variable that the ratio test picked, and that becomes a candidate. */
  readonly replaced: number;
  readonly degenerate: boolean;
  /** The rate of `replaced` along the chosen edge. */
  readonly element: N;
  /** Visits each other candidate whose edge changes `replaced`, with that rate. */
  alongRow(visit: (candidate: number, rate: N) => void): void;
}

/** A rule at work in one phase. */
export interface Chooser<N> {
  /** An improving candidate, or null when there is none. */
  choose(): number | null;
  /** Called before each pivot, while the pricing still shows the old basis. */
  beforePivot?(exchange: Exchange<N>): void;
  /** For a rule that hands its choices to others: the one that made the last. */
  delegate?(): PivotRule;
  /** What a rule with memory remembers. Its walk cycles only when both the basis and this repeat. */
  memory?(): string;
}

export interface PivotRule {
  readonly name: string;
  /** For menus: "Steepest edge". */
  readonly title: string;
  /** One sentence. */
  readonly description: string;
  /** Completes "x1 enters because …". The words "the objective" in it mean that of the phase. */
  readonly because: string;
  /** Completes "y1 leaves because …" in the dual method. In its phase I "violation" and "violated" are reworded. */
  readonly dualBecause?: string;
  /** Its path depends on the seed, and a repeated basis doesn't stop it. */
  readonly randomized?: boolean;
  /** Why it can't serve the dual method, if it can't. */
  readonly notDual?: string;
  /** Called at the start of each phase. */
  start<N>(pricing: Pricing<N>): Chooser<N>;
}
