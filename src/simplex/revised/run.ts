import { type Random, seededRandom } from '../../math/random.ts';
import { ChoiceLog } from '../choice.ts';
import type { OnProgress, SolveOptions } from '../options.ts';
import { WorkCounter } from '../work.ts';
import { AT_UPPER, BASIC, type Rest } from './partition.ts';
import { RatioTest } from './ratio-test.ts';
import { dotColumn } from './sparse.ts';
import type { State } from './state.ts';

export const PHASE_ONE = 1;
export const DUAL = 2;
export const DEGENERATE = 4;
/** The leaving variable comes to rest at its upper bound. */
export const TO_UPPER = 8;
export const LONG_STEP = 16;

/** The pivots of a revised walk. Step k is the partition after the changes before `changesBefore[k]`. */
export interface RevisedLog {
  /** The partition's order before any change. */
  readonly order: Int32Array;
  readonly changes: Int32Array;
  readonly changesBefore: Int32Array;
  readonly entering: Int32Array;
  readonly leaving: Int32Array;
  /** The flags above for each pivot, then PHASE_ONE and DUAL as they stood when the walk ended. */
  readonly flags: Uint8Array;
}

/** How one method's run ended. The numbers are the model's. */
export type Verdict =
  | { readonly status: 'optimal' }
  | { readonly status: 'pivot-limit' }
  /** The dual solution of phase I. */
  | { readonly status: 'infeasible'; readonly multipliers: Float64Array }
  | { readonly status: 'unbounded'; readonly direction: Float64Array }
  | { readonly status: 'numerical-trouble'; readonly reason: string };

/** Pivots between reports of progress, times the model's rows. */
const WORK_PER_REPORT = 50_000;

/** The user's objective at the basis, from the dual solution: the working values may belong to a phase I problem. */
function basisObjective(state: State): number {
  const { matrix, costs, rhs, lower, upper, source, costScale } = state.model;
  const y = state.multipliers(costs);
  let sum = rhs.reduce((total, b, i) => total + b * y[i], 0);
  state.partition.status.forEach((status, j) => {
    const rest = status === AT_UPPER ? upper[j] : lower[j];
    if (status !== BASIC && Number.isFinite(rest)) sum += rest * (costs[j] - dotColumn(matrix, j, y));
  });
  return source.constant - (source.sense * sum) / costScale;
}

/** What the methods share during one solve. */
export class RevisedRun {
  readonly state: State;
  readonly options: SolveOptions;
  readonly random: Random;
  /** A stream of its own, so that a perturbation doesn't change a randomized rule's later draws. */
  readonly noise: Random;
  readonly choices = new ChoiceLog();
  readonly work: WorkCounter;
  readonly ratioTest: RatioTest;
  /** How far a variable may be beyond a bound, and how much a reduced cost may promise, at an optimum. */
  primalTolerance = 1e-8;
  dualTolerance = 1e-8;
  /** The size of a perturbation, relative to the number it changes. */
  perturbation = 1e-6;
  phase: 1 | 2 = 2;
  isDual = false;
  pivots = 0;
  phaseOnePivots = 0;
  degeneratePivots = 0;
  /** The working bounds or costs are not the model's. */
  isPerturbed = false;
  /** How often accuracy was lost and work had to be redone. */
  recoveries = 0;
  private readonly onProgress: OnProgress | undefined;
  private readonly reportEvery: number;
  private readonly changesBefore: number[] = [];
  private readonly entering: number[] = [];
  private readonly leaving: number[] = [];
  private readonly flags: number[] = [];

  constructor(state: State, options: SolveOptions, onProgress?: OnProgress) {
    const { model } = state;
    this.state = state;
    this.options = options;
    this.random = seededRandom(options.seed);
    this.noise = seededRandom(options.seed - 1);
    this.work = new WorkCounter(model.scale.length);
    this.ratioTest = new RatioTest(this.state.partition.slotOf, options.ties, this.random, model.isTextbook);
    this.onProgress = onProgress;
    this.reportEvery = Math.ceil(WORK_PER_REPORT / (10 + model.matrix.rows));
  }

  /** Called just before the pivot changes the partition. */
  record(entering: number, leaving: number, rest: Rest, degenerate: boolean, longStep: boolean): void {
    const { pivots, phase, state } = this;
    if (this.onProgress && pivots > 0 && pivots % this.reportEvery === 0) {
      this.onProgress({ pivots, phase, objective: basisObjective(state) });
    }
    this.changesBefore.push(state.partition.changes.length);
    this.entering.push(entering);
    this.leaving.push(leaving);
    const how = (rest === AT_UPPER ? TO_UPPER : 0) | (degenerate ? DEGENERATE : 0) | (longStep ? LONG_STEP : 0);
    this.flags.push(this.mode() | how);
    this.work.nextBasis();
    this.pivots++;
    if (phase === 1) this.phaseOnePivots++;
    if (degenerate) this.degeneratePivots++;
  }

  private mode(): number {
    return (this.phase === 1 ? PHASE_ONE : 0) | (this.isDual ? DUAL : 0);
  }

  log(): RevisedLog {
    const { changes, firstOrder } = this.state.partition;
    return {
      order: firstOrder,
      changes: new Int32Array(changes),
      changesBefore: new Int32Array([...this.changesBefore, changes.length]),
      entering: new Int32Array(this.entering),
      leaving: new Int32Array(this.leaving),
      flags: new Uint8Array([...this.flags, this.mode()]),
    };
  }
}
