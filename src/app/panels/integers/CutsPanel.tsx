import { type ReactElement, useMemo } from 'react';
import type { CuttingPlanes } from '../../../analysis/integer/cutting-planes.ts';
import { rowPhrase } from '../../../explain/duality.ts';
import { cutBlocks, lastCutText } from '../../../explain/integers.ts';
import { notate } from '../../../explain/notation/names.ts';
import { type Phrase, phrase, symbol } from '../../../explain/phrase.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveOptions } from '../../../simplex/options.ts';
import { Blocks } from '../../parts/typeset/Blocks.tsx';
import { WordsTable } from '../../parts/typeset/WordsTable.tsx';
import { change, useDocument } from '../../state/history.ts';
import { useNotation } from '../../state/notation.ts';
import { type Compute, useComputed } from '../../state/workers/use-computed.ts';

const TERMS_SHOWN = 6;

/** Gomory's cuts, one a click. */
export function CutsPanel({ problem, options }: { problem: Problem; options: SolveOptions }): ReactElement {
  const compute = useMemo<Compute<CuttingPlanes>>(() => (worker) => worker.cut(problem, options), [problem, options]);
  const result = useComputed(compute);
  const notation = useNotation();
  const cuts = useDocument(({ integers }) => integers.cuts);
  if (!result) return <p className="hint">Finding cuts…</p>;
  if (!result.ok) return <p className="hint">{result.failure.message}</p>;
  const { rounds } = result.value;
  const made = Math.min(cuts, rounds.length - 1);
  const show = (round: number): void => change({ integers: { cuts: round, node: 0 }, step: 'end' });
  const row = (index: number): Phrase[] => {
    const {
      cut,
      walk: {
        outcome,
        problem: { rows },
      },
    } = rounds[index + 1];
    if (!cut) return [];
    return [
      phrase`${symbol(cut.row.name, rows.length - 1)}: ${rowPhrase(problem, cut.row, TERMS_SHOWN)}`,
      [outcome.status === 'optimal' ? outcome.objective : outcome.status],
    ];
  };
  const last = rounds[made].cut;
  const isLast = made === rounds.length - 1;
  return (
    <>
      <div className="cluster">
        <button type="button" className="button" disabled={isLast} onClick={() => show(made + 1)}>
          Add a cut
        </button>
        <button type="button" className="button" disabled={!made} onClick={() => show(made - 1)}>
          Take it back
        </button>
      </div>
      {made === 0 && !isLast && (
        <p className="hint">A cut is a new row that takes away the fractional optimum and no whole-number point.</p>
      )}
      {made > 0 && <WordsTable label="Cuts" head={['cut', 'objective after it']} count={made} row={row} />}
      {last && (
        <section className="stack" aria-label="Where the last cut comes from" data-testid="derivation">
          <Blocks label="The cut" blocks={cutBlocks(notate(rounds[made - 1].walk, notation), last)} />
        </section>
      )}
      {isLast && <p className="hint">{lastCutText(result.value)}</p>}
    </>
  );
}
