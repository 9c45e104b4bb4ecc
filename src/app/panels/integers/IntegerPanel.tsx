import { type ReactElement, useMemo } from 'react';
import type { Tree } from '../../../analysis/integer/tree.ts';
import { integerOutcomePhrase } from '../../../explain/integers.ts';
import { latticeMarks } from '../../../staging/lattice-marks.ts';
import { Fold } from '../../parts/controls/Fold.tsx';
import { IntegerField } from '../../parts/controls/IntegerField.tsx';
import { type Overlay, useOverlay } from '../../parts/stage/overlays.tsx';
import { Words } from '../../parts/typeset/Words.tsx';
import { MOST_NODES } from '../../state/document/integers.ts';
import { fromScratch, solveOptionsFor } from '../../state/engine-choice.ts';
import { change, currentDocument, useDocument } from '../../state/history.ts';
import { useObjective } from '../../state/notation.ts';
import type { PanelProps } from '../../state/solution.ts';
import { useFold } from '../../state/work.ts';
import { type Compute, useComputed } from '../../state/workers/use-computed.ts';
import { CutsPanel } from './CutsPanel.tsx';
import { NODES_DRAWN, TreeView } from './TreeView.tsx';
import './integer.css';

/** Never folded away: the walk alone would answer the relaxation, not the problem. */
export default function IntegerPanel({ solution }: PanelProps): ReactElement {
  const { problem } = solution.reading;
  const { settings, integers } = solution.document;
  const maxNodes = useDocument((document) => document.integers.maxNodes);
  const z = useObjective(problem);
  const cutsFold = useFold('cuts');
  const cutting = cutsFold.open;
  const options = useMemo(() => fromScratch(solveOptionsFor(problem, settings)), [problem, settings]);
  const compute = useMemo<Compute<Tree>>(
    () => (worker) => worker.branch(problem, { ...options, maxNodes }),
    [problem, options, maxNodes],
  );
  const result = useComputed(compute);
  const tree = result?.ok ? result.value : null;
  const best = tree?.outcome.status === 'optimal' ? tree.outcome.x : null;
  useOverlay(
    'integer',
    useMemo((): Overlay => ({ solution, marks: (scenery) => latticeMarks(scenery, best) }), [solution, best]),
  );

  const choose = (node: number): void => {
    if (solution.document.text === currentDocument().text) change({ integers: { node, cuts: 0 }, step: 'end' });
  };
  const limit = (nodes: number): void =>
    change({ integers: { maxNodes: nodes, ...(integers.node >= nodes && { node: 0 }) } }, 'typing');
  return (
    <>
      <p className={`callout ${best ? 'good' : ''}`} data-testid="integer-outcome">
        <strong>In whole numbers: </strong>
        <Words
          phrase={tree ? integerOutcomePhrase(tree, z) : [result?.ok === false ? result.failure.message : 'branching…']}
        />
      </p>
      {tree && !cutting && <TreeView tree={tree} chosen={integers.cuts ? null : integers.node} onChoose={choose} />}
      {tree && !cutting && (
        <p className="hint">
          Click a node for its region and its warm-started walk.
          {tree.nodes.length > NODES_DRAWN && ` The first ${NODES_DRAWN} are drawn.`}
        </p>
      )}
      {!cutting && <IntegerField label="Node limit" value={maxNodes} min={1} max={MOST_NODES} onChange={limit} />}
      <Fold title="Gomory cuts" {...cutsFold}>
        <CutsPanel problem={problem} options={options} />
      </Fold>
    </>
  );
}
