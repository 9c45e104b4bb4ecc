import type { Remote } from 'comlink';
import { memo, type ReactElement, useCallback } from 'react';
import type { Pattern } from '../../../simplex/revised/patterns.ts';
import { useReplayer } from '../../state/replayer.ts';
import type { PanelProps } from '../../state/solution.ts';
import { useShownIndex } from '../../state/steps.ts';
import type { WalkWorker } from '../../state/workers/walk.worker.ts';
import './factors.css';

// Nonzeros that fall on one cell of this grid are drawn once, so the path stays small whatever the basis.
const GRID = 160;

/** The nonzeros of the current basis and of its triangular factors. */
export default function Factors({ solution: { walk } }: PanelProps): ReactElement | null {
  const index = useShownIndex(walk);
  const found = useReplayer(
    walk,
    'factors',
    useCallback(async (worker: Remote<WalkWorker>) => ({ index, patterns: await worker.patterns(index) }), [index]),
  );
  if (!found?.patterns) return <div className="loading" aria-busy />;
  const { size, basis, lower, upper } = found.patterns;
  const fill = lower.rows.length + upper.rows.length - size - basis.rows.length;
  return (
    <>
      <div className="patterns" data-testid="factors" aria-busy={found.index !== index}>
        <Spy name="B" pattern={basis} size={size} />
        <Spy name="L" pattern={lower} size={size} />
        <Spy name="U" pattern={upper} size={size} />
      </div>
      <p className="hint">
        At step {found.index.toLocaleString('en')}, the {size} × {size} basis B = LU, with the factors in pivot order.
        Factoring it fills in {Math.max(0, fill).toLocaleString('en')} nonzeros.
      </p>
    </>
  );
}

const Spy = memo(function Spy({
  name,
  pattern: { rows, columns },
  size,
}: {
  name: string;
  pattern: Pattern;
  size: number;
}): ReactElement {
  const side = Math.max(1, Math.min(size, GRID));
  const cell = (place: number): number => Math.floor((place * side) / size);
  const cells = new Set(Array.from(rows, (row, k) => `M${cell(columns[k])} ${cell(row)}h1v1h-1z`));
  return (
    <figure>
      <svg viewBox={`0 0 ${side} ${side}`} role="img" aria-label={`The nonzeros of ${name}`}>
        <path d={[...cells].join('')} />
      </svg>
      <figcaption className="hint">
        <i className="name">{name}</i> {rows.length.toLocaleString('en')}
      </figcaption>
    </figure>
  );
});
