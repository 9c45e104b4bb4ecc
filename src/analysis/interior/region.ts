import { isZero, neg, ONE, type Rational, rational, sign, sub, toNumber, ZERO } from '../../math/rational.ts';
import { dot, primitive, type Vector } from '../../math/vector.ts';
import { Budget, DEFAULT_LIMITS } from '../../polyhedron/budget.ts';
import { exactOf, type IntegerVector, integerVector, negated } from '../../polyhedron/integer-vector.ts';
import { simplicialCone } from '../../polyhedron/simplicial.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import type { Problem, Row, Variable } from '../../problem/problem.ts';
import { coefficientsOf, evaluate, termsOf } from '../../problem/terms.ts';
import type { Outcome } from '../../simplex/walk.ts';
import { costsOf } from '../duality/dual.ts';
import { settle } from '../settle.ts';

// What floating point can't decide, such as whether there is an interior at all, is settled exactly here.

/** Maximize costs · z where slacks − normals · z ≥ 0, for x = origin + Σ z · axes. The origin is strictly inside. */
export interface Region {
  readonly origin: readonly number[];
  readonly axes: readonly (readonly number[])[];
  readonly normals: readonly (readonly number[])[];
  readonly slacks: readonly number[];
  readonly costs: readonly number[];
  readonly bounded: boolean;
}

export type Obstacle = 'no-interior' | 'unbounded-optima' | 'too-large';

/** A random rule, because every family of cubes is built to hold up one of the others. */
export const decide = (problem: Problem): Outcome =>
  settle(problem, { rule: 'random-edge', maxPivots: 100_000 }).walk.outcome;

/** For a problem with an optimum. The axes span what the equalities allow, less the region's lines. */
export function regionOf(problem: Problem): Region | Obstacle {
  const { variables } = problem;
  const { equalities, inequalities } = planesOf(problem);
  const whole = ({ terms }: Row): IntegerVector => integerVector(primitive(coefficientsOf(terms, variables.length)));
  const inward = inequalities.map((row) => negated(whole(row)));
  const { rays } = simplicialCone(
    variables.length,
    equalities.map(whole),
    inward,
    new Budget({ ...DEFAULT_LIMITS, work: Number.POSITIVE_INFINITY }),
  );
  const axes = rays.map((ray): Vector => exactOf(ray).map((entry) => rational(entry)));
  const walls = inequalities.filter(({ terms }) => axes.some((axis) => !isZero(evaluate(terms, axis))));
  if (walls.length === 0) return 'no-interior';
  const arrow = costsOf(problem).map((cost) => (problem.objective?.sense === 'min' ? neg(cost) : cost));
  const level: Row = { name: 'level', terms: termsOf(arrow), relation: '=', rhs: ZERO };
  const inner = deepestPoint(variables, equalities, walls);
  const [anyRay, levelRay] = [equalities, [...equalities, level]].map((kept) => recession(variables, kept, walls));
  if (inner.status !== 'optimal' || [anyRay, levelRay].includes('pivot-limit')) return 'too-large';
  if (sign(inner.objective) <= 0) return 'no-interior';
  if (levelRay === 'unbounded') return 'unbounded-optima';
  const origin = inner.x.slice(0, -1);
  return {
    origin: origin.map(toNumber),
    axes: axes.map((axis) => axis.map(toNumber)),
    normals: walls.map(({ terms }) => axes.map((axis) => toNumber(evaluate(terms, axis)))),
    slacks: walls.map(({ terms, rhs }) => toNumber(sub(rhs, evaluate(terms, origin)))),
    costs: axes.map((axis) => toNumber(dot(arrow, axis))),
    bounded: anyRay === 'optimal',
  };
}

/** Every inequality as `<=`, and the bounds first, so that they become the axes where they can. */
function planesOf(problem: Problem): { equalities: Row[]; inequalities: Row[] } {
  const equalities: Row[] = [];
  const inequalities: Row[] = [];
  for (const row of constraintsOf(problem).toSorted((a, b) => Number(a.bounds === null) - Number(b.bounds === null))) {
    const { lower, upper } = row.bounds === null ? { lower: null, upper: null } : problem.variables[row.bounds];
    if (row.relation === '=' || (lower && upper && isZero(sub(upper, lower))))
      equalities.push({ ...row, relation: '=' });
    else if (row.relation === '<=') inequalities.push(row);
    else {
      const terms = row.terms.map(({ variable, coefficient }) => ({ variable, coefficient: neg(coefficient) }));
      inequalities.push({ ...row, terms, relation: '<=', rhs: neg(row.rhs) });
    }
  }
  return { equalities, inequalities };
}

const freed = (variables: readonly Variable[]): Variable[] =>
  variables.map((variable) => ({ ...variable, lower: null, upper: null }));

/** Maximizes the least slack, up to 1, as a last variable. */
function deepestPoint(variables: readonly Variable[], equalities: readonly Row[], walls: readonly Row[]): Outcome {
  const depth = { variable: variables.length, coefficient: ONE };
  return decide({
    variables: [...freed(variables), { name: '', lower: null, upper: ONE, integer: false }],
    rows: [...equalities, ...walls.map((wall) => ({ ...wall, terms: [...wall.terms, depth] }))],
    objective: { sense: 'max', terms: [depth], constant: ZERO },
  });
}

/** Unbounded if some direction leaves a wall behind and approaches none. */
function recession(variables: readonly Variable[], kept: readonly Row[], walls: readonly Row[]): Outcome['status'] {
  const gain = variables.map((): Rational => ZERO);
  for (const { variable, coefficient } of walls.flatMap(({ terms }) => terms)) {
    gain[variable] = sub(gain[variable], coefficient);
  }
  const rows = [...kept, ...walls].map((row) => ({ ...row, rhs: ZERO }));
  const objective = { sense: 'max', terms: termsOf(gain), constant: ZERO } as const;
  return decide({ variables: freed(variables), rows, objective }).status;
}
