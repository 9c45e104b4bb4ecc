import type { PivotRule } from './rules/rule.ts';

/** What a pivot was chosen to improve. */
export type PhaseObjective =
  /** The problem's own objective. */
  | 'own'
  /** The sum of the artificial variables. */
  | 'artificials'
  /** The sum of the amounts by which basic variables break their bounds. */
  | 'violations'
  /** The problem's own, with a penalty of M on each artificial variable. */
  | 'big-m'
  /** The sum of the reduced costs that have the wrong sign, in the dual method's phase I. */
  | 'wrong-signs';

export type ChosenBy =
  /** The rule that was asked for. */
  | 'rule'
  /** Another rule, to which that one handed the choice. */
  | 'delegate'
  /** Dantzig's rule, for one that can't make dual pivots. */
  | 'stand-in'
  /** A rule that mends what removing a perturbation left. */
  | 'clean-up'
  | 'hand'
  /** A rule, in the walk that the user took over. */
  | 'kept'
  /** The auxiliary variable's first pivot, which leaves no choice. */
  | 'auxiliary';

/** How the entering variable of a pivot was chosen, or the leaving one of a dual pivot. */
export interface Choice {
  readonly by: ChosenBy;
  /** The name and title of the rule that really chose; null if none did. */
  readonly rule: string | null;
  readonly title: string | null;
  /**
   * Completes "x enters because …", or "y leaves because …" for a dual pivot. Its words "the objective" mean
   * `objective`, and it holds subject to the three flags.
   */
  readonly because: string;
  readonly objective: PhaseObjective;
  /** The rule saw the equilibrated problem, not the numbers on show. */
  readonly scaled: boolean;
  /** Bounds or costs were slightly moved, which the steps don't show. */
  readonly perturbed: boolean;
  /** Improving candidates whose pivots proved unsafe were hidden from the rule. */
  readonly passedOver: boolean;
}

/** The pivots from this one up to the next stretch were all chosen in the same way. */
export interface Stretch {
  readonly from: number;
  readonly choice: Choice;
}

/** What an engine knows as it makes a pivot. */
export interface Circumstances extends Pick<Choice, 'by' | 'objective'> {
  readonly rule: PivotRule | null;
  readonly isDual: boolean;
  readonly scaled?: boolean;
  readonly perturbed?: boolean;
  readonly passedOver?: boolean;
}

export class ChoiceLog {
  readonly stretches: Stretch[] = [];
  private last: Circumstances | null = null;

  note(pivot: number, now: Circumstances): void {
    if (this.last && areAlike(this.last, now)) return;
    this.last = now;
    const { by, rule, objective, scaled = false, perturbed = false, passedOver = false } = now;
    const [name, title, because] = [rule?.name ?? null, rule?.title ?? null, reasonOf(now)];
    this.stretches.push({
      from: pivot,
      choice: { by, rule: name, title, because, objective, scaled, perturbed, passedOver },
    });
  }
}

const areAlike = (a: Circumstances, b: Circumstances): boolean =>
  a.by === b.by &&
  a.rule === b.rule &&
  a.objective === b.objective &&
  a.isDual === b.isDual &&
  a.perturbed === b.perturbed &&
  a.passedOver === b.passedOver;

function reasonOf({ by, rule, isDual, objective }: Circumstances): string {
  if (by === 'kept') return 'it did in the walk that you took over';
  if (!rule) return by === 'hand' ? 'you chose it' : 'it makes room in every inequality at once';
  if (!isDual) return rule.because;
  const reason = rule.dualBecause ?? `the rule ${rule.title} picks it from the violated rows`;
  if (objective !== 'wrong-signs') return reason;
  // In the dual method's phase I a row is chosen for what it does to the reduced costs, whatever its value.
  return reason.replaceAll('violation', 'gain per unit').replaceAll('violated', 'improving');
}

export function choiceAt(stretches: readonly Stretch[], pivot: number): Choice {
  let [low, high] = [0, stretches.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (stretches[middle].from <= pivot) low = middle;
    else high = middle - 1;
  }
  return stretches[low].choice;
}
