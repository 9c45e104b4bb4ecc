import { copyOf, doubles } from './arrays.ts';
import type { NumericProblem } from './numeric.ts';
import { dotColumn, largest } from './sparse.ts';

/** An outcome with its evidence, in doubles and in the user's terms. */
export type Answer =
  | {
      readonly status: 'optimal';
      readonly x: Float64Array;
      readonly duals: Float64Array;
      readonly another?: Float64Array | null;
    }
  | { readonly status: 'unbounded'; readonly x: Float64Array; readonly ray: Float64Array }
  | { readonly status: 'infeasible'; readonly farkas: Float64Array };

/** A residual may be this share of the numbers that it was computed from. */
const TOLERANCE = 1e-7;
/** A sum that proves something must exceed this share of its terms. */
const MARGIN = 1e-11;
/** Entries of a vector carry the rounding of its largest, so none is measured against less than this share of that. */
const FLOOR = 1e-2;

/** What is wrong with an answer on the problem as it was given, as the end of a sentence; null if nothing is. */
export function faultOf(problem: NumericProblem, answer: Answer): string | null {
  if (answer.status === 'infeasible') return farkasFault(problem, answer.farkas);
  const fault = pointFault(problem, answer.x);
  return (
    fault ?? (answer.status === 'optimal' ? dualFault(problem, answer.x, answer.duals) : rayFault(problem, answer.ray))
  );
}

/** Σ|aⱼ|·(|xⱼ| + floor) for one row. */
function rowSize({ rows }: NumericProblem, row: number, x: Float64Array, floor: number): number {
  let size = 0;
  for (let k = rows.start[row]; k < rows.start[row + 1]; k++) {
    size += Math.abs(rows.value[k]) * (Math.abs(x[rows.index[k]]) + floor);
  }
  return size;
}

const excess = (facing: number, difference: number): number =>
  facing === 0 ? Math.abs(difference) : facing * difference;

function pointFault(problem: NumericProblem, x: Float64Array): string | null {
  const { rows, rhs, facing, lower, upper, names } = problem;
  const most = largest(x);
  const floor = Math.max(Math.min(1, most || 1), 1e-6 * most);
  for (let j = 0; j < x.length; j++) {
    const beyond = Math.max(lower[j] - x[j], x[j] - upper[j]);
    if (!(beyond <= TOLERANCE * (Math.abs(x[j]) + floor)))
      return `${names.variable(j)} misses its bound by ${beyond.toPrecision(2)}`;
  }
  for (let i = 0; i < rhs.length; i++) {
    const beyond = excess(facing[i], dotColumn(rows, i, x) - rhs[i]);
    const size = rowSize(problem, i, x, floor) + Math.abs(rhs[i]);
    if (!(beyond <= TOLERANCE * size)) return `row ${names.row(i)} is broken by ${beyond.toPrecision(2)}`;
  }
  return null;
}

/** costs − Aᵀy, and the size of the terms behind each entry. Mere rounding comes out as zero. */
export function leftOver(
  { rows }: NumericProblem,
  costs: Float64Array,
  y: Float64Array,
): { values: Float64Array; sizes: Float64Array } {
  const values = copyOf(costs);
  const sizes = doubles(costs.length);
  for (let j = 0; j < costs.length; j++) sizes[j] = Math.abs(costs[j]);
  for (let i = 0; i < y.length; i++) {
    for (let k = rows.start[i]; y[i] !== 0 && k < rows.start[i + 1]; k++) {
      values[rows.index[k]] -= y[i] * rows.value[k];
      sizes[rows.index[k]] += Math.abs(y[i] * rows.value[k]);
    }
  }
  for (let j = 0; j < values.length; j++) if (Math.abs(values[j]) < 1e-12 * sizes[j]) values[j] = 0;
  return { values, sizes };
}

/** The multipliers must have the right signs, and the bound on the objective that they prove must be reached. */
function dualFault(problem: NumericProblem, x: Float64Array, y: Float64Array): string | null {
  const { rows, rhs, facing, lower, upper, costs, sense, names } = problem;
  const { values, sizes } = leftOver(problem, costs, y);
  const floor = FLOOR * largest(sizes);
  let gap = 0;
  let size = 0;
  let objective = 0;
  for (let i = 0; i < y.length; i++) {
    if (!(sense * facing[i] * y[i] >= 0)) return `the dual value of row ${names.row(i)} has the wrong sign`;
    if (y[i] === 0) continue;
    gap += Math.abs(y[i] * (dotColumn(rows, i, x) - rhs[i]));
    size += Math.abs(y[i]) * rowSize(problem, i, x, 0);
  }
  for (let j = 0; j < x.length; j++) {
    const distance = sense * values[j] > 0 ? upper[j] - x[j] : x[j] - lower[j];
    const isSmall = Math.abs(values[j]) <= TOLERANCE * (sizes[j] + floor);
    if (!isSmall && !(distance < Infinity)) return `${names.variable(j)} could still improve the objective`;
    gap += Math.abs(values[j] * (isSmall ? Math.min(distance, Math.abs(x[j])) : distance));
    size += Math.abs(costs[j] * x[j]);
    objective += costs[j] * x[j];
  }
  const allowed = TOLERANCE * Math.abs(objective) + MARGIN * (size + Math.min(1, floor));
  return gap <= allowed ? null : `the primal and the dual objective differ by ${gap.toPrecision(2)}`;
}

function rayFault(problem: NumericProblem, ray: Float64Array): string | null {
  const { rows, facing, lower, upper, costs, sense, names } = problem;
  const floor = FLOOR * largest(ray);
  let gain = 0;
  let size = 0;
  for (let j = 0; j < ray.length; j++) {
    const isBounded = Number.isFinite(ray[j] > 0 ? upper[j] : lower[j]);
    if (isBounded && Math.abs(ray[j]) > TOLERANCE * floor) return `the ray meets a bound of ${names.variable(j)}`;
    gain += sense * costs[j] * ray[j];
    size += Math.abs(costs[j] * ray[j]);
  }
  for (let i = 0; i < facing.length; i++) {
    const beyond = excess(facing[i], dotColumn(rows, i, ray));
    if (!(beyond <= TOLERANCE * rowSize(problem, i, ray, floor))) return `the ray meets row ${names.row(i)}`;
  }
  return gain > MARGIN * size ? null : 'the ray does not clearly improve the objective';
}

function farkasFault(problem: NumericProblem, y: Float64Array): string | null {
  const { rhs, facing, lower, upper, names } = problem;
  if (lower.some((bound, j) => bound > upper[j])) return null;
  const { values, sizes } = leftOver(problem, doubles(lower.length), y);
  const floor = FLOOR * largest(sizes);
  let shortfall = 0;
  let size = 0;
  const count = (term: number): void => {
    shortfall -= term;
    size += Math.abs(term);
  };
  for (let i = 0; i < y.length; i++) {
    if (!(facing[i] * y[i] >= 0)) return `the multiplier of row ${names.row(i)} has the wrong sign`;
    count(y[i] * rhs[i]);
  }
  for (let j = 0; j < values.length; j++) {
    const bound = values[j] > 0 ? upper[j] : lower[j];
    if (Number.isFinite(bound)) count(values[j] * bound);
    else if (!(Math.abs(values[j]) <= TOLERANCE * (sizes[j] + floor)))
      return `the proof overlooks ${names.variable(j)}`;
  }
  return shortfall > MARGIN * size ? null : 'the rows conflict by no more than rounding';
}

/** The constraints that a point breaks by more than rounding, in the order of constraintsOf, and by how much. */
export function brokenConstraints(problem: NumericProblem, x: Float64Array): { constraint: number; by: number }[] {
  const { rows, rhs, facing, lower, upper } = problem;
  const broken: { constraint: number; by: number }[] = [];
  const floor = 1e-3 * largest(x);
  let constraint = 0;
  const note = (by: number, size: number): void => {
    if (by > 1e-10 * size) broken.push({ constraint, by });
    constraint++;
  };
  for (let i = 0; i < rhs.length; i++) {
    const by = excess(facing[i], dotColumn(rows, i, x) - rhs[i]);
    note(by, by > 0 ? rowSize(problem, i, x, floor) : 0);
  }
  for (let j = 0; j < x.length; j++) {
    if (lower[j] > -Infinity) note(lower[j] - x[j], Math.abs(x[j]) + floor);
    if (upper[j] < Infinity) note(x[j] - upper[j], Math.abs(x[j]) + floor);
  }
  return broken;
}

export const infeasibilityAt = (problem: NumericProblem, x: Float64Array): number =>
  brokenConstraints(problem, x).reduce((sum, { by }) => sum + by, 0);
