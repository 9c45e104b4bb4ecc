import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import type { Phrase } from '../../../explain/phrase.ts';
import { Linked, Name } from './Name.tsx';
import { Num } from './Num.tsx';

export function Words({ phrase }: { phrase: Phrase }): ReactElement {
  // As arguments rather than an array: the parts have no identity to key them by.
  return createElement(Fragment, null, ...phrase.map(typeset));
}

// A browser breaks a line on either side of a stacked fraction, so the fraction takes its punctuation with it.
const OPENING = /\(+$/;
const CLOSING = /^[),.;:]+/;

type Part = Phrase[number];

const isFraction = (part?: Part): boolean => typeof part === 'object' && 'den' in part && part.den !== 1n;
const marksOf = (part: Part | undefined, marks: RegExp): string | undefined =>
  typeof part === 'string' ? marks.exec(part)?.[0] : undefined;

function typeset(part: Part, index: number, phrase: Phrase): ReactNode {
  const [before, after] = [phrase[index - 1], phrase[index + 1]];
  if (typeof part === 'string') {
    // The thin space between a coefficient and its variable must not break either.
    const rest = (isFraction(before) ? part.replace(CLOSING, '') : part).replaceAll('\u2009', '\u202f');
    return isFraction(after) ? rest.replace(OPENING, '') : rest;
  }
  if (!('name' in part)) {
    if (!isFraction(part)) return <Num value={part} />;
    return (
      <span className="unbroken">
        {marksOf(before, OPENING)}
        <Num value={part} />
        {marksOf(after, CLOSING)}
      </span>
    );
  }
  return (
    <Linked constraint={part.constraint}>
      <Name name={part.name} />
    </Linked>
  );
}
