import { compare, equals, sign } from '../math/rational.ts';
import { brokenAt, type Constraint } from '../problem/constraints.ts';
import type { Choice } from '../simplex/choice.ts';
import type { Pivot, Step } from '../simplex/step.ts';
import { columnSymbol, infeasibilityOf, type NotatedWalk, notationOf } from './notation/names.ts';
import { constraintPhrase, joined, listed, type Phrase, phrase, pointPhrase } from './phrase.ts';
import { COORDINATES_SHOWN } from './position.ts';
import { amountPhrase, negated, sameAmount } from './tableau/amount.ts';
import { type Equations, equationsOf, formOf, isDictionary, isTurned } from './tableau/equations.ts';
import { CJ_ZJ, goalLabel } from './tableau/table.ts';

const TIES_SHOWN = 3;

/** What the clauses of one sentence are made from. */
interface Facts {
  readonly walk: NotatedWalk;
  readonly constraints: readonly Constraint[];
  readonly step: Step;
  readonly pivot: Pivot;
  /** Null when the tableau is too large to show. */
  readonly equations: Equations | null;
  readonly entering: Phrase;
  readonly leaving: Phrase;
  readonly released: Phrase | null;
  readonly blocker: Phrase | null;
  /** The point after the pivot, if it is short enough to write out. */
  readonly to: Phrase | null;
}

/** Why this pivot was chosen, and what it does in the picture, from what the engine recorded about it. */
export function explainPivot(walk: NotatedWalk, constraints: readonly Constraint[], step: Step, pivot: Pivot): Phrase {
  const named = (constraint: number | null): Phrase | null =>
    constraint === null ? null : constraintPhrase(walk.problem, constraints, constraint);
  const facts: Facts = {
    walk,
    constraints,
    step,
    pivot,
    equations: step.tableau && equationsOf(walk, { next: pivot }, step.tableau),
    entering: [columnSymbol(walk, pivot.entering)],
    leaving: [columnSymbol(walk, pivot.leaving)],
    released: named(pivot.released),
    blocker: named(pivot.blocker),
    to: pivot.to.length <= COORDINATES_SHOWN ? pointPhrase(pivot.to) : null,
  };
  const tell = pivot.choice.by === 'auxiliary' ? auxiliary : { primal, dual, flip }[pivot.kind];
  return joined([phrase`${purpose(facts)}${tell(facts)}.`, ...ties(facts), ...remarks(pivot)], ' ');
}

const at = ({ to }: Facts): Phrase => (to ? phrase` at ${to}` : []);

const setsOff = ({ released }: Facts): Phrase =>
  released ? phrase`the point lets go of ${released} and` : ['the point'];

function primal(facts: Facts): Phrase {
  const { walk, constraints, step, pivot, entering, leaving, released, blocker } = facts;
  const why = phrase`${entering} enters because ${reason(facts)}${cost(facts)}`;
  if ([pivot.leaving, walk.columns[pivot.leaving].standsFor?.variable].includes(pivot.entering)) {
    return phrase`${why}, in the place of the artificial variable that stood in for it, so the point stands still`;
  }
  if (pivot.degenerate) {
    const isSwap = released && blocker && pivot.released !== pivot.blocker;
    const swap = isSwap ? phrase` while ${blocker} takes the place of ${released}` : [];
    const stays = pivot.choice.perturbed ? 'at or next to' : 'at';
    return phrase`${why}, but ${leaving} is already ${stays} its bound and leaves at once, so the point stands still${swap}`;
  }
  // A rounded point breaks its own constraints by a hair.
  const leavesRegion = walk.options.engine === 'exact' && brokenAt(constraints, pivot.to).length > 0;
  const path = step.violated.length || leavesRegion ? 'moves outside the region' : 'follows an edge';
  const stop = blocker
    ? phrase`it meets ${blocker}${at(facts)}, where ${leaving} leaves`
    : phrase`${leaving} leaves${at(facts)}`;
  return phrase`${why}, so ${setsOff(facts)} ${path} until ${stop}`;
}

function flip(facts: Facts): Phrase {
  const { pivot, entering, to } = facts;
  const way = isLeast(pivot, pivot.entering)
    ? 'reaches its other bound before any row stops it'
    : 'goes to its other bound';
  const path = facts.step.violated.length || pivot.mistakes.includes('ratio') ? 'moves' : 'crosses an edge';
  return phrase`${entering} moves because ${reason(facts)}, and ${way}, so the point ${path}${to ? phrase` to ${to}` : []} and the basis stays`;
}

function dual(facts: Facts): Phrase {
  const { walk, pivot, equations, entering, leaving, blocker } = facts;
  const row = equations?.rows.find(({ variable }) => variable === equations.pivot?.leaving);
  const { free, upper } = walk.columns[pivot.leaving];
  const isOut = row
    ? (!free && sign(row.value.rest) < 0) || (upper !== null && compare(row.value.rest, upper) > 0)
    : !pivot.byHand;
  // With a column at its upper bound, a dictionary's constant is not the variable's value.
  const isOnShow = row && !(isDictionary(formOf(walk)) && equations?.atUpper.size);
  const value = isOnShow ? phrase` (it is ${row.value.rest})` : [];
  const state = isOut && pivot.choice.objective !== 'wrong-signs' ? phrase` is out of bounds${value} and` : [];
  const wins = isLeast(pivot, pivot.entering) ? 'wins the dual ratio test and enters' : 'enters';
  const stands = pivot.to.every((value, j) => compare(value, facts.step.x[j]) === 0);
  const lands = stands ? ['stands still'] : phrase`moves on${blocker ? phrase`to ${blocker}` : []}${at(facts)}`;
  return phrase`${leaving}${state} leaves because ${reason(facts)}, and ${entering} ${wins}, so ${setsOff(facts)} ${lands}`;
}

function auxiliary({ entering, leaving }: Facts): Phrase {
  return phrase`${entering} enters to make room in every inequality at once, and ${leaving}, the most violated, leaves. The point stands still`;
}

function isLeast({ ratios }: Pivot, variable: number): boolean {
  const own = ratios.find((limit) => limit.variable === variable);
  return own !== undefined && ratios.every(({ ratio }) => compare(own.ratio, ratio) <= 0);
}

/** In phase I a pivot is chosen for another goal than the objective, which may well get worse. */
function purpose({ walk, step, pivot: { choice } }: Facts): Phrase {
  if (choice.rule === null) return [];
  if (choice.objective === 'wrong-signs') return ['To mend the costs that have the wrong sign, '];
  if (choice.objective === 'own' || choice.objective === 'big-m') return [];
  return phrase`To lower the infeasibility${step.tableau?.phaseOne ? phrase` ${infeasibilityOf(walk)}` : []}, `;
}

function reason({ walk, step, pivot: { choice } }: Facts): Phrase {
  const infeasibility = step.tableau?.phaseOne ? infeasibilityOf(walk) : 'the infeasibility';
  const goals: Record<Choice['objective'], readonly [string, Phrase[number]]> = {
    own: ['improves', 'the objective'],
    'big-m': ['improves', 'the penalized objective'],
    artificials: ['lowers', infeasibility],
    violations: ['lowers', infeasibility],
    'wrong-signs': ['lowers', 'the sum of those costs'],
  };
  const [verb, goal] = goals[choice.objective];
  const parts = choice.because.replace('improves the objective', `${verb} the objective`).split('the objective');
  const scaled = choice.scaled ? ' in the scaled problem that the solver profile prices' : '';
  return phrase`${parts.flatMap((part, i) => (i ? [goal, part] : [part]))}${scaled}`;
}

/** The first cost row is the one that the pivot was chosen by. */
const showsGoal = ({ costRows }: Equations, { choice: { objective } }: Pivot): boolean =>
  (objective === 'artificials' || objective === 'violations') === (costRows[0].id === 'infeasibility');

/** The entering variable's entry in the cost row, as the notation shows it. */
function cost({ walk, pivot, equations }: Facts): Phrase {
  if (!equations?.pivot || pivot.byHand || !showsGoal(equations, pivot)) return [];
  const [{ id, coefficient }] = equations.costRows;
  const goal = id === 'infeasibility' ? id : 'objective';
  const entry = amountPhrase(coefficient(equations.pivot.entering));
  const { costRow } = notationOf(walk);
  const words =
    costRow === 'costs' && !isTurned(walk, goal)
      ? phrase`reduced cost ${entry}`
      : costRow === 'cj-zj' && !isDictionary(formOf(walk))
        ? phrase`${CJ_ZJ} = ${entry}`
        : phrase`${entry} in the row of ${goalLabel(walk, goal)}`;
  return phrase` (${pivot.choice.scaled ? 'unscaled: ' : ''}${words})`;
}

/** Where a book may choose otherwise, and be as right. Rounded numbers can't tell a tie. */
function ties({ walk, step, pivot, equations }: Facts): Phrase[] {
  if (!equations?.pivot || walk.options.engine !== 'exact' || pivot.choice.rule === null) return [];
  const { kind, entering, leaving, ratios } = equations.pivot;
  const { coefficient } = equations.costRows[0];
  const gainsAlike = (variable: number): boolean =>
    [coefficient(entering), negated(coefficient(entering))].some((own) => sameAmount(own, coefficient(variable)));
  const columns =
    kind !== 'dual' && pivot.choice.rule === 'dantzig' && showsGoal(equations, pivot)
      ? step.edges.filter(({ variable, improving }) => improving && variable !== entering && gainsAlike(variable))
      : [];
  const winner = kind === 'dual' ? entering : leaving;
  const least = ratios.find(({ variable }) => variable === winner)?.ratio;
  const rows =
    least && !pivot.longStep ? ratios.filter(({ variable, ratio }) => variable !== winner && equals(ratio, least)) : [];
  const tie = (others: readonly { variable: number }[], chosen: number, where: string): Phrase[] => {
    const names = listed(
      others.map(({ variable }) => columnSymbol(walk, variable)),
      TIES_SHOWN,
    );
    return others.length
      ? [phrase`${names} ${others.length > 1 ? 'tie' : 'ties'} with ${columnSymbol(walk, chosen)} ${where}.`]
      : [];
  };
  return [...tie(columns, entering, 'for entering'), ...tie(rows, winner, 'in the ratio test')];
}

/** Whatever makes this pivot differ from what the chosen rule would do on paper. */
function remarks({ choice: { by, title, perturbed, passedOver }, longStep }: Pivot): string[] {
  return [
    by === 'delegate' && `The rule handed this choice to ${title}.`,
    by === 'stand-in' && `The chosen rule makes no dual pivots, so ${title} stood in.`,
    by === 'clean-up' && `${title} made this choice, to mend what a perturbation left.`,
    perturbed &&
      'The choice was made on a slightly perturbed problem, so it may not be the best by the numbers on show.',
    passedOver && 'Candidates whose pivots were numerically unsafe were passed over.',
    longStep && 'It is a long step: it goes past smaller ratios for as long as that gains.',
  ].filter((remark) => remark !== false);
}
