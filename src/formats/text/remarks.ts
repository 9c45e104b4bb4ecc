import { quoted } from '../source.ts';
import type { Context, Remark } from './context.ts';
import { isKindPhrase } from './kinds.ts';
import { mayBeCondition } from './prose.ts';
import { appendLine, choice, commentOut } from './rewrite.ts';
import { isEquals, isName, isRelation, isSense, isSign, isWord, kindAt, spanOf, type Token } from './tokens.ts';
import { ALL, anyOf, isWordlike, type Kind, LIMITING, START, TITLE, VARIABLES } from './vocabulary.ts';

// Prose among the formulas. It is skipped with a note, unless it may say something that the formulas don't.

const LET = anyOf('let sea sean seja sejam soit soient sia siano sei');
const MEANS = anyOf('is be denotes? represents? es representa é est désigne è ist');
const ABOUT_THE_PROBLEM = anyOf(
  'program\\S* problem\\S* problème LP PL linear lineal linéaire lineare solutions? solución solução soluzione must only values numbers',
);
const ABOUT_SIGNS = /n[eé]gati|positi|^sign|^sinal|^segno|^bound|trivial|vorzeichen|^NN[BC]?$/i;

/** Takes the prose out of the statements: the lines before the problem, headings, and what the variables stand for. */
export function withoutProse(context: Context, statements: readonly Token[][]): Token[][] {
  const { draft, census } = context;
  const lastObjective = statements.findLastIndex((tokens) => tokens.some(isSense));
  const isKeyword = (token: Token): boolean => isSense(token) || kindAt(token) !== null;
  const isTitle = (tokens: readonly Token[], index: number): boolean => {
    const isFormula = tokens.some(
      (token, i) =>
        isRelation(token) ||
        isSign(token, '+*→∈') ||
        (isSign(token, '-') && isName(tokens[i - 1]) && tokens[i - 1].text.length < 3),
    );
    if (isFormula || !tokens.some(isName) || isWord(tokens[0], VARIABLES) || isWord(tokens[0], START)) return false;
    if (!tokens.some(isKeyword)) return true;
    if (index >= lastObjective || (isKindPhrase(tokens) && tokens.length > 1)) return false;
    // "Maximum profit" and "Integer example" are titles if the objective is still to come and doesn't use their words.
    const words = tokens.filter((token) => isName(token) && !isKeyword(token));
    const isVariable = ({ text }: Token): boolean =>
      (census.isSummed(text) && census.count(text) > 1) ||
      statements[lastObjective].slice(0, 1000).some((token) => token.text === text);
    const others = words.filter((word) => /^\p{L}{3}/u.test(word.text) && !isVariable(word));
    return (
      others.length > 3 || (others.length > 0 && !words.some(isVariable) && !tokens.some((token) => isSign(token, ',')))
    );
  };
  let isAtStart = true;
  return statements.filter((tokens, index) => {
    if (isWord(tokens[0], TITLE) && tokens.length === 2 && tokens[1].kind === 'quoted' && isAtStart) {
      context.use(tokens);
      draft.title = tokens[1].text;
    } else if (isDescription(context, tokens)) context.setAside({ tokens, role: 'a remark' });
    else if (isAtStart && isTitle(tokens, index)) {
      context.setAside({ tokens, role: draft.title ? 'a remark' : 'the title', standsAlone: true });
      draft.title ??= context.written(spanOf(tokens));
    } else if (isHeading(context, tokens))
      context.setAside({ tokens, role: 'a heading', standsAlone: index === statements.length - 1 });
    else {
      isAtStart = false;
      return true;
    }
    return false;
  });
}

/** Several words and a colon. After one word, the next line is the row that it names. */
const isHeading = ({ census }: Context, tokens: readonly Token[]): boolean =>
  isSign(tokens.at(-1), ':') &&
  !isSense(tokens[0]) &&
  tokens.every((token) => !isRelation(token) && !isSign(token, '+*')) &&
  tokens.some(({ kind, text }) => kind === 'name' && isWordlike(text) && !census.isSummed(text)) &&
  tokens.length > 2;

/** "Let x be the number of chairs", or "x1 = units of product 1". */
function isDescription({ census }: Context, tokens: readonly Token[]): boolean {
  const at = isWord(tokens[0], LET) ? 1 : 0;
  if (!isName(tokens[at])) return false;
  const [name, link, ...rest] = tokens.slice(at, 60);
  if (!(isEquals(link) || isSign(link, ':') || isWord(link, MEANS)) || !census.isSummed(name.text)) return false;
  const isProseWord = (token: Token | undefined): boolean => token?.kind === 'name' && isWordlike(token.text);
  const isClause = (token: Token, i: number): boolean => isEquals(token) && census.isSummed(rest[i - 1]?.text);
  return (
    tokens.length < 60 &&
    !isKindPhrase(rest) &&
    (rest.some((token, i) => isProseWord(token) && isProseWord(rest[i + 1])) ||
      (isSign(link, ':') && rest.length === 1 && isProseWord(rest[0]))) &&
    rest[0].kind === 'name' &&
    rest.every((token, i) => (!isRelation(token) || isClause(token, i)) && !isSign(token, '+*∈')) &&
    !rest.some((token, i) => isEquals(token) && !isProseWord(rest[i + 1]))
  );
}

/** Reports each remark, or refuses one that could change the answer. */
export function reviewRemarks(context: Context): void {
  const { source, draft } = context;
  const variables = [...draft.variables.values()];
  const present = new Set<Kind>(['nonnegative', 'continuous']);
  if (variables.some(({ integer }) => integer)) present.add('integer').add('binary');
  if (variables.some(({ lower }) => !lower)) present.add('free').add('nonpositive');
  for (const remark of context.remarks) {
    const span = spanOf(remark.tokens);
    const text = quoted(context.written(span));
    const kind = unmetKind(context, remark, present);
    const isUnknown = remark.isOnBound && !remark.tokens.some((token) => ABOUT_SIGNS.test(token.text) || kindAt(token));
    if (kind || isUnknown || statesLimit(context, remark)) {
      const [from, to] = [span.from - 1, span.to + 1];
      const whole = /^\(.*\)$/s.test(context.written({ from, to }))
        ? { from, to }
        : source.text[span.to] === ':'
          ? { from: span.from, to }
          : span;
      const skipped = commentOut(source, whole);
      const offered = kind ?? (isUnknown ? 'integer' : null);
      source.doubt(
        `${text} may say something about the variables that no formula does. Write it as one, such as "int x, y" or "x <= 4", or put # before it.`,
        span,
        [
          choice(source, 'It is only a remark', skipped),
          ...(offered
            ? [choice(source, `All variables are ${offered}`, skipped, appendLine(source, `all variables ${offered}`))]
            : []),
        ],
      );
    }
    if (remark.role !== 'a label')
      source.note(`${text} is ${remark.role === 'the title' ? 'read' : 'skipped'} as ${remark.role}.`, span);
  }
  refuseConditions(context);
}

/** One button settles them all, since a problem often comes with its whole story. */
function refuseConditions(context: Context): void {
  const { source, remarks } = context;
  const suspects = remarks.filter(
    ({ tokens, standsAlone }) => standsAlone && mayBeCondition(context.written(spanOf(tokens))),
  );
  if (!suspects.length) return;
  const inFormulas = numbersOf(context);
  const isRestated = ({ tokens }: Remark): boolean => {
    const numbers = tokens.filter(({ kind }) => kind === 'number');
    return (
      numbers.length > 0 && !namesVariable(context, tokens) && numbers.every(({ text }) => inFormulas.has(Number(text)))
    );
  };
  const spans = suspects.filter((remark) => !isRestated(remark)).map(({ tokens }) => spanOf(tokens));
  if (!spans.length) return;
  source.doubt(
    `${quoted(context.written(spans[0]))} may state a condition, and only formulas are read. If they say it all, put # before each line of words.`,
    spans[0],
    [choice(source, 'The formulas say it all', ...spans.map((span) => commentOut(source, span)))],
  );
}

/** The numbers that stand outside the prose. */
function numbersOf({ source, remarks }: Context): Set<number> {
  const spans = remarks.map(({ tokens }) => spanOf(tokens)).sort((a, b) => a.from - b.from);
  const between = [...spans, { from: source.text.length }].map(({ from }, k) =>
    source.text.slice(spans[k - 1]?.to ?? 0, from),
  );
  return new Set(
    between
      .join(' ')
      .match(/(?<![\p{L}\d_.])\d+(?:\.\d+)?/gu)
      ?.map(Number),
  );
}

const SPANISH = anyOf('de del el la las los una que como');

function namesVariable({ mentions }: Context, tokens: readonly Token[]): boolean {
  // Between two words of a Spanish sentence, y is "and".
  const isAnd = (i: number): boolean =>
    tokens[i].text === 'y' &&
    [tokens[i - 1], tokens[i + 1]].every((token) => isName(token) && token.text.length > 3) &&
    tokens.some((token) => isWord(token, SPANISH));
  return tokens.some(
    ({ kind, text }, i) => kind === 'name' && mentions.has(text) && !/^[aAI]$/.test(text) && !isAnd(i),
  );
}

/** A kind that the remark names and the formulas don't give. */
function unmetKind(context: Context, { tokens, role, isOnBound }: Remark, present: ReadonlySet<Kind>): Kind | null {
  const word = tokens.find((token) => kindAt(token) && !/^(?:generals?|gin|bin|whole|unbounded)$/i.test(token.text));
  const kind = kindAt(word);
  if (!word || !kind || tokens.some(({ text }) => /^rela[xj]|^rilass/i.test(text))) return null;
  const named = tokens.flatMap(({ text }) => (/^[aAI]$/.test(text) ? [] : (context.draft.variables.get(text) ?? [])));
  const isWhole = kind === 'integer' || kind === 'binary';
  if (isWhole && named.some(({ integer }) => !integer)) return kind;
  if (present.has(kind)) return null;
  const isAboutVariables = named.length > 0 || tokens.some((token) => isWord(token, VARIABLES) || isWord(token, ALL));
  if (role === 'a label' && !isOnBound) return isWhole && (isAboutVariables || tokens.length === 1) ? kind : null;
  const isAboutProblem =
    role !== 'the title' || /s$/.test(word.text) || tokens.some((token) => isWord(token, ABOUT_THE_PROBLEM));
  return isAboutVariables || isOnBound || (isWhole && isAboutProblem) ? kind : null;
}

/** "x is at most 4". */
const statesLimit = (context: Context, { tokens, role }: Remark): boolean =>
  role !== 'a label' &&
  tokens.some(({ kind }) => kind === 'number') &&
  tokens.some((token) => isWord(token, LIMITING)) &&
  namesVariable(context, tokens);
