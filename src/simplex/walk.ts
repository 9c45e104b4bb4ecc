import type { Rational } from '../math/rational.ts';
import type { Vector } from '../math/vector.ts';
import type { Problem, Term } from '../problem/problem.ts';
import type { ChoiceLog, Stretch } from './choice.ts';
import type { PhaseOne, Profile, SolveOptions } from './options.ts';
import type { Proof } from './proof/proof.ts';
import type { Work, WorkCounter } from './work.ts';

/** A variable of the tableau: the problem's own, then a slack a row, then whatever the method adds. */
export interface Column {
  /** Unique. The slack of row A is `y_A`. */
  readonly name: string;
  readonly kind: 'own' | 'slack' | 'artificial';
  /** What it stands for when that isn't plain from the name, such as `x1 + 3` for a shifted variable. */
  readonly meaning: string | null;
  /** The constraint that is tight while it is nonbasic, as an index into constraintsOf(problem). */
  readonly constraint: number | null;
  /** The same while it rests at its upper bound. */
  readonly upperConstraint: number | null;
  /** Its value as an affine function of the own variables. An artificial one measures by how much x breaks a bound. */
  readonly expression: { readonly terms: readonly Term[]; readonly constant: Rational };
  /** It has no lower bound. Every other column is at least 0. */
  readonly free: boolean;
  /** Zero for a fixed variable and for the slack of an equality: they stay in the tableau, but no rule moves them. */
  readonly upper: Rational | null;
  /** An artificial variable holds this one's place, and is the amount by which it is above its range, or below. */
  readonly standsFor?: { readonly variable: number; readonly above: boolean };
  /** The auxiliary variable alone has this, and no expression: each of these slacks is its expression plus it. */
  readonly relaxes?: readonly number[];
}

/** How a walk ended, with its evidence. Vectors go by own variable or by row, in the user's own signs. */
export type Outcome =
  | {
      readonly status: 'optimal';
      readonly x: Vector;
      readonly objective: Rational;
      /** The objective's change per unit of each row's right-hand side. */
      readonly duals: Vector;
      /** c − Aᵀ·duals. */
      readonly reducedCosts: Vector;
      /** Another optimal point, which proves that there are several; null if there is none, undefined if unknown. */
      readonly another?: Vector | null;
    }
  | { readonly status: 'unbounded'; readonly x: Vector; readonly ray: Vector }
  | {
      readonly status: 'infeasible';
      readonly farkas: Vector;
      /** The constraints that the proof uses, bounds included. */
      readonly conflict: readonly number[];
    }
  /** The last step has the same basis as step `from`. */
  | { readonly status: 'cycling'; readonly from: number }
  | { readonly status: 'pivot-limit' }
  /** The pivots made by hand ran out, where one of this kind is due. */
  | { readonly status: 'paused'; readonly kind?: 'primal' | 'dual' }
  | { readonly status: 'numerical-trouble'; readonly reason: string };

export type Status = Outcome['status'];

/** A run of the simplex method as plain data. Its steps are 0 (the start) to `pivots`. */
export interface Walk<Log = unknown> {
  readonly problem: Problem;
  /** With the rule as its name. */
  readonly options: SolveOptions & { readonly rule: string };
  /** The one that applied. The exact engine's is always `textbook`. */
  readonly profile: Profile;
  /** The one that ran: `two-phase` also when the start needed no variable added. */
  readonly phaseOne: PhaseOne;
  readonly columns: readonly Column[];
  /** Once there is a proof, the exact answer rounded. Only rounded data stays optimal against its proof. */
  readonly outcome: Outcome;
  /** Of the revised engine's verdict, if one was asked for. */
  readonly proof?: Proof;
  /** What floating point found at the last step, if the proof corrected it. */
  readonly corrected?: Outcome;
  readonly pivots: number;
  readonly phaseOnePivots: number;
  readonly degeneratePivots: number;
  /** How its pivots were chosen, in order. */
  readonly choices: readonly Stretch[];
  /** Some pivot was made on a perturbed problem, and so depends on the seed. */
  readonly perturbed: boolean;
  readonly work: Work;
  /** The same as `work.reducedCosts`. */
  readonly columnsPriced: number;
  /** The pivots and checkpoints from which the engine replays any step. */
  readonly log: Log;
}

/** The exact engine's verdict is its own proof, and a walk that was stopped has no verdict. */
export const isProvable = ({ options, outcome: { status } }: Walk): boolean =>
  options.engine === 'revised' && status !== 'pivot-limit' && status !== 'cycling';

type Counts = 'pivots' | 'phaseOnePivots' | 'degeneratePivots';

/** The part of a walk that both engines keep in the same way. */
export function accountOf(
  { pivots, phaseOnePivots, degeneratePivots }: Pick<Walk, Counts>,
  { stretches: choices }: ChoiceLog,
  { total: work }: WorkCounter,
): Pick<Walk, Counts | 'choices' | 'perturbed' | 'work' | 'columnsPriced'> {
  const perturbed = choices.some(({ choice }) => choice.perturbed);
  return { pivots, phaseOnePivots, degeneratePivots, choices, perturbed, work, columnsPriced: work.reducedCosts };
}
