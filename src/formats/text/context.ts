import type { Rational } from '../../math/rational.ts';
import { Draft } from '../draft.ts';
import { quoted, type Source, type Span } from '../source.ts';
import { Budget } from './budget.ts';
import type { Census } from './census.ts';
import { type Linear, linearOf } from './expression.ts';
import { isLpSolveStyle } from './lp-solve-style.ts';
import type { Numbers } from './numbers.ts';
import { type Position, positionOf, type Side } from './positions.ts';
import { choice, commentOut } from './rewrite.ts';
import { isSign, type Token } from './tokens.ts';

/** A bound that a line states. Null is an infinite one. */
export interface StatedBound {
  readonly name: string;
  readonly side: 'lower' | 'upper';
  readonly value: Rational | null;
  readonly span: Span;
  /** It follows from a set such as Z, and any other bound takes its place without a word. */
  readonly isImplied?: boolean;
}

export interface Mentions {
  readonly first: Token;
  /** The statement of the first mention. */
  readonly statement: Span;
  count: number;
  /** `term` once it has stood in two different positions. */
  position: Position;
  /** Quoted, or listed after `variables`: the user means exactly this name. */
  certain: boolean;
}

/** Words that are no part of the problem. */
export interface Remark {
  readonly tokens: readonly Token[];
  /** Completes "… is read as". */
  readonly role: 'the title' | 'a heading' | 'a remark' | 'a label';
  /** It stands after `>= 0`, where an unknown word may well be a kind of variable. */
  readonly isOnBound?: boolean;
  /** A line of words that belongs to no formula. */
  readonly standsAlone?: boolean;
}

/**
 * What the statements of one problem text share. It also keeps the account of the tokens: each must be claimed through
 * `use`, `linear` or `setAside`, and `checkAccount` refuses the text if one is left over.
 */
export class Context {
  readonly source: Source;
  readonly draft: Draft;
  readonly census: Census;
  readonly numbers: Numbers;
  readonly budget: Budget;
  readonly isLpSolve: boolean;
  readonly mentions = new Map<string, Mentions>();
  readonly bounds: StatedBound[] = [];
  /** The names after `variables`, which fix the order. */
  readonly declared = new Set<string>();
  readonly remarks: Remark[] = [];
  /** The one being read. */
  statement: Span = { from: 0, to: 0 };
  readonly lines: readonly Token[][];
  private readonly claimed: Uint8Array;

  constructor(source: Source, lines: readonly Token[][], census: Census, numbers: Numbers) {
    this.source = source;
    this.lines = lines;
    this.census = census;
    this.numbers = numbers;
    this.draft = new Draft(source);
    this.budget = new Budget(source);
    this.isLpSolve = isLpSolveStyle(source, lines);
    this.claimed = new Uint8Array(source.text.length);
  }

  /** These tokens have had their effect on the problem, or are keywords that have none. */
  use(tokens: readonly Token[]): void {
    for (let i = 0; i < tokens.length; i++) this.claimed[tokens[i].from] = 1;
  }

  /** These tokens have no effect, which `reviewRemarks` reports or refuses. */
  setAside(remark: Remark): void {
    this.use(remark.tokens);
    if (remark.tokens.length) this.remarks.push(remark);
  }

  /** `before` is what the expression follows, for the message when it is empty. */
  linear(tokens: readonly Token[], before: Span, side: Side): Linear {
    this.use(tokens);
    const meaning = (all: readonly Token[], at: number): string => this.mention(all[at], positionOf(all, at, side));
    const number = (token: Token): Rational => this.numbers.read(token);
    return linearOf(
      { source: this.source, budget: this.budget, number, meaning, addsNeighbours: this.isLpSolve },
      tokens,
      before,
    );
  }

  mention(token: Token, position: Position): string {
    if (token.text === '') this.source.fail('A name can’t be empty.', token);
    const known = this.mentions.get(token.text) ?? {
      first: token,
      statement: this.statement,
      count: 0,
      position,
      certain: false,
    };
    if (known.count++ === 0) {
      this.mentions.set(token.text, known);
      this.draft.variable(token.text);
    }
    if (known.position !== position) known.position = 'term';
    known.certain ||= token.kind === 'quoted';
    this.claimed[token.from] = 1;
    return token.text;
  }

  written({ from, to }: Span): string {
    return this.source.text.slice(from, to);
  }

  checkAccount(): void {
    for (const line of this.lines) {
      const left = line.find((token) => !this.claimed[token.from] && !isSign(token, ',.;:!()'));
      if (!left) continue;
      this.source.doubt(`${quoted(this.written(left))} has no meaning here.`, left, [
        choice(this.source, 'Leave it out', commentOut(this.source, left)),
      ]);
    }
  }
}
