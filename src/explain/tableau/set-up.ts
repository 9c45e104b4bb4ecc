import { isZero, neg, ONE, sign } from '../../math/rational.ts';
import type { Step, Tableau } from '../../simplex/step.ts';
import { type Block, paragraph } from '../blocks.ts';
import { columnSymbol, type NotatedWalk, objectiveOf } from '../notation/names.ts';
import { joined, listed, type Phrase, phrase, symbol, unrounded } from '../phrase.ts';
import { type Amount, amount, negated, signOf, termCells, termsPhrase, times } from './amount.ts';
import { costsOf, isAuxiliary, isEqualitySlack } from './columns.ts';
import { costSign, type Equations, equationsOf, formOf, type Goal, isDictionary, isTurned } from './equations.ts';
import { rowName } from './operations.ts';
import { type SystemRow, systemOf } from './system.ts';
import { chargesOf, columnOrder, goalSymbol } from './table.ts';

const NAMES_SHOWN = 8;

/** The way from the problem to the tableau of step 0. */
export function setUpBlocks(walk: NotatedWalk, first: Step, tableau: Tableau): Block[] {
  const equations = equationsOf(walk, first, tableau);
  const system = systemOf(walk, tableau);
  const variables = columnOrder(walk, equations, 'full');
  const names = (chosen: readonly number[]): Phrase =>
    listed(
      chosen.map((variable) => columnSymbol(walk, variable)),
      NAMES_SHOWN,
    );
  const lines = system.map(({ slack, coefficient, rhs }): Phrase[] => {
    const row = walk.problem.rows[slack - walk.problem.variables.length];
    const terms = variables.map((variable): [Amount, Phrase] => [
      amount(coefficient(variable)),
      [columnSymbol(walk, variable)],
    ]);
    return [row ? phrase`${symbol(row.name)}:` : ['bound:'], ...termCells(terms, true), ['='], [rhs]].map(unrounded);
  });
  const sentences = (list: readonly (Phrase | false)[]): Block[] => {
    const said = list.filter((sentence) => sentence !== false);
    return said.length ? [paragraph(joined(said, ' '))] : [];
  };
  return [
    ...sentences([...rewriting(walk, variables), ...additions(walk, system, variables, names)]),
    ...(lines.length ? [{ kind: 'equations', lines } as const] : []),
    ...sentences([firstBasis(walk, equations, system, names), ...goalSentences(walk, equations, variables)]),
  ];
}

type Names = (variables: readonly number[]) => Phrase;

function rewriting(walk: NotatedWalk, variables: readonly number[]): (Phrase | false)[] {
  const { columns, options } = walk;
  const shifted = variables.flatMap((variable) => {
    const { kind, meaning } = columns[variable];
    return kind === 'own' && meaning ? [phrase`${columnSymbol(walk, variable)} stands for ${meaning}`] : [];
  });
  const z = objectiveOf(walk);
  return [
    options.presolve && ['Presolve simplifies the problem first, and what follows is about the rest.'],
    isTurned(walk, 'objective') && phrase`To minimize ${z}, maximize −${z}.`,
    shifted.length > 0 && phrase`A variable is counted from its bound: ${listed(shifted, NAMES_SHOWN)}.`,
  ];
}

function additions(
  walk: NotatedWalk,
  system: readonly SystemRow[],
  variables: readonly number[],
  names: Names,
): (Phrase | false)[] {
  const { columns } = walk;
  const slacks = system.map(({ slack }) => slack).filter((slack) => variables.includes(slack));
  const equalities = slacks.filter((slack) => isEqualitySlack(columns[slack]));
  const inequalities = slacks.filter((slack) => !isEqualitySlack(columns[slack]));
  const auxiliary = variables.filter((variable) => isAuxiliary(walk, variable));
  const artificials = variables.filter(
    (variable) => columns[variable].kind === 'artificial' && !isAuxiliary(walk, variable),
  );
  const isNegated = ({ slack, coefficient }: SystemRow): boolean => {
    const row = walk.problem.rows[slack - walk.problem.variables.length];
    return row !== undefined && sign(coefficient(slack)) < 0 !== (row.relation === '>=');
  };
  const turned = system
    .filter(isNegated)
    .map(({ slack }) => symbol(walk.problem.rows[slack - walk.problem.variables.length].name));
  return [
    inequalities.length > 0 &&
      phrase`A slack or surplus variable, at least 0, turns each inequality into an equation: ${names(inequalities)}.`,
    equalities.length > 0 && phrase`An equality gets a variable that must be 0: ${names(equalities)}.`,
    auxiliary.length > 0 && phrase`The auxiliary variable ${names(auxiliary)} relaxes every inequality.`,
    artificials.length > 0 &&
      phrase`Each row without a slack that can start in the basis gets an artificial variable: ${names(artificials)}.`,
    turned.length > 0 && phrase`${listed(turned, NAMES_SHOWN)} ${turned.length > 1 ? 'are' : 'is'} multiplied by −1.`,
  ];
}

function firstBasis(
  walk: NotatedWalk,
  { rows }: Equations,
  system: readonly SystemRow[],
  names: Names,
): Phrase | false {
  const basic = rows.flatMap(({ variable }) => variable ?? []);
  const isReady = (variable: number): boolean => {
    const column = system.map(({ coefficient }) => coefficient(variable)).filter((entry) => !isZero(entry));
    return column.length === 1 && column[0].num === column[0].den;
  };
  const own = basic.filter((variable) => walk.columns[variable].kind === 'own');
  const cause = walk.options.start
    ? 'The start was given'
    : own.every((variable) => walk.columns[variable].free)
      ? 'A free variable belongs in the basis'
      : 'The engine chose it';
  const ready = own.length < basic.length ? names(own) : own.length > 1 ? 'They' : 'It';
  const rest = basic.every(isReady)
    ? own.length
      ? phrase` ${ready} ${own.length > 1 ? 'have unit columns' : 'has a unit column'} already.`
      : []
    : [` ${cause}, and the equations are solved for it. Those exchanges don’t count as pivots.`];
  return basic.length > 0 && phrase`The first basis is ${names(basic)}.${rest}`;
}

/** What the first cost row optimizes, and how the basic variables are cleared from it. */
function goalSentences(walk: NotatedWalk, equations: Equations, variables: readonly number[]): (Phrase | false)[] {
  const { costRows, rows, isBigM, sumsViolations } = equations;
  const goal: Goal = costRows[0].id === 'infeasibility' ? 'infeasibility' : 'objective';
  const costOf = chargesOf(walk, equations);
  const turn = isTurned(walk, goal) ? neg(ONE) : ONE;
  const { constant } = costsOf(walk);
  const sum = unrounded(
    termsPhrase(
      goal === 'objective' && !isZero(constant) ? times(amount(constant), turn) : null,
      variables.map((variable) => [costOf(variable), [columnSymbol(walk, variable)]]),
    ),
  );
  const isMaximized = isTurned(walk, goal) || (goal === 'objective' && walk.problem.objective?.sense !== 'min');
  const aim = phrase`${isMaximized ? 'maximizes' : 'minimizes'} ${sign(turn) < 0 ? '−' : ''}${goalSymbol(walk, goal)}`;
  if (sumsViolations) {
    return [
      phrase`Phase I ${aim}, where ${goalSymbol(walk, goal)} sums the amounts by which basic variables are out of bounds.`,
    ];
  }
  const stated =
    goal === 'infeasibility'
      ? phrase`Phase I ${aim} = ${sum}.`
      : isBigM
        ? phrase`Each artificial variable pays a penalty ${symbol('M')}, larger than any number, so the method ${aim} = ${sum}.`
        : phrase`The method ${aim} = ${sum}.`;
  const charged = rows.flatMap(({ variable }, i): [Amount, Phrase][] => {
    const entry = times(times(costOf(variable ?? i), turn), costSign(walk, goal));
    return signOf(entry) ? [[negated(entry), rowName(walk, i)]] : [];
  });
  if (!charged.length) return [stated];
  const row = rowName(walk, goal);
  return [
    stated,
    isDictionary(formOf(walk))
      ? ['Its basic variables are replaced by their rows.']
      : phrase`The basic variables are cleared from its row: ${row} ← ${termsPhrase(null, [[amount(ONE), row], ...charged])}.`,
  ];
}
