import { toNumber } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import type { Row, Term } from '../../problem/problem.ts';
import type { Substitution } from '../../problem/substitution.ts';
import type { Point } from '../figure.ts';
import type { HalfSpace } from './clip.ts';
import { normalOf } from './clip.ts';
import { asPoint, floatsOf, moved, pointBy, times } from './points.ts';

export const PROJECTIONS = [
  'itself',
  'substituted',
  'variables',
  'nested-cubes',
  'nested-hexagons',
  'shadow',
  'counter',
  'copies-added',
  'principal',
] as const;

/** How the problem's variables become the picture's coordinates. */
export interface Projection {
  readonly kind: (typeof PROJECTIONS)[number];
  readonly dimension: 2 | 3;
  readonly axisNames: readonly string[];
  readonly place: (x: readonly number[]) => Point;
  /** A sum of the variables as normal · point + constant. Set where the picture is the region itself, with its planes. */
  readonly sumOf?: (terms: readonly Term[]) => { readonly normal: Point; readonly constant: number };
  /** In a picture of nested copies, an edge longer than this runs from one copy to another. */
  readonly copySize?: number;
  /** The coefficients of each coordinate, where they come from the walk and not from the problem. */
  readonly directions?: readonly (readonly number[])[];
  /** What the picture is, where its axes don't say. */
  readonly caption?: string;
}

export const itself = (names: readonly string[]): Projection => ({
  kind: 'itself',
  dimension: names.length === 3 ? 3 : 2,
  axisNames: names,
  place: asPoint,
  sumOf: (terms) => ({ normal: normalOf(terms), constant: 0 }),
});

/** The region within its equalities, in the variables that they leave. */
export const substituted = (names: readonly string[], { kept, inKept }: Substitution): Projection => ({
  ...itself(kept.map((variable) => names[variable])),
  kind: 'substituted',
  place: (x) => asPoint(kept.map((variable) => x[variable])),
  sumOf(terms) {
    const sum = floatsOf(inKept(terms));
    return { normal: asPoint(sum.slice(0, -1)), constant: sum[kept.length] };
  },
});

/** By constraint. None in a projection, where a constraint is no plane. */
export function halfSpacesOf({ sumOf }: Projection, constraints: readonly Row[]): HalfSpace[] {
  if (!sumOf) return [];
  return constraints.map(({ terms, relation, rhs }) => {
    const { normal, constant } = sumOf(terms);
    const side = relation === '>=' ? -1 : 1;
    return { normal: times(normal, side), offset: side * (toNumber(rhs) - constant) };
  });
}

export const ontoVariables = (names: readonly string[], chosen: readonly number[]): Projection => ({
  kind: 'variables',
  dimension: 3,
  axisNames: chosen.map((variable) => names[variable]),
  place: (x) => [x[chosen[0]], x[chosen[1]], x[chosen[2]]],
});

/** Onto the plane of the starting objective and the real one. */
export function shadow(start: Vector, objective: Vector): Projection {
  const axes = [floatsOf(start), floatsOf(objective)];
  return {
    kind: 'shadow',
    dimension: 2,
    axisNames: ['starting objective', 'objective'],
    place: (x) => asPoint(axes.map((axis) => axis.reduce((sum, coefficient, j) => sum + coefficient * x[j], 0))),
  };
}

const INNER_CUBE = 0.52;
const ROUNDING = 1e-13;

// Askew, so that no edge of a later dimension runs along an earlier one.
const SHIFTS: readonly Point[] = [
  [-0.62, 1.72, 0.16],
  [-0.22, 0.3, 1.75],
  [-2.2, 3.6, 0.5],
  [0.5, 0.6, 3.9],
  [-4.2, 7.4, 1.3],
  [0.7, 1.1, 8.4],
];

// With just two copies there is room to keep every edge clear of the vertices that it doesn't end at.
const ONE_SHIFT: readonly Point[] = [[0.87, -1.22, 0.77]];

export const MOST_NESTED = 4 + SHIFTS.length;

/** The first three pairs of facets span a cube, the fourth nests a copy in it, and each further one repeats the whole. */
export function nestedCubes(pairs: readonly (readonly [Row, Row])[]): Projection {
  const sharesAt = pairs.map(([lower, upper]) => shareOf(lower, upper));
  const place = (x: readonly number[]): Point => {
    const shares = sharesAt.map((share) => share(x));
    const nested = times(
      pointBy((axis) => shares[axis] - 0.5),
      1 - (1 - INNER_CUBE) * shares[3],
    );
    return shares
      .slice(4)
      .reduce((point, share, k) => moved(point, (pairs.length === 5 ? ONE_SHIFT : SHIFTS)[k], share), nested);
  };
  return { kind: 'nested-cubes', dimension: 3, axisNames: [], place, copySize: 1.2 };
}

/** How far a point is from one facet to the opposite one, from 0 to 1. Under noise the two may meet. */
export function shareOf(lower: Row, upper: Row): (x: readonly number[]) => number {
  const [below, above] = [lower, upper].map(slackOf);
  return (x) => {
    const width = below(x) + above(x);
    return width > 0 ? below(x) / width : 0.5;
  };
}

/** Zero on the plane and beyond it, where rounding or phase I may put a point. */
export function slackOf({ terms, relation, rhs }: Row): (x: readonly number[]) => number {
  const coefficients = floatsOf(terms.map(({ coefficient }) => coefficient));
  const limit = toNumber(rhs);
  const side = relation === '>=' ? -1 : 1;
  return (x) => {
    const parts = terms.map(({ variable }, k) => coefficients[k] * x[variable]);
    const slack = side * parts.reduce((rest, part) => rest - part, limit);
    return slack > ROUNDING * Math.max(Math.abs(limit), ...parts.map(Math.abs)) ? slack : 0;
  };
}
