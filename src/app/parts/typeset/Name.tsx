import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { BAR, splitSubscript } from '../../../math/names.ts';
import { swatch } from './colours.ts';
import { useLight, useLit } from './highlight.tsx';
import './typeset.css';

const LONG = 9;

/** Where a name has to wrap, it does so between its words. */
function breakable(text: string): ReactNode {
  const words = text.split(/(?<=_)|(?<=\p{Ll})(?=\p{Lu})/u);
  return words.length > 1
    ? createElement(Fragment, null, ...words.flatMap((word) => [word, createElement('wbr')]).slice(0, -1))
    : text;
}

/** A variable's or a row's name with its subscript. */
export function Name({ name }: { name: string }): ReactElement {
  const { stem, subscript } = splitSubscript(name);
  return (
    <span className={name.length > LONG ? 'name long' : 'name'}>
      {stem.endsWith(BAR) ? (
        <i className="bar">
          {stem.slice(0, -1)}
          <span className="visually-hidden">{BAR}</span>
        </i>
      ) : (
        <i>{breakable(stem)}</i>
      )}
      {subscript && <sub>{breakable(subscript)}</sub>}
    </span>
  );
}

/** Underlines its content in a constraint's colour, and lights that constraint everywhere while hovered. */
export function Linked({ constraint, children }: { constraint: number | null; children: ReactNode }): ReactNode {
  const lit = useLit() === constraint;
  const light = useLight();
  if (constraint === null) return children;
  return (
    <span
      className="linked"
      style={swatch(constraint)}
      data-lit={lit || undefined}
      onPointerEnter={() => light(constraint)}
      onPointerLeave={() => light(null)}
    >
      {children}
    </span>
  );
}
