import { div, isZero, neg, ONE, type Rational, sign, sub, ZERO } from '../../math/rational.ts';
import type { Relation } from '../../problem/problem.ts';
import { addTo, type Coefficients, MIRRORED } from '../draft.ts';
import { quoted, type Span } from '../source.ts';
import type { Context } from './context.ts';
import { namesOf } from './declarations.ts';
import type { Linear } from './expression.ts';
import { isInfinite } from './lp-solve-style.ts';
import type { Side } from './positions.ts';
import { choice, insertAt } from './rewrite.ts';
import { isName, isRelation, isSign, isWord, spanOf, splitAt, type Token } from './tokens.ts';
import { AND, INFINITY, OR } from './vocabulary.ts';

export interface Heading {
  readonly name: string | null;
  /** Whether a line on one variable is a bound: never, where it changes or restates the default, or always. */
  readonly bounds: 'never' | 'default' | 'always';
  readonly span: Span;
}

interface Operand {
  /** An infinite side is its sign. */
  readonly value: Linear | 1 | -1;
  /** The variable, if the side is nothing else. */
  readonly bare: string | null;
}

/** A chain of sides with relations between them. One side may be a list of variables, which each stand in it. */
export function readComparison(context: Context, tokens: readonly Token[], heading: Heading): void {
  const signs = tokens.filter(isRelation);
  const runs = splitAt(tokens, isRelation);
  if (runs.length !== signs.length + 1)
    context.source.fail('A bracket before this is never closed.', signs[runs.length - 1]);
  const doubled = signs.findIndex((_, i) => i > 0 && runs[i].length === 0);
  if (doubled > 0)
    context.source.fail(
      'Two comparison signs stand together. Write just one: <=, >= or =.',
      spanOf(signs.slice(doubled - 1, doubled + 1)),
    );
  const or = runs.slice(1, -1).flatMap((run) => run.filter((token) => isWord(token, OR) && token.text.length > 1));
  if (or.length && !context.census.isSummed(or[0].text))
    context.source.fail('"Or" between constraints is not linear: all of them hold at once.', or[0]);
  const relations = signs.map((token) => relationOf(context, token));
  if (new Set(relations).size > 1)
    context.source.fail(
      'A chain must run one way, as in 0 <= x <= 4. Put separate constraints on separate lines.',
      signs[1],
    );
  refuseRunOn(context, runs);
  const listAt = runs.findIndex(
    (run) => run.some((token) => isSign(token, ',…') || isWord(token, AND)) && namesOf(context, run) !== null,
  );
  const members = listAt < 0 ? [null] : (namesOf(context, runs[listAt]) ?? []);
  context.budget.spend(members.length * relations.length, heading.span);
  context.use(listAt < 0 ? signs : [...signs, ...runs[listAt]]);
  const isDefinition = relations[0] === '=' && runs[0].length === 1 && isName(runs[0][0]);
  // In `4 >= x` the variables are on the right, and in `x + y = total` one may well get its only mention there.
  const isTotal = relations[0] === '=' && !isDefinition && runs[runs.length - 1].length === 1;
  const last = isDefinition
    ? 'definition'
    : isTotal
      ? 'total'
      : runs[0].some(isName) || signs.length > 1
        ? 'right'
        : 'left';
  for (const member of members) {
    const sides = runs.map((run, i) =>
      member && i === listAt
        ? listedSide(context, member)
        : sideOf(context, run, signs[Math.max(0, i - 1)], i === runs.length - 1 ? last : 'left'),
    );
    const own = member
      ? ({ ...heading, name: null, bounds: heading.bounds === 'never' ? 'default' : heading.bounds } as const)
      : heading;
    relations.forEach((relation, i) => {
      const name =
        own.name !== null && relations.length > 1 ? `${own.name}_${['left', 'right'][i] ?? i + 1}` : own.name;
      if (name !== own.name)
        context.source.note(
          `The row ${quoted(own.name ?? '')} has two limits, so it is read as one row for each, ending in _left and _right.`,
          own.span,
        );
      addComparison(context, sides[i], relation, sides[i + 1], name === own.name ? own : { ...own, name });
    });
  }
}

function relationOf({ source, isLpSolve }: Context, token: Token): Relation {
  if (token.text === '≠') source.fail('"Not equal" is not linear.', token);
  if (token.text !== '<' && token.text !== '>') return token.text as Relation;
  if (!isLpSolve)
    source.note(
      `A strict ${token.text} is read as ${token.text === '<' ? '≤' : '≥'}: a linear program includes its boundary.`,
      token,
    );
  return `${token.text}=`;
}

/** In `x <= 4 y <= 3` the middle is either a product or the seam of two constraints. */
function refuseRunOn({ source }: Context, runs: readonly Token[][]): void {
  const middle = runs.slice(1, -1).find((run) => run[0]?.kind === 'number' && isName(run[1]));
  if (middle && runs[0].some(isName) && !runs[runs.length - 1].some(isName)) {
    source.doubt(
      'This is ambiguous: one chain, or two constraints? Put each constraint on a line of its own.',
      spanOf(middle.slice(0, 2)),
      [
        choice(source, 'Two constraints', insertAt(middle[0].to, '\n')),
        choice(source, 'One chain', insertAt(middle[0].to, ' *')),
      ],
    );
  }
}

function listedSide(context: Context, token: Token): Operand {
  const bare = context.mention(token, 'listed');
  return { value: { coefficients: new Map([[bare, ONE]]), constant: ZERO }, bare };
}

function sideOf(context: Context, run: readonly Token[], relation: Token, side: Side): Operand {
  const last = run.at(-1);
  const isInfinity =
    (isSign(last, '∞') || isWord(last, INFINITY)) && (run.length === 1 || (run.length === 2 && isSign(run[0], '+-')));
  if (isInfinity) {
    context.use(run);
    return { value: isSign(run[0], '-') ? -1 : 1, bare: null };
  }
  const value = context.linear(run, relation, side);
  if (context.isLpSolve && !value.coefficients.size && isInfinite(value.constant))
    return { value: sign(value.constant) < 0 ? -1 : 1, bare: null };
  return { value, bare: run.length === 1 && isName(run[0]) ? run[0].text : null };
}

const hasVariables = ({ value }: Operand): boolean => typeof value === 'object' && value.coefficients.size > 0;

function addComparison(context: Context, left: Operand, relation: Relation, right: Operand, heading: Heading): void {
  if (!hasVariables(left) && hasVariables(right)) {
    addComparison(context, right, MIRRORED[relation], left, heading);
    return;
  }
  const { source, draft, bounds } = context;
  const { name, span } = heading;
  if (
    typeof left.value === 'number' ||
    (typeof right.value === 'number' && relation !== (right.value > 0 ? '<=' : '>='))
  ) {
    context.source.fail('Infinity can only be an upper limit, and minus infinity a lower one.', span);
  }
  if (typeof right.value === 'number') {
    if (left.bare !== null)
      bounds.push({ name: left.bare, side: right.value > 0 ? 'upper' : 'lower', value: null, span });
    else source.note('A row with an infinite limit says nothing, and is skipped.', span);
    return;
  }
  const coefficients: Coefficients = new Map();
  left.value.coefficients.forEach((value, variable) => void coefficients.set(variable, value));
  right.value.coefficients.forEach((value, variable) => void addTo(coefficients, variable, neg(value)));
  const rhs = isZero(left.value.constant) ? right.value.constant : sub(right.value.constant, left.value.constant);
  const single = coefficients.size === 1 && !hasVariables(right) ? [...coefficients][0] : null;
  if (single && !isZero(single[1]) && isBound(context, heading, left, relation, rhs)) {
    const way = sign(single[1]) < 0 ? MIRRORED[relation] : relation;
    if (way !== '<=') bounds.push({ name: single[0], side: 'lower', value: div(rhs, single[1]), span });
    if (way !== '>=') bounds.push({ name: single[0], side: 'upper', value: div(rhs, single[1]), span });
  } else if (heading.bounds === 'always') source.fail('A bound sets one variable against a number.', span);
  else draft.rows.push({ name, coefficients, relation, rhs, span });
}

function isBound(
  { isLpSolve }: Context,
  { bounds }: Heading,
  { bare }: Operand,
  relation: Relation,
  rhs: Rational,
): boolean {
  if (bounds !== 'default') return bounds === 'always';
  return relation !== '=' && (isLpSolve || (bare !== null && sign(rhs) <= 0));
}
