import { exactOf, type IntegerVector, integerVector } from './integer-vector.ts';

// What each method of enumeration is given, and what it finds.

/** Independent planes, and for each a vector that is positive on it and lies on all the others. */
export interface Basis {
  readonly walls: readonly number[];
  readonly rays: readonly IntegerVector[];
}

/** A cone without lines: the simplicial cone of a basis, cut by more planes. */
export interface PointedCone {
  readonly planes: readonly IntegerVector[];
  readonly start: Basis;
  readonly cuts: readonly number[];
  /** The plane at infinity, if the cone stands for a polyhedron. If that is empty, its rays may be left out. */
  readonly infinity: number | null;
}

/** An extreme ray. In three dimensions its entries may have a common divisor. */
export interface ConeRay extends IntegerVector {
  /** The planes that it lies on, ascending. */
  readonly tight: number[];
  /** The rays with which it spans a face. Only cutting lists those of a ray at infinity. */
  readonly neighbours: readonly ConeRay[];
  /** Its place among the cone's rays. */
  index: number;
}

/** The sum of the first walls, which is positive on the whole cone. */
export function sumOfWalls({ planes, start }: PointedCone): IntegerVector {
  const normals = start.walls.map((wall) => exactOf(planes[wall]));
  return integerVector(normals[0].map((_, j) => normals.reduce((sum, normal) => sum + normal[j], 0n)));
}

/** The walls and the cuts, ascending. */
export const inequalitiesOf = ({ start, cuts }: PointedCone): number[] =>
  start.walls.concat(cuts).sort((a, b) => a - b);

/** What a method earns by a piece of the answer: about the cost of a pivot on numbers of a few words. */
export const fairSteps = (rank: number): number => 40 * rank ** 2;
