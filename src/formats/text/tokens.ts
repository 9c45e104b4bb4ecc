import type { Word } from '../source.ts';
import { FRACTION } from './latex.ts';
import { type Kind, kindOf, PHRASE_START, PHRASES, SUBJECT_TO, senseOf } from './vocabulary.ts';

/** A sign's text is its plain spelling, and so is a name's. A `quoted` name is never a keyword. */
export interface Token extends Word {
  readonly kind: 'number' | 'name' | 'quoted' | 'relation' | 'sign';
}

const RELATIONS = new Map(
  Object.entries({
    '<=': '<= =< ≤ ≦ ⩽ ⪯ ≼ \uf0a3',
    '>=': '>= => ≥ ≧ ⩾ ⪰ ≽ \uf0b3',
    '=': '== = := ＝ \uf03d',
    '<': '< ＜',
    '>': '> ＞',
    '≠': '!= <> ≠',
  }).flatMap(([plain, spellings]) => spellings.split(' ').map((spelling) => [spelling, plain] as const)),
);

// The private characters are what Word's Symbol font leaves behind in a PDF.
const SIGNS = new Map(
  Object.entries({
    '-': '− – — ‐ ‑ ‒ ﹣ － \uf02d',
    '+': '＋ ﹢ \uf02b',
    '*': '· ⋅ × ∗ ∙ • ✕',
    '/': '⁄ ∕ ÷ ／',
    '(': '[ { （',
    ')': '] } ）',
    ',': '， 、 ∧',
    ':': '：',
    ';': '；',
    '^': '**',
    '…': '... .. ⋯',
    '∈': '∊ ϵ',
    '→': '-> --> ⟶ ⇒ ➔',
  }).flatMap(([plain, spellings]) => spellings.split(' ').map((spelling) => [spelling, plain] as const)),
);

// The pieces of a tall brace and the signs of currencies say nothing about the problem.
const SPACE = /[\s\u200b-\u200f\u2060-\u2064\u00ad⎧-⎪€£]+/y;
const LINE = /[^\s\u0085][^\r\n\u0085\u2028\u2029]*/g;
const DIGITS = '[\\d０-９𝟎-𝟿]';
const SPACED_NUMBER = /[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?(?!\d)/y;
const NUMBER = new RegExp(
  `(?:${DIGITS}+(?:(?:[.,]|['’\\u00a0\\u2009\\u202f](?=\\d{3}(?!\\d)))${DIGITS}+)*(?:\\.(?![.\\d]))?|\\.\\d+)(?:[eE][-+−]?\\d+)?[¼-¾⅐-⅞]?|[¼-¾⅐-⅞]`,
  'uy',
);
const NAME =
  /[\p{L}_](?:_\{[^{}]{1,60}\}|[\p{L}\p{M}\p{Nd}_₀-₉'′]|\.(?=[\p{L}\d])|\[[\p{L}\d_, ]{1,40}\]|\(\d{1,9}(?:, ?\d{1,9}){0,9}\))*/uy;
const QUOTED = /"(?:[^"\\]|\\.){0,2000}"/y;
const OTHER = /-->|\.\.\.?|[<>] ?=|=[<>=]|[:!]=|<>|->|\*\*|\\[a-zA-Z]+|[⁰¹²³⁴-⁹⁻]+|[\s\S]/uy;

/** `x₁`, `x_1`, `x_{1}` and `𝑥1` are all `x1`. */
export function plainName(written: string): string {
  if (/^[A-Za-z][A-Za-z\d]*$/.test(written)) return written;
  const name = written.normalize('NFKC').replace(/[{} ]/g, '');
  return name.replace(/^(\p{L})_(\d+)$/u, '$1$2');
}

/** The tokens of each line that has any. Nothing is refused here, since a line may turn out to be a title. */
export const tokenLines = (masked: string): Token[][] =>
  Array.from(masked.matchAll(LINE), ({ 0: line, index }) => tokensOf(line, index)).filter(({ length }) => length > 0);

export function tokensOf(line: string, offset: number): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(line)) return false;
    at = pattern.lastIndex;
    return true;
  };
  let from = 0;
  const written = (): string => line.slice(from, at);
  const add = (kind: Token['kind'], text: string): number =>
    tokens.push({ kind, text, from: offset + from, to: offset + at });
  const takePhrase = (): boolean => {
    const end = at;
    at = from;
    const word = take(SUBJECT_TO) ? ';' : PHRASES.find(([, pattern]) => take(pattern))?.[0];
    if (word) add(word === ';' ? 'sign' : 'name', word);
    else at = end;
    return word !== undefined;
  };
  for (take(SPACE); at < line.length; take(SPACE)) {
    from = at;
    // The digits of a short \frac are two numbers.
    if ((line[at - 1] !== FRACTION && take(SPACED_NUMBER)) || take(NUMBER)) add('number', written());
    else if (take(NAME)) {
      const name = written();
      if (!PHRASE_START.test(name) || !takePhrase()) add('name', plainName(name));
    } else if (take(QUOTED)) add('quoted', written().slice(1, -1).replace(/\\(.)/g, '$1'));
    else {
      take(OTHER);
      const relation = RELATIONS.get(written().replace(' ', ''));
      add(relation ? 'relation' : 'sign', relation ?? SIGNS.get(written()) ?? written());
    }
  }
  return tokens;
}

export const isSign = (token: Token | undefined, signs: string): boolean =>
  token?.kind === 'sign' && token.text.length === 1 && signs.includes(token.text);
export const isName = (token: Token | undefined): boolean => token?.kind === 'name' || token?.kind === 'quoted';
export const isWord = (token: Token | undefined, words: RegExp): boolean =>
  token?.kind === 'name' && words.test(token.text);
export const isRelation = (token: Token | undefined): boolean => token?.kind === 'relation';

export const isEquals = (token: Token | undefined): boolean => token?.kind === 'relation' && token.text === '=';
export const isSense = (token: Token | undefined): boolean => token?.kind === 'name' && senseOf(token.text) !== null;
export const kindAt = (token: Token | undefined): Kind | null => (token?.kind === 'name' ? kindOf(token.text) : null);

export const spanOf = (tokens: readonly Token[]): { from: number; to: number } => ({
  from: tokens[0].from,
  to: tokens[tokens.length - 1].to,
});

/** The runs between separators that stand outside all brackets. Empty runs are kept. */
export function splitAt(tokens: readonly Token[], separates: (token: Token) => boolean): Token[][] {
  const runs: Token[][] = [[]];
  let depth = 0;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token.kind === 'sign') depth += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
    if (depth <= 0 && separates(token)) runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return runs;
}
