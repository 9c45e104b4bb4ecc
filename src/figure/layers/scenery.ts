import type { Conflict } from '../../analysis/conflict.ts';
import { toDecimal, toFraction } from '../../math/format.ts';
import type { Rational } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import type { Polyhedron } from '../../polyhedron/polyhedron.ts';
import type { Problem, Row } from '../../problem/problem.ts';
import type { Frame, Ink, Point } from '../figure.ts';
import type { HalfSpace } from '../geometry/clip.ts';
import { type Horizon, horizonOf } from '../geometry/fade.ts';
import { floatsOf } from '../geometry/points.ts';
import type { Projection } from '../geometry/projection.ts';
import { halfSpacesOf } from '../geometry/projection.ts';

export interface Setting {
  readonly problem: Problem;
  /** The rows, then the bounds. */
  readonly constraints: readonly Row[];
  /** Null when it is too large to enumerate. */
  readonly polyhedron: Polyhedron | null;
  /** Why it is empty, if it is. */
  readonly conflict?: Conflict | null;
  readonly projection: Projection;
  readonly frame: Frame;
}

/** What every layer of one picture is drawn from. */
export interface Scenery extends Setting {
  readonly place: (x: Vector) => Point;
  readonly vertices: readonly Point[];
  /** By constraint. Empty in a projection, where a constraint is no plane. */
  readonly halfSpaces: readonly HalfSpace[];
  readonly horizon: Horizon;
  /** Where the polyhedron is empty: the same with the region of all but the last of a conflict in its place. */
  readonly remainder?: Scenery;
  readonly isRemainder?: boolean;
  /** The outward normals of those constraints that are faces of a solid in 3D, for marks that can lie behind it. */
  readonly facesOf: (constraints: readonly number[]) => Point[] | undefined;
}

export function sceneryOf(setting: Setting): Scenery {
  const { constraints, polyhedron, conflict, projection, frame } = setting;
  const place = (x: Vector): Point => projection.place(floatsOf(x));
  const vertices = (polyhedron?.vertices ?? []).map(({ point }) => place(point));
  const halfSpaces = halfSpacesOf(projection, constraints);
  const solid = halfSpaces.length > 0 && polyhedron?.dimension === 3;
  const faces = new Set(solid ? polyhedron.facets.map((facet) => facet.constraints[0]) : []);
  const facesOf = (tight: readonly number[]): Point[] | undefined => {
    const normals = tight
      .filter((constraint) => faces.has(constraint))
      .map((constraint) => halfSpaces[constraint].normal);
    return normals.length >= 1 && normals.length <= 3 ? normals : undefined;
  };
  const remainder =
    conflict && halfSpaces.length
      ? { ...sceneryOf({ ...setting, polyhedron: conflict.region, conflict: null }), isRemainder: true }
      : undefined;
  return { ...setting, place, vertices, halfSpaces, horizon: horizonOf(frame, vertices), facesOf, remainder };
}

/** A bound of one of the picture's own variables. The others, a typed slack's among them, stand for rows. */
export const isAxisBound = ({ problem, constraints, projection }: Scenery, constraint: number): boolean =>
  constraint >= problem.rows.length &&
  projection.axisNames.includes(problem.variables[constraints[constraint].terms[0].variable].name);

const CONSTRAINT_COLOURS = 10;

export const constraintInk = (constraint: number): Ink => `constraint-${constraint % CONSTRAINT_COLOURS}`;

export const constraintName = ({ name }: Row): string =>
  name.replace(' >= ', ' ≥ ').replace(' <= ', ' ≤ ').replace(' -', ' −');

/** Exact while that is short. */
export function amountText(amount: Rational): string {
  const exact = [toFraction(amount), toDecimal(amount, 15)].find((text) => text.length <= 7);
  return (exact ?? `about ${toDecimal(amount, 4)}`).replace(/(?<!e)-/, '−');
}

export const common = (a: readonly number[], b: readonly number[]): number[] =>
  a.length > b.length ? common(b, a) : a.filter((entry) => b.includes(entry));
