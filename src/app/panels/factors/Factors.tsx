import { memo, type ReactElement, useEffect, useState } from 'react';
import type { FactorPatterns, Pattern } from '../../../simplex/revised/patterns.ts';
import { askReplayer } from '../../state/replayer.ts';
import type { PanelProps } from '../../state/solution.ts';
import { useShownIndex } from '../../state/steps.ts';
import './factors.css';

// Nonzeros that fall on one cell of this grid are drawn once, so the path stays small whatever the basis.
const GRID = 160;

/** The nonzeros of the current basis and of its triangular factors. */
export default function Factors({ solution: { walk } }: PanelProps): ReactElement | null {
  const index = useShownIndex(walk);
  const [found, setFound] = useState<{ log: unknown; index: number; patterns?: FactorPatterns }>();
  useEffect(() => {
    if (walk)
      askReplayer(walk, 'factors', async (worker) =>
        setFound({ log: walk.log, index, patterns: await worker.patterns(index) }),
      );
  }, [walk, index]);
  if (!found?.patterns || found.log !== walk?.log) return <div className="loading" aria-busy />;
  const { size, basis, lower, upper } = found.patterns;
  const fill = lower.rows.length + upper.rows.length - size - basis.rows.length;
  return (
    <>
      <div className="patterns" data-testid="factors">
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
