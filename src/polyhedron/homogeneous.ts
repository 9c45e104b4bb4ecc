import { neg } from '../math/rational.ts';
import { primitive, type Vector } from '../math/vector.ts';
import type { Row } from '../problem/problem.ts';
import { coefficientsOf } from '../problem/terms.ts';
import type { Budget } from './budget.ts';
import { type Cone, coneOf, type Method, type Plane, quickest } from './cone.ts';
import { EXACT, height, integerVector } from './integer-vector.ts';
import type { ConeRay } from './rays.ts';

// A polyhedron is the slice t = 1 of a cone in (t, x). Its vertices are the cone's rays with t > 0, its rays those with t = 0.

export function planeFrom(normal: Vector, isEquation: boolean): Plane {
  const { doubles, large } = integerVector(primitive(normal));
  return { doubles, large, isEquation };
}

export function planeOf(row: Row, ambient: number): Plane {
  const isEquation = row.relation === '=';
  const doubles = smallNormal(row, ambient);
  if (doubles) return { doubles, large: null, isEquation };
  const normal = [neg(row.rhs), ...coefficientsOf(row.terms, ambient)];
  return planeFrom(row.relation === '>=' ? normal : normal.map(neg), isEquation);
}

/** Null unless the row holds only integers that doubles hold too. */
function smallNormal({ terms, relation, rhs }: Row, ambient: number): number[] | null {
  if (rhs.den !== 1n) return null;
  const way = relation === '>=' ? 1 : -1;
  const doubles = new Array<number>(ambient + 1).fill(-0);
  doubles[0] = -way * Number(rhs.num);
  for (let k = 0; k < terms.length; k++) {
    const { variable, coefficient } = terms[k];
    if (coefficient.den !== 1n) return null;
    doubles[variable + 1] = way * Number(coefficient.num);
  }
  return height(doubles) < EXACT ? doubles : null;
}

export const isVertex = ({ doubles }: ConeRay): boolean => doubles[0] > 0;

/** The cone over these planes. */
export function coneOver(planes: readonly Plane[], ambient: number, budget: Budget, method: Method = quickest): Cone {
  const { doubles, large } = integerVector(Array.from({ length: ambient + 1 }, (_, j) => BigInt(j === 0)));
  const all = planes.concat({ doubles, large, isEquation: false });
  const cone = coneOf({ size: ambient + 1, planes: all, first: planes.length, isPolyhedron: true }, budget, method);
  // The plane at infinity is no constraint of the caller's.
  for (const ray of cone.rays) if (!isVertex(ray)) ray.tight.pop();
  return cone;
}
