import { proofOf } from '../../analysis/duality/multipliers.ts';
import { toDecimal, toFraction } from '../../math/format.ts';
import { isZero, type Rational } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import { constraintsOf } from '../../problem/constraints.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Engine, Profile } from '../../simplex/options.ts';
import type { Proof } from '../../simplex/proof/proof.ts';
import { replay } from '../../simplex/replay.ts';
import type { Outcome, Status, Walk } from '../../simplex/walk.ts';
import { proofNote } from '../proof.ts';

// Results by name and with their values as strings: the keys of `pivotwalk solve --json`.

export type Values = ReadonlyMap<string, string>;

export interface Evidence {
  readonly objective?: string;
  readonly x?: Values;
  readonly duals?: Values;
  /** Of the bounds other than 0 that hold the optimum. Without them the duals would not add up to it. */
  readonly boundDuals?: Values;
  readonly another?: Values;
  readonly ray?: Values;
  readonly farkas?: Values;
  readonly cycleFrom?: number;
  readonly reason?: string;
}

export interface WalkReport extends Evidence {
  readonly status: Status;
  readonly pivots: number;
  /** From the revised engine, whose count depends on it. */
  readonly profile?: Profile;
  readonly proof?: ProofReport;
}

/** Its values are exact. */
export interface ProofReport extends Evidence {
  readonly status: Proof['status'];
  readonly refinements?: number;
  readonly pivots?: number;
  /** The status that floating point ended with, if the proof corrected it or its numbers. */
  readonly corrected?: Status;
  readonly note?: string;
}

export interface PathEntry {
  readonly phase: 1 | 2;
  readonly x: Values;
  readonly objective: string;
  /** Null at the start. */
  readonly entering: string | null;
  readonly leaving: string | null;
}

/** Every decimal of this many digits survives a double. */
export const DOUBLE_DIGITS = 15;

/** A fraction would claim an exactness that the revised engine's numbers don't have. */
export const valueText = (value: Rational, engine: Engine): string =>
  engine === 'exact' ? toFraction(value) : toDecimal(value, DOUBLE_DIGITS);

export const byName = (named: readonly { readonly name: string }[], values: Vector, engine: Engine): Values =>
  new Map(named.map(({ name }, k) => [name, valueText(values[k], engine)]));

function boundDuals(problem: Problem, multipliers: Vector, engine: Engine): Values | undefined {
  const priced = constraintsOf(problem).flatMap(({ name, bounds, rhs }, k) =>
    bounds === null || isZero(rhs) || isZero(multipliers[k])
      ? []
      : [[name, valueText(multipliers[k], engine)] as const],
  );
  return priced.length ? new Map(priced) : undefined;
}

function evidenceOf(problem: Problem, outcome: Outcome, engine: Engine): Evidence {
  const { variables, rows } = problem;
  switch (outcome.status) {
    case 'optimal':
      return {
        objective: valueText(outcome.objective, engine),
        x: byName(variables, outcome.x, engine),
        duals: byName(rows, outcome.duals, engine),
        boundDuals: boundDuals(problem, proofOf(problem, outcome), engine),
        another: outcome.another ? byName(variables, outcome.another, engine) : undefined,
      };
    case 'unbounded':
      return { x: byName(variables, outcome.x, engine), ray: byName(variables, outcome.ray, engine) };
    case 'infeasible':
      return { farkas: byName(rows, outcome.farkas, engine) };
    case 'cycling':
      return { cycleFrom: outcome.from };
    case 'numerical-trouble':
      return { reason: outcome.reason };
    default:
      return {};
  }
}

function proofReport(walk: Walk, proof: Proof): ProofReport {
  const { variables, rows } = walk.problem;
  if (proof.status === 'not-proved') return proof;
  return {
    status: proof.status,
    refinements: proof.refinements,
    pivots: proof.pivots,
    corrected: walk.corrected?.status,
    note: proofNote(walk) ?? undefined,
    ...('objective' in proof && { objective: toFraction(proof.objective) }),
    ...('x' in proof && { x: byName(variables, proof.x, 'exact') }),
    ...('duals' in proof && { duals: byName(rows, proof.duals, 'exact') }),
    ...('ray' in proof && { ray: byName(variables, proof.ray, 'exact') }),
    ...('farkas' in proof && { farkas: byName(rows, proof.farkas, 'exact') }),
  };
}

export const answerOf = ({ problem, outcome, options }: Walk): Evidence => evidenceOf(problem, outcome, options.engine);

export const reportOf = (walk: Walk): WalkReport => ({
  status: walk.outcome.status,
  pivots: walk.pivots,
  ...(walk.options.engine === 'revised' && { profile: walk.profile }),
  ...answerOf(walk),
  ...(walk.proof && { proof: proofReport(walk, walk.proof) }),
});

/** The start, then one entry a pivot, replayed as they are asked for. */
export function* pathOf(walk: Walk): Generator<PathEntry> {
  const { problem, columns, options } = walk;
  const nameOf = (variable: number | null): string | null => (variable === null ? null : columns[variable].name);
  for (const { phase, x, objective, entering, leaving } of replay(walk).path()) {
    yield {
      phase,
      x: byName(problem.variables, x, options.engine),
      objective: valueText(objective, options.engine),
      entering: nameOf(entering),
      leaving: nameOf(leaving),
    };
  }
}
