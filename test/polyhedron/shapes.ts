// Families of regions whose faces are known.
import { randomInteger, seededRandom } from '../../src/math/random.ts';
import type { Problem } from '../../src/problem/problem.ts';
import { problemOf } from '../support/problems.ts';

type Rows = readonly (readonly (number | string)[])[];

const each = <T>(count: number, make: (k: number) => T): T[] => Array.from({ length: count }, (_, k) => make(k));
const ones = (n: number, isOne: (j: number) => boolean): number[] => each(n, (j) => Number(isOne(j)));

export const FREE = [null, null] as const;

export const region = (n: number, rows: Rows, bounds: Parameters<typeof problemOf>[3] = []): Problem =>
  problemOf('max', new Array(n).fill(0), rows, bounds);

const freeRegion = (n: number, rows: Rows): Problem => region(n, rows, new Array(n).fill(FREE));

export const subsets = <T>(items: readonly T[], size: number): T[][] =>
  size === 0 ? [[]] : items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));

const cubeRows = (n: number): Rows => each(n, (i) => [...ones(n, (j) => j === i), '<=', 1]);

export const cube = (n: number): Problem => region(n, cubeRows(n));

/** Every row three times, and rows that miss the cube. */
export const repeatedCube = (n: number): Problem =>
  region(n, [...cubeRows(n), ...cubeRows(n), ...cubeRows(n), ...each(n, (i) => [...ones(n, (j) => j !== i), '<=', n])]);

/** A redundant row touches it along each ridge at the top. */
export const touchedCube = (n: number): Problem =>
  region(n, [
    ...subsets(each(n, Number), 2).map((pair) => [...ones(n, (j) => pair.includes(j)), '<=', 2]),
    ...cubeRows(n),
  ]);

/** A cube of n dimensions with one apex after another over it. */
export function pyramid(n: number, apexes = 1): Problem {
  const size = n + apexes;
  const side = (i: number, way: number) => [...each(size, (j) => (j === i ? way : Number(j >= n))), '<=', 1];
  return region(size, [...each(n, (i) => side(i, 1)), ...each(n, (i) => side(i, -1))], new Array(n).fill(FREE));
}

/** All its sides meet in one apex. */
export const polygonPyramid = (sides: number): Problem =>
  freeRegion(3, [
    ...each(sides - 2, (k) => [2 * k, -1, -k * k, '<=', 0]),
    [-1, 0, 0, '<=', 0],
    [0, 1, -(sides ** 2), '<=', 0],
    [0, 0, 1, '<=', 1],
  ]);

export const crossPolytope = (n: number): Problem =>
  freeRegion(
    n,
    each(2 ** n, (bits) => [...each(n, (j) => ((bits >> j) & 1 ? 1 : -1)), '<=', 1]),
  );

/** With its last side open. */
export const chimney = (n: number): Problem => region(n, cubeRows(n).slice(0, -1));

export function product(a: Problem, b: Problem): Problem {
  const shift = a.variables.length;
  const moved = b.rows.map((row) => ({
    ...row,
    terms: row.terms.map((term) => ({ ...term, variable: term.variable + shift })),
  }));
  return {
    variables: [...a.variables, ...b.variables].map((variable, j) => ({ ...variable, name: `x${j + 1}` })),
    rows: [...a.rows, ...moved].map((row, i) => ({ ...row, name: `r${i + 1}` })),
    objective: null,
  };
}

export const simplices = (count: number, n: number): Problem =>
  each(count, () => region(n, [[...ones(n, () => true), '<=', 1]])).reduce(product);

export function transportation(
  supplies: readonly number[],
  demands: readonly number[],
  [out, into] = ['=', '='],
): Problem {
  const size = supplies.length * demands.length;
  return region(size, [
    ...supplies.map((supply, i) => [...ones(size, (j) => Math.floor(j / demands.length) === i), out, supply]),
    ...demands.map((demand, i) => [...ones(size, (j) => j % demands.length === i), into, demand]),
  ]);
}

export const birkhoff = (n: number): Problem => transportation(new Array(n).fill(1), new Array(n).fill(1));

export const matchings = (n: number): Problem =>
  transportation(new Array(n).fill(1), new Array(n).fill(1), ['<=', '<=']);

const withRoot = (polynomial: bigint[], root: number): bigint[] =>
  [0n, ...polynomial].map((entry, j) => entry - BigInt(root) * (polynomial[j] ?? 0n));

/** The hull of (t, t², …) for t = 0, 1, …, in an even dimension: its facets are polynomials with pairs of adjacent roots. */
export function cyclic(points: number, n: number): Problem {
  const pairs = (count: number, from: number, to: number): number[][] =>
    count === 0
      ? [[]]
      : each(Math.max(0, to - from), (k) => from + k).flatMap((t) =>
          pairs(count - 1, t + 2, to).map((rest) => [t, t + 1, ...rest]),
        );
  const row = (roots: readonly number[], relation: string) => {
    const [constant, ...rest] = roots.reduce(withRoot, [1n]);
    return [...rest.map(String), relation, `${-constant}`];
  };
  return freeRegion(n, [
    ...pairs(n / 2, 0, points - 1).map((roots) => row(roots, '>=')),
    ...pairs(n / 2 - 1, 1, points - 2).map((roots) => row([0, points - 1, ...roots], '<=')),
  ]);
}

/** Its polar about the centroid: the simple polytope with the most vertices for so many facets. */
export function dualCyclic(facets: number, n: number): Problem {
  const power = (t: number, j: number): bigint => BigInt(t) ** BigInt(j + 1);
  const sums = each(n, (j) => each(facets, (t) => power(t, j)).reduce((sum, entry) => sum + entry));
  return freeRegion(
    n,
    each(facets, (t) => [...each(n, (j) => `${BigInt(facets) * power(t, j) - sums[j]}`), '<=', 1]),
  );
}

/** Planes of random normals, all about as far from the origin. */
export function dense(n: number, rows: number, digits = 3): Problem {
  const random = seededRandom(1);
  const entry = () => `${random() < 0.5 ? '-' : ''}${each(digits, () => randomInteger(random, 0, 9)).join('')}`;
  return freeRegion(
    n,
    each(rows, () => [...each(n, entry), '<=', `1e${digits}`]),
  );
}
