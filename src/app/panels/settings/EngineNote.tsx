import type { ReactElement } from 'react';
import { counted } from '../../../explain/phrase.ts';
import type { PanelProps } from '../../state/solution.ts';

/** Says what the size of the problem has picked: the floating-point engine, or the profile of a solver. */
export function EngineNote({ solution: { walk, document } }: PanelProps): ReactElement | null {
  const bySize = document.settings.engine === 'auto';
  if (walk?.options.engine !== 'revised' || (!bySize && walk.profile === 'textbook')) return null;
  const { rows, variables } = walk.problem;
  return (
    <p className="callout" data-testid="engine-note">
      {bySize && (
        <>
          With {counted(rows.length, 'row')} and {counted(variables.length, 'variable')}, this problem goes to the{' '}
          <strong>revised engine</strong>. It works in floating point, and under Walk a proof in exact fractions
          follows.{' '}
        </>
      )}
      {walk.profile === 'solver' && (
        <>
          The <strong>solver profile</strong> scales the problem and takes short cuts, so its pivots are not those on
          paper.
        </>
      )}
    </p>
  );
}
