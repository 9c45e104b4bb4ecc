import { InputError } from '../../problem/input-error.ts';
import type { ChosenBy } from '../choice.ts';
import type { Chooser, PivotRule } from '../rules/rule.ts';
import type { RevisedPricing } from './pricing.ts';
import type { RevisedRun, Verdict } from './run.ts';
import type { State } from './state.ts';

/** A smaller pivot is taken only when no other candidate is left. */
const SAFE_PIVOT = 1e-6;
/** The pivot is computed twice, in its column and in its row. They may differ by this share. */
const DISAGREEMENT = 1e-7;
const WORST_DISAGREEMENT = 1e-3;
/** This many degenerate pivots in a row are a stall. */
const STALL = 20;
const PATIENCE = 8;
const MOST_RECOVERIES = 200;

/** The rule that chooses the pivots, and in which role. */
export interface RuleInRole {
  readonly rule: PivotRule;
  readonly by: ChosenBy;
}

/** The loop of the simplex method, primal or dual: ask the rule, and pivot if that is safe. */
export abstract class SimplexLoop<P extends RevisedPricing> {
  protected readonly run: RevisedRun;
  protected readonly state: State;
  protected readonly pricing: P;
  /** Nothing has been updated since the solution was computed from new factors. Only then is a verdict given. */
  protected fresh = false;
  private readonly rule: PivotRule;
  private readonly role: ChosenBy;
  private chooser: Chooser<number> | null = null;
  private chosen: number | null = null;
  private acceptsSmallPivots = false;
  private stalled = 0;
  private confirmations = 0;
  private moves = 0;
  private landmark: number | null = null;

  constructor(run: RevisedRun, pricing: P, { rule, by }: RuleInRole, isDual: boolean) {
    this.run = run;
    this.state = run.state;
    this.pricing = pricing;
    this.rule = rule;
    this.role = by;
    run.isDual = isDual;
    run.work.beginPhase(isDual);
  }

  /** Computes both solutions from the factors. */
  protected abstract recompute(): void;
  /** Makes the pivot, or rejects the candidate, or finds that nothing stops it. */
  protected abstract attempt(chosen: number): Verdict | null;
  /** The verdict when no candidate improves. */
  protected abstract conclude(): Verdict;
  protected abstract perturb(everywhere: boolean): void;
  /** Asks more of a candidate before it counts as improving. */
  protected abstract relax(): void;

  /** With `perturbed` it doesn't wait for a stall to perturb. */
  walk(perturbed: boolean): Verdict {
    const { run } = this;
    this.refresh();
    if (perturbed) this.perturb(true);
    while (run.recoveries <= MOST_RECOVERIES) {
      // A choice outlives a refresh: asking again would move a rule's memory on without a pivot.
      if (this.chosen === null || !this.pricing.isImproving(this.chosen)) this.chosen = this.choose();
      const { chosen } = this;
      if (chosen !== null) {
        if (run.pivots >= run.options.maxPivots) return { status: 'pivot-limit' };
        run.work.ratioTest(chosen);
        const verdict = this.attempt(chosen);
        if (verdict) return verdict;
      } else if (!this.fresh) this.confirm();
      else if (this.acceptsSmallPivots || this.pricing.rejected.size === 0) return this.conclude();
      else {
        this.pricing.rejected.clear();
        this.acceptsSmallPivots = true;
      }
    }
    return { status: 'numerical-trouble', reason: 'The basis kept losing its accuracy.' };
  }

  protected restartRule(): void {
    this.chooser = null;
  }

  protected refresh(): void {
    const { state } = this;
    const { repairs } = state;
    if (state.factors.updates > 0) state.refactor();
    if (state.repairs > repairs) {
      this.run.recoveries++;
      state.factors.tighten();
      this.pricing.forgetWeights();
      this.restartRule();
    }
    this.recompute();
    this.fresh = true;
  }

  /** Nothing improves, by the updated numbers. If the fresh ones keep disagreeing, the rule is chasing rounding errors. */
  private confirm(): void {
    this.refresh();
    if (++this.confirmations % PATIENCE !== 0) return;
    this.run.recoveries += PATIENCE;
    this.relax();
  }

  /** Doubts the numbers first, and the candidate only when they are fresh. */
  protected refreshOrReject(chosen: number): null {
    if (this.fresh) this.pricing.rejected.add(chosen);
    else this.refresh();
    return null;
  }

  /** Rejects the candidate if the answer is no. */
  protected isSafe(chosen: number, entering: number, leaving: number): boolean {
    const { state } = this;
    const pivot = state.loadColumn(entering).values[state.placeOf[leaving]];
    if (Math.abs(pivot) < SAFE_PIVOT && !this.acceptsSmallPivots && !state.model.isTextbook) {
      this.pricing.rejected.add(chosen);
      return false;
    }
    const disagreement = Math.abs(state.loadRow(leaving).values[entering] / pivot - 1);
    if (disagreement <= (this.fresh ? WORST_DISAGREEMENT : DISAGREEMENT)) return true;
    this.refreshOrReject(chosen);
    return false;
  }

  protected beforePivot(chosen: number, replaced: number, degenerate: boolean): void {
    this.noteChoice();
    this.chooser?.beforePivot?.(this.pricing.exchange(chosen, replaced, degenerate));
    if (chosen !== replaced) this.pricing.updateWeights(chosen, replaced);
  }

  private noteChoice(): void {
    const { phase, isDual, isPerturbed, choices, pivots } = this.run;
    const rule = this.chooser?.delegate?.() ?? this.rule;
    choices.note(pivots, {
      by: this.role === 'rule' && rule !== this.rule ? 'delegate' : this.role,
      rule,
      isDual,
      objective: phase === 2 ? 'own' : isDual ? 'wrong-signs' : 'violations',
      scaled: !this.state.model.isTextbook,
      perturbed: isPerturbed,
      passedOver: this.pricing.rejected.size > 0,
    });
  }

  protected afterPivot(degenerate: boolean): void {
    this.chosen = null;
    this.fresh = false;
    this.acceptsSmallPivots = false;
    if (this.pricing.rejected.size > 0) this.pricing.rejected.clear();
    if (this.state.factors.needsRefactoring) this.refresh();
    if (!degenerate) this.watchForReturn();
    this.stalled = degenerate ? this.stalled + 1 : 0;
    if (this.stalled < STALL) return;
    this.stalled = 0;
    this.perturb(false);
  }

  /**
   * Pivots that improve the objective can't lead back to a basis, unless rounding has misjudged them.
   * As in Brent's search for cycles, each basis is compared with the one after the last power of two of such pivots.
   */
  private watchForReturn(): void {
    const { fingerprint } = this.state.partition;
    if (fingerprint === this.landmark) this.run.recoveries++;
    if ((++this.moves & (this.moves - 1)) === 0) this.landmark = fingerprint;
  }

  /** A rule's memory may be out of date after a refresh or a rejection, so a rule that errs gets one new start. */
  private choose(): number | null {
    const { pricing } = this;
    const isNew = this.chooser === null;
    this.chooser ??= this.rule.start(pricing);
    const chosen = this.chooser.choose();
    if (chosen === null ? !this.anyImproves() : pricing.isImproving(chosen)) return chosen;
    if (isNew)
      throw new InputError(`The rule "${this.rule.name}" must choose an improving variable while there is one.`);
    this.restartRule();
    return this.choose();
  }

  private anyImproves(): boolean {
    for (let j = 0; j < this.pricing.variableCount; j++) if (this.pricing.isImproving(j)) return true;
    return false;
  }
}
