import { createElement, type ReactElement } from 'react';
import { methodText, statementOf } from '../../explain/worked/statement.ts';
import { Fold } from '../parts/controls/Fold.tsx';
import { Scroller } from '../parts/controls/Scroller.tsx';
import { Decimals } from '../parts/typeset/Num.tsx';
import { Words } from '../parts/typeset/Words.tsx';
import { useNotation } from '../state/notation.ts';
import type { PanelProps } from '../state/solution.ts';
import { useFold } from '../state/work.ts';

const SHOWN = { rows: 60, terms: 24 };
/** A longer problem starts folded, to leave the step in sight. */
const ROWS_AT_FIRST = 6;

/** The problem typeset, and its text to copy. */
export function Statement({ solution }: PanelProps): ReactElement {
  const { problem } = solution;
  const lines = statementOf({ problem, notation: useNotation() }, SHOWN).map(([label, words]) => (
    <tr>
      <td>
        <Words phrase={label} />
      </td>
      <td>
        <Words phrase={words} />
      </td>
    </tr>
  ));
  const text = useFold('text');
  return (
    <div className="statement">
      <Fold title="The problem" {...useFold('statement', solution.reading.problem.rows.length <= ROWS_AT_FIRST)}>
        <Decimals value={false}>
          <table data-testid="statement">{createElement('tbody', null, ...lines)}</table>
        </Decimals>
        <p className="hint">
          {solution.walk && methodText(solution.walk)}{' '}
          <button type="button" className="link" aria-expanded={text.open} onClick={text.onToggle}>
            The text as written
          </button>
        </p>
        {text.open && (
          <Scroller label="The problem’s text">
            <pre>{solution.document.text}</pre>
          </Scroller>
        )}
      </Fold>
    </div>
  );
}
