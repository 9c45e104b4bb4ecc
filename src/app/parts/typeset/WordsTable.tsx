import { createElement, type ReactElement } from 'react';
import type { Phrase } from '../../../explain/phrase.ts';
import { Scroller } from '../controls/Scroller.tsx';
import { Words } from './Words.tsx';

const ROWS_SHOWN = 60;

interface Props {
  readonly label: string;
  readonly head: readonly string[];
  readonly count: number;
  /** Called only for the rows that are shown. */
  readonly row: (index: number) => readonly Phrase[];
}

/** A table of typeset cells, cut off before it grows long. */
export function WordsTable({ label, head, count, row }: Props): ReactElement {
  const line = (index: number): ReactElement =>
    createElement(
      'tr',
      { key: index },
      ...row(index).map((cell) => createElement('td', null, <Words phrase={cell} />)),
    );
  return (
    <>
      <Scroller label={label}>
        <table className="data-table words-table">
          <thead>
            <tr>
              {head.map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{Array.from({ length: Math.min(count, ROWS_SHOWN) }, (_, index) => line(index))}</tbody>
        </table>
      </Scroller>
      {count > ROWS_SHOWN && (
        <p className="hint">
          The first {ROWS_SHOWN} of {count.toLocaleString('en')} are listed.
        </p>
      )}
    </>
  );
}
