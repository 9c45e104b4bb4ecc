import { parseRational, type Rational, rational } from '../math/rational.ts';
import { type Choice, InputError, type Place } from '../problem/input-error.ts';
import { LIMITS, LINE_END } from './limits.ts';
import type { Note } from './reading.ts';

/** Offsets into the text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Word extends Span {
  readonly text: string;
}

const NOTES_KEPT = 200;
const QUOTED_LETTERS = 40;
/** Numbers this short come up again and again, so each is read once. */
const SHORT_NUMBER = 6;
/** Doubles hold its digits exactly. */
const SMALL_DECIMAL = /^-?(?=\.?\d)(?![\d.]{16})\d*\.?\d*$/;

/** For a message: in quotes, and cut if it is long. */
export const quoted = (text: string): string =>
  `"${text.length > QUOTED_LETTERS ? `${text.slice(0, QUOTED_LETTERS)}…` : text}"`;

export class Unsupported extends InputError {}

/** The text being read. It turns offsets into places, and collects the reader's notes. */
export class Source {
  readonly text: string;
  readonly notes: Note[] = [];
  private readonly noted = new Set<string>();
  private readonly shortNumbers = new Map<string, Rational>();
  private knownLines: Word[] | null = null;
  private knownStarts: number[] | null = null;

  constructor(text: string) {
    this.text = text;
  }

  /** Without their line ends. */
  get lines(): readonly Word[] {
    const { text, starts } = this;
    this.knownLines ??= starts.map((from, i) => {
      const next = starts[i + 1];
      const to =
        next === undefined ? text.length : next - (text.startsWith('\r\n', next - 2) && next - 2 >= from ? 2 : 1);
      return { text: text.slice(from, to), from, to };
    });
    return this.knownLines;
  }

  private get starts(): readonly number[] {
    if (this.knownStarts) return this.knownStarts;
    this.knownStarts = [0];
    for (const lineEnd = new RegExp(LINE_END); lineEnd.test(this.text); ) this.knownStarts.push(lineEnd.lastIndex);
    return this.knownStarts;
  }

  place({ from, to }: Span): Place {
    const { starts } = this;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= from) low = middle;
      else high = middle - 1;
    }
    return { from, to, line: low + 1, column: from - starts[low] + 1 };
  }

  fail(message: string, span: Span | null): never {
    throw new InputError(message, span && this.place(span));
  }

  /** Refuses what the format allows and a linear program doesn't. No other reader is tried. */
  unsupported(message: string, span: Span | null): never {
    throw new Unsupported(message, span && this.place(span));
  }

  /** Refuses a text that can be read in several ways, and offers them. */
  doubt(message: string, span: Span | null, readings: readonly Choice[]): never {
    throw new InputError(message, span && this.place(span), readings);
  }

  /** Each message is kept once, at its first place. */
  note(message: string, span: Span | null): void {
    if (this.noted.has(message) || this.noted.size > NOTES_KEPT) return;
    this.noted.add(message);
    const isLast = this.noted.size > NOTES_KEPT;
    this.notes.push({ message: isLast ? 'Further notes are left out.' : message, place: span && this.place(span) });
  }

  /** `12`, `-4/3`, `0.25` or `1e-9`, exactly and within the limits. */
  number(word: Word): Rational {
    if (word.text.length > SHORT_NUMBER) return this.readNumber(word);
    let value = this.shortNumbers.get(word.text);
    if (!value) {
      value = this.readNumber(word);
      this.shortNumbers.set(word.text, value);
    }
    return value;
  }

  private readNumber(word: Word): Rational {
    const { text } = word;
    if (text.length > LIMITS.digits) this.fail(`This number is over the limit of ${LIMITS.digits} digits.`, word);
    if (SMALL_DECIMAL.test(text)) {
      const point = text.indexOf('.');
      if (point < 0) return { num: BigInt(Number(text)), den: 1n };
      return rational(Number(text.replace('.', '')), Number(`1e${text.length - point - 1}`));
    }
    if (Math.abs(Number(/e([+-]?\d+)/i.exec(text)?.[1] ?? 0)) > LIMITS.exponent) {
      this.fail(`The exponent of ${quoted(text)} is over the limit of ${LIMITS.exponent}.`, word);
    }
    try {
      return parseRational(text);
    } catch (error) {
      return this.fail(
        error instanceof RangeError ? `${quoted(text)} divides by zero.` : `${quoted(text)} is not a number.`,
        word,
      );
    }
  }
}

/** The runs without white space in a line. */
export function wordsOf({ text, from }: Word): Word[] {
  let end = 0;
  return (text.match(/\S+/g) ?? []).map((word) => {
    const start = text.indexOf(word, end);
    end = start + word.length;
    return { text: word, from: from + start, to: from + end };
  });
}
