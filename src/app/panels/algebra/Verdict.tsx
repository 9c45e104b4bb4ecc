import type { ReactElement } from 'react';
import type { NotatedWalk } from '../../../explain/notation/names.ts';
import { plainText } from '../../../explain/phrase.ts';
import { STATUS_TITLES, verdictOf } from '../../../explain/verdict.ts';
import type { Constraint } from '../../../problem/constraints.ts';
import { hasIntegers } from '../../../problem/problem.ts';
import { Words } from '../../parts/typeset/Words.tsx';
import { changeSettings } from '../../state/work.ts';

/** The last step's text: the outcome, its proof, and for a cycle the cure. */
export function Verdict({
  walk,
  constraints,
}: {
  walk: NotatedWalk;
  constraints: readonly Constraint[];
}): ReactElement {
  const { status } = walk.outcome;
  const tone = status === 'optimal' ? 'good' : status === 'paused' ? '' : 'bad';
  const relaxed = hasIntegers(walk.problem) && status !== 'paused';
  return (
    <div className={`verdict callout ${tone}`} data-testid="verdict">
      <strong>
        {STATUS_TITLES[status]}
        {walk.corrected && ', as corrected by the proof'}
        {relaxed && ' (the relaxation, with integrality set aside)'}
      </strong>
      {verdictOf(walk, constraints).map((sentence) => (
        <p key={plainText(sentence)}>
          <Words phrase={sentence} />
        </p>
      ))}
      {status === 'cycling' && (
        <div className="cluster">
          <button type="button" className="button" onClick={() => changeSettings({ rule: 'bland', ties: 'index' })}>
            Use Bland’s rule
          </button>
          <button type="button" className="button" onClick={() => changeSettings({ ties: 'lexicographic' })}>
            Break ties lexicographically
          </button>
        </div>
      )}
    </div>
  );
}
