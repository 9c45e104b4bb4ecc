import type { ReactElement } from 'react';
import { methodText } from '../../explain/worked/statement.ts';
import Statement from '../panels/statement/Statement.tsx';
import { Fold } from '../parts/controls/Fold.tsx';
import { Scroller } from '../parts/controls/Scroller.tsx';
import type { PanelProps } from '../state/solution.ts';
import { useFold } from '../state/work.ts';

/** A longer problem starts folded, to leave the step in sight. */
const ROWS_AT_FIRST = 6;

/** The problem typeset, how it is solved, and its text to copy. */
export function ProblemFold({ solution }: PanelProps): ReactElement {
  const text = useFold('text');
  return (
    <div className="problem-fold">
      <Fold title="The problem" {...useFold('statement', solution.reading.problem.rows.length <= ROWS_AT_FIRST)}>
        <Statement solution={solution} />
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
