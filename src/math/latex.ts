import { type Shown, shownDecimal } from './format.ts';
import { splitSubscript } from './names.ts';
import { abs } from './rational.ts';

// Users' text in LaTeX. Whatever it holds, it stays text.

const SPECIALS = new Map(
  Object.entries({
    '\\': '\\textbackslash{}',
    '{': '\\{',
    '}': '\\}',
    $: '\\$',
    '&': '\\&',
    '#': '\\#',
    '%': '\\%',
    _: '\\_',
    '^': '\\textasciicircum{}',
    '~': '\\textasciitilde{}',
    '<': '\\textless{}',
    '>': '\\textgreater{}',
    '|': '\\textbar{}',
    '[': '{[}',
    ']': '{]}',
    '"': "''",
    '\u00a0': '~',
    '\u2009': '\\,',
    '\u202f': '\\,',
    '–': '--',
    '—': '---',
    '’': "'",
    '…': '\\ldots{}',
  }),
);

const SIGNS = new Map(
  Object.entries({
    '≤': '\\le',
    '≥': '\\ge',
    '−': '-',
    '·': '\\cdot',
    '×': '\\times',
    '′': "{}'",
    '∞': '\\infty',
    '↑': '\\uparrow',
    '→': '\\to',
    '←': '\\leftarrow',
    '÷': '\\div',
    ⁿ: '{}^n',
    '⁻¹': '{}^{-1}',
  }),
);

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega'.split(
    ' ',
  );

/** The mathematics for a character that text fonts lack. */
function mathSign(character: string): string | undefined {
  const code = character.codePointAt(0) ?? 0;
  const greek = GREEK[code - 0x3b1];
  if (greek) return greek === 'o' ? greek : `\\${greek}`;
  return code >= 0x2080 && code <= 0x2089 ? `{}_${code - 0x2080}` : SIGNS.get(character);
}

// What pdfLaTeX sets with the T1 encoding. It stops at any other character, so those are printed as their code.
const LATIN = /^[ -~À-ÖØ-öø-ÿĀ-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž]$/;

export const latexText = (text: string): string =>
  Array.from(text.match(/⁻¹|[A-Za-z]\u0304|./gsu) ?? [], (character) => {
    if (character.length > 1 && character.endsWith('\u0304')) return `\\={${character[0]}}`;
    const sign = mathSign(character);
    if (sign) return `\\ensuremath{${sign}}`;
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return SPECIALS.get(character) ?? (LATIN.test(character) ? character : `{[U+${code}]}`);
  }).join('');

/** For math mode. */
export function latexName(name: string): string {
  const { stem, subscript } = splitSubscript(name);
  const letters = /^[A-Za-z]\u0304?′?$/.test(stem)
    ? stem.replace(/(.)\u0304/, '\\bar{$1}').replace('′', "'")
    : `\\textit{${latexText(stem)}}`;
  return subscript
    ? `${letters}_{${/^\d+$/.test(subscript) ? subscript : `\\textrm{${latexText(subscript)}}`}}`
    : letters;
}

/** For math mode. */
export function latexNumber(value: Shown, decimals: boolean): string {
  const decimal = decimals && shownDecimal(value);
  if (decimal) return decimal.replace(/e(.+)/, '\\cdot 10^{$1}');
  return value.den === 1n ? `${value.num}` : `${value.num < 0n ? '-' : ''}\\frac{${abs(value).num}}{${value.den}}`;
}
