import { quoted } from '../source.ts';
import { type Heading, readComparison } from './comparisons.ts';
import type { Context } from './context.ts';
import { namesOf } from './declarations.ts';
import { declare, isGlue, trailingKinds } from './kinds.ts';
import { appendLine, choice, commentOut, replace } from './rewrite.ts';
import { isName, isRelation, isSign, isWord, kindAt, spanOf, splitAt, type Token } from './tokens.ts';
import { AND, HEADING, INTEGERS } from './vocabulary.ts';

/** `x >= 0, y >= 0` is two clauses. In `x, y >= 0` and `x >= 0 and integer` the comma or the word stays inside one. */
export function clausesOf(context: Context, tokens: readonly Token[]): (readonly Token[])[] {
  if (isOneRow(tokens)) return [tokens];
  const [low, list, high, ...rest] = splitAt(tokens, isRelation);
  if (high && !rest.length && list.length > 1 && !low.some(isName) && namesOf(context, list)) {
    if (high.every((token) => !isName(token) || kindAt(token) || isGlue(token))) {
      context.source.note('Both limits are read as holding for each variable between them.', spanOf(tokens));
      return [tokens];
    }
  }
  // `0 <= x, y` and `x = 0, 1, 2, …`
  if (list && !high && isSign(list.at(-1), '…') && !list.some(isName)) return [tokens];
  if (low.length === 1 && low[0].kind === 'number' && list?.length > 1 && !high && namesOf(context, list))
    return [tokens];
  const clauses: Token[][] = [[]];
  let complete = false;
  let depth = 0;
  tokens.forEach((token, i) => {
    const before = tokens[i - 1];
    const next = tokens[i + 1];
    depth += Number(isSign(token, '(')) - Number(isSign(token, ')'));
    const isLink =
      isWord(token, AND) ||
      ((complete || clauses.length > 1) && isWord(token, HEADING) && (isName(next) || next?.kind === 'number'));
    const separates = depth <= 0 && (isSign(token, ',') || isLink) && !leadsToKind(tokens, i);
    // Pasted from columns, `x >= 0  y >= 0` has no comma.
    const runsOn =
      before?.text === '0' &&
      isRelation(tokens[i - 2]) &&
      isName(token) &&
      !kindAt(token) &&
      token.from > before.to &&
      (isRelation(next) || isSign(next, ',∈') || (kindAt(next) !== null && !isGlue(token)));
    if (complete && (separates || runsOn)) {
      clauses.push([]);
      complete = false;
    }
    if (!separates || clauses[clauses.length - 1].length) clauses[clauses.length - 1].push(token);
    else context.use([token]);
    complete ||= isRelation(token) || isSign(token, '∈') || (i > 0 && kindAt(token) !== null);
  });
  return clauses.filter(({ length }) => length > 0);
}

/** Most lines: one relation, no name after it, and no comma, set or keyword that could start another clause. */
function isOneRow(tokens: readonly Token[]): boolean {
  const at = tokens.findIndex(isRelation);
  return (
    at > 0 &&
    !isWord(tokens[0], AND) &&
    tokens.every((token, i) =>
      isName(token) ? i < at && !kindAt(token) : i === at || token.kind === 'number' || isSign(token, '+-*/'),
    )
  );
}

const LONGEST_GLUE = 6;

function leadsToKind(tokens: readonly Token[], at: number): boolean {
  const next = tokens.slice(at + 1, at + LONGEST_GLUE).find((token) => !isGlue(token));
  return kindAt(next) !== null;
}

/** In `x >= 0, y >= 0 and integer`, the last word may be about both. */
export function settleSharedKind(context: Context, clauses: readonly (readonly Token[])[]): void {
  const { source } = context;
  const last = clauses[clauses.length - 1];
  const isSignBound = ([name, relation, zero]: readonly Token[]): boolean =>
    isName(name) && relation?.text === '>=' && zero?.text === '0';
  const word = clauses.length > 1 && isSignBound(last) ? last.find((token) => kindAt(token) === 'integer') : undefined;
  if (!word) return;
  const start = clauses.slice(0, -1).findLastIndex((clause) => clause.length !== 3 || !isSignBound(clause)) + 1;
  const others = clauses.slice(start, -1).map(([name]) => name);
  if (!others.length) return;
  if (isWord(word, INTEGERS)) {
    source.note(`${quoted(context.written(word))} is read as holding for each variable of this line.`, word);
    declare(context, others, ['integer'], word);
    return;
  }
  const apart = replace({ from: spanOf(clauses[clauses.length - 2]).to, to: last[0].from }, '; ');
  const names = others.map(({ text }) => text).join(', ');
  source.doubt(
    `Is ${quoted(context.written(word))} about ${last[0].text} alone, or also about ${names}? Write "int" and the variables on a line of their own.`,
    word,
    [
      choice(source, 'All of them', apart, appendLine(source, `int ${names}`)),
      choice(source, `Only ${last[0].text}`, apart),
    ],
  );
}

/** `x ∈ [-1, 4]` is `-1 <= x <= 4`. */
function asChain(context: Context, clause: readonly Token[]): Token[] | null {
  const at = clause.findIndex((token) => isSign(token, '∈'));
  if (at < 1 || !isSign(clause[at + 1], '(') || !isSign(clause.at(-1), ')')) return null;
  const [low, high, extra] = splitAt(clause.slice(at + 2, -1), (token) => isSign(token, ',;'));
  const isClosed = (end: readonly Token[], bracket: Token): boolean =>
    /[[\]]/.test(context.written(bracket)) || (context.written(bracket) !== '{' && isSign(end.at(-1), '∞'));
  if (!high || extra || !isClosed(low, clause[at + 1]) || !isClosed(high, clause[clause.length - 1])) return null;
  const relation: Token = { ...clause[at], kind: 'relation', text: '<=' };
  return [...low, relation, ...clause.slice(0, at), relation, ...high];
}

export function readClause(context: Context, clause: readonly Token[], heading: Heading): void {
  const { source, draft } = context;
  const chain = asChain(context, clause);
  if (chain) {
    readComparison(context, chain, heading);
    return;
  }
  const { kinds, rest } = trailingKinds(context, clause);
  const isComparison = rest.some(isRelation);
  const subject = kinds.length
    ? splitAt(isSign(rest.at(-1), ':') ? rest.slice(0, -1) : rest, isRelation)
        .map((run) => namesOf(context, run, !isComparison))
        .find(Boolean)
    : null;
  if (subject) {
    declare(context, subject, kinds, heading.span);
    context.use(isComparison ? clause.slice(rest.length) : clause);
    if (isComparison) readComparison(context, rest, heading);
    return;
  }
  const word = kinds.length && isComparison ? clause.slice(rest.length).find(kindAt) : undefined;
  if (word && !context.census.isSummed(word.text))
    source.fail(
      `${quoted(context.written(word))} follows a row, so it is not clear which variables it is about. List them on a line of their own, as in "int x, y".`,
      word,
    );
  if (clause.some(isRelation)) {
    readComparison(context, clause, heading);
    return;
  }
  const span = spanOf(clause);
  const hint = draft.objective ? '' : ' An objective starts with max or min.';
  const isWords = !clause.some((token) => isSign(token, '+*'));
  source.doubt(
    `${quoted(context.written(span))} has no <=, >= or =.${hint}${isWords ? ' If it is a remark, put # before it.' : ''}`,
    span,
    isWords ? [choice(source, 'It is a remark', commentOut(source, span))] : [],
  );
}
