import { add, div, isInteger, isZero, mul, neg, ONE, type Rational, rational, ZERO } from '../../math/rational.ts';
import { addTo, type Coefficients } from '../draft.ts';
import { LIMITS } from '../limits.ts';
import { quoted, type Source, type Span } from '../source.ts';
import type { Budget } from './budget.ts';
import { FRACTION } from './latex.ts';
import { choice, insertAt, replace } from './rewrite.ts';
import { isName, isSign, isWord, type Token } from './tokens.ts';
import { NONLINEAR } from './vocabulary.ts';

export interface Linear {
  readonly coefficients: Coefficients;
  readonly constant: Rational;
}

/** What an expression needs from the notation that it stands in. */
export interface Scope {
  readonly source: Source;
  number(token: Token): Rational;
  /** What the name at `tokens[at]` stands for: a variable by its name, or a number. */
  meaning(tokens: readonly Token[], at: number): string | Rational;
  readonly budget: Budget;
  /** `2 x 3 y` is a sum, as in lp_solve. */
  readonly addsNeighbours?: boolean;
}

const LARGEST = 10n ** BigInt(LIMITS.digits + LIMITS.exponent);
const SMALLEST = -LARGEST;

const IMPLIED_PLUS = 'No sign stands before this term, so it is added, as lp_solve does.';

export const constantOf = (constant: Rational): Linear => ({ coefficients: new Map(), constant });
const isConstant = ({ coefficients }: Linear): boolean => coefficients.size === 0;

/** Reads all of `tokens` as one linear expression. `before` is what it follows, for the message when it is empty. */
export function linearOf(scope: Scope, tokens: readonly Token[], before: Span): Linear {
  return new Parser(scope, tokens, before).whole();
}

class Parser {
  private readonly scope: Scope;
  private readonly tokens: readonly Token[];
  private readonly before: Span;
  private at = 0;
  private depth = 0;

  constructor(scope: Scope, tokens: readonly Token[], before: Span) {
    this.scope = scope;
    this.tokens = tokens;
    this.before = before;
  }

  whole(): Linear {
    const linear = this.sum();
    const extra = this.tokens[this.at];
    if (extra)
      this.unexpected(extra, isSign(extra, ')') ? 'It closes no bracket.' : 'Expected +, - or the end of the line.');
    return linear;
  }

  private sum(): Linear {
    const coefficients: Coefficients = new Map();
    let constant = ZERO;
    do {
      const start = this.tokens[this.at] ?? this.before;
      const term = this.product();
      term.coefficients.forEach((value, name) => {
        addTo(coefficients, name, value);
        this.checked(coefficients.get(name) ?? ZERO, start);
      });
      if (!isZero(term.constant)) constant = this.checked(add(constant, term.constant), start);
      if (this.impliesPlus()) this.scope.source.note(IMPLIED_PLUS, this.tokens[this.at]);
    } while (isSign(this.tokens[this.at], '+-') || this.impliesPlus());
    return { coefficients, constant };
  }

  private impliesPlus(): boolean {
    const next = this.tokens[this.at];
    return !!this.scope.addsNeighbours && isName(this.tokens[this.at - 1]) && (next?.kind === 'number' || isName(next));
  }

  private product(): Linear {
    const first = this.at;
    let left = this.signed();
    for (let next = this.tokens[this.at]; next && !this.impliesPlus(); next = this.tokens[this.at]) {
      const written = isSign(next, '*/');
      if (next.kind === 'number') this.missingOperator(next);
      if (!written && !isName(next) && !isSign(next, `(${FRACTION}`)) break;
      if (written) this.at++;
      const start = this.at;
      const right = this.signed();
      if (isSign(next, FRACTION) && !written) this.refuseMixedNumber(start);
      const span = { from: this.tokens[first].from, to: this.tokens[this.at - 1].to };
      if (isSign(next, '/')) left = this.quotient(left, right, span);
      else if (isConstant(left)) left = this.scaled(right, left.constant, span);
      else if (isConstant(right)) left = this.scaled(left, right.constant, span);
      else
        this.notLinear(span, written ? 'multiplies variables' : 'multiplies variables, or lacks a + or - between them');
    }
    return left;
  }

  private signed(): Linear {
    let negative = false;
    const start = this.tokens[this.at];
    while (isSign(this.tokens[this.at], '+-')) negative = negative !== (this.tokens[this.at++].text === '-');
    const value = this.power();
    return negative ? this.scaled(value, neg(ONE), start) : value;
  }

  private power(): Linear {
    const first = this.tokens[this.at];
    const base = this.atom();
    const next = this.tokens[this.at];
    const raised = next?.kind === 'sign' && /^[⁰¹²³⁴-⁹⁻]/.test(next.text);
    if (!raised && !isSign(next, '^')) return base;
    this.at++;
    const exponent = raised
      ? constantOf(this.scope.source.number({ ...next, text: next.text.normalize('NFKC').replace('−', '-') }))
      : this.nested(next, () => this.signed());
    const span = { from: first.from, to: this.tokens[this.at - 1].to };
    if (!isConstant(base) || !isConstant(exponent)) this.notLinear(span, 'has a variable in a power');
    if (!isInteger(exponent.constant)) this.scope.source.fail('Only whole powers are exact.', span);
    const times = exponent.constant.num < 0n ? -exponent.constant.num : exponent.constant.num;
    const { num, den } = base.constant;
    if (times > LIMITS.exponent || Number(times) * Math.max(`${num}`.length, `${den}`.length) > LIMITS.digits)
      this.tooLarge(span);
    const value = constantOf(rational(num ** times, den ** times));
    return exponent.constant.num < 0n ? this.quotient(constantOf(ONE), value, span) : value;
  }

  private atom(): Linear {
    const { source } = this.scope;
    const token = this.tokens[this.at++];
    if (!token) return source.fail('A number or a variable is missing here.', this.tokens.at(-1) ?? this.before);
    if (token.kind === 'number') return constantOf(this.scope.number(token));
    if (isName(token)) {
      const next = this.tokens[this.at];
      if (isSign(next, '(') && isWord(token, NONLINEAR)) this.notLinear(token, 'is a function');
      const meaning = this.scope.meaning(this.tokens, this.at - 1);
      if (typeof meaning !== 'string') return constantOf(meaning);
      return { coefficients: new Map<string, Rational>().set(meaning, ONE), constant: ZERO };
    }
    if (isSign(token, FRACTION)) {
      const [top, bottom] = this.nested(token, () => [this.atom(), this.atom()]);
      return this.quotient(top, bottom, { from: token.from, to: this.tokens[this.at - 1].to });
    }
    if (!isSign(token, '(')) this.unexpected(token, 'Expected a number or a variable.');
    const inner = this.nested(token, () => this.sum());
    if (!isSign(this.tokens[this.at++], ')')) source.fail('This bracket is never closed.', token);
    return inner;
  }

  /** 2\frac{1}{2} is two and a half at school, and a product in algebra. */
  private refuseMixedNumber(start: number): void {
    const { source } = this.scope;
    const whole = this.tokens[start - 1];
    const parts = [whole, ...this.tokens.slice(start + 1, this.at).filter((token) => !isSign(token, '()'))];
    if (parts.length !== 3 || !parts.every(({ kind, text }) => kind === 'number' && /^\d+$/.test(text))) return;
    const [a, b, c] = parts.map(({ text }) => BigInt(text));
    const span = { from: whole.from, to: this.tokens[this.at - 1].to };
    source.doubt(`${this.written(span)} is ambiguous: a mixed number, or a product?`, span, [
      choice(source, 'A mixed number', replace(span, `\\frac{${a * c + b}}{${c}}`)),
      choice(source, 'A product', insertAt(whole.to, ' \\cdot ')),
    ]);
  }

  private nested<T>(opening: Token, read: () => T): T {
    if (++this.depth > LIMITS.nesting)
      this.scope.source.fail(`This is nested deeper than the limit of ${LIMITS.nesting} levels.`, opening);
    const value = read();
    this.depth--;
    return value;
  }

  private quotient(top: Linear, bottom: Linear, span: Span): Linear {
    if (!isConstant(bottom)) this.notLinear(span, 'divides by a variable');
    if (isZero(bottom.constant)) this.scope.source.fail(`${this.written(span)} divides by zero.`, span);
    return this.scaled(top, div(ONE, bottom.constant), span);
  }

  /** In place: no expression is used twice. */
  private scaled({ coefficients, constant }: Linear, factor: Rational, span: Span): Linear {
    this.scope.budget.spend(coefficients.size, span);
    coefficients.forEach((value, name) => {
      coefficients.set(name, this.checked(value === ONE ? factor : mul(value, factor), span));
    });
    return { coefficients, constant: isZero(constant) ? ZERO : this.checked(mul(constant, factor), span) };
  }

  private checked(value: Rational, span: Span): Rational {
    if (value.num > LARGEST || value.num < SMALLEST || value.den > LARGEST) this.tooLarge(span);
    return value;
  }

  private written({ from, to }: Span): string {
    return quoted(this.scope.source.text.slice(from, to));
  }

  private tooLarge(span: Span): never {
    return this.scope.source.fail(`${this.written(span)} is over the limit on the size of a number.`, span);
  }

  private notLinear(span: Span, why: string): never {
    return this.scope.source.fail(`${this.written(span)} is not linear: it ${why}.`, span);
  }

  private missingOperator(number: Token): never {
    const before = this.tokens[this.at - 1];
    const advice = isName(before)
      ? `Write ${before.text}${number.text} for a name, or ${number.text} ${before.text} for a multiple.`
      : 'Write a number without spaces in it.';
    return this.scope.source.fail(
      `An operator is missing in ${this.written({ from: before.from, to: number.to })}. ${advice}`,
      { from: before.from, to: number.to },
    );
  }

  private unexpected(token: Token, advice: string): never {
    if (isSign(token, '|√')) this.notLinear(token, 'is an absolute value or a root');
    const hint = isSign(token, '∑…')
      ? 'Write the sum out in full.'
      : isSign(token, '%')
        ? 'Write a percentage as a decimal, and start a comment with #.'
        : isSign(token, '→')
          ? 'Start a comment with #.'
          : advice;
    return this.scope.source.fail(`${this.written(token)} can't stand here. ${hint}`, token);
  }
}
