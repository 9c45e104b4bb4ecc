import type { Remote } from 'comlink';
import { type ReactElement, useCallback, useMemo } from 'react';
import { normalConeAt } from '../../../analysis/duality/cone.ts';
import { dualOf } from '../../../analysis/duality/dual.ts';
import type { DualSolution } from '../../../analysis/duality/dual-solution.ts';
import { conePhrase, dualSolutionPhrase, rowPhrase } from '../../../explain/duality.ts';
import type { Phrase } from '../../../explain/phrase.ts';
import { coneMarks } from '../../../figure/layers/cone.ts';
import { writeText } from '../../../formats/text/write.ts';
import type { Step } from '../../../simplex/step.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { type Overlay, useOverlay } from '../../parts/stage/overlays.tsx';
import { Words } from '../../parts/typeset/Words.tsx';
import { WordsTable } from '../../parts/typeset/WordsTable.tsx';
import { useReplayer } from '../../state/replayer.ts';
import type { PanelProps } from '../../state/solution.ts';
import { useStep } from '../../state/steps.ts';
import { loadProblem } from '../../state/work.ts';
import { dualityAt } from '../../state/workers/about-step.ts';
import type { WalkWorker } from '../../state/workers/walk.worker.ts';
import { SensitivityReport } from './SensitivityReport.tsx';

const TERMS_SHOWN = 8;

export default function DualityPanel({ solution }: PanelProps): ReactElement {
  const current = useStep(solution);
  return current ? <Duality solution={solution} {...current} /> : <p className="hint">Duality needs an objective.</p>;
}

function Duality({ solution, walk, step }: PanelProps & { walk: Walk; step: Step }): ReactElement {
  const { index } = step;
  // A basis of the revised engine is first rebuilt exactly, which is a solve of its own.
  const isDear = solution.isHeavy || walk.options.engine === 'revised';
  const question = useCallback(
    (worker: Remote<WalkWorker>) => worker.duality(index, { outcome: walk.outcome, proof: walk.proof }),
    [walk, index],
  );
  const answer = useReplayer(walk, 'duality', isDear ? question : null);
  const own = useMemo(() => (isDear ? undefined : dualityAt(walk, index)), [isDear, walk, index]);
  const found = own ?? (answer?.index === index ? answer : undefined);
  const given = isDear ? (found ?? null) : undefined;
  const overlay = useMemo(
    (): Overlay => ({
      solution,
      hides: ['choices'],
      marks(scenery, shown) {
        const { kind } = scenery.projection;
        // Outside the region the point may be off the equalities that the picture is drawn in.
        const isTrue = kind === 'itself' || (kind === 'substituted' && !shown?.violated.length);
        const drawn =
          shown &&
          isTrue &&
          (given === undefined ? normalConeAt(walk, shown) : given?.index === shown.index && given.cone);
        return drawn ? coneMarks(scenery, drawn) : [];
      },
    }),
    [solution, walk, given],
  );
  useOverlay('duality', overlay);
  if (!found)
    return (
      <p className="hint loading" aria-busy>
        Working out the dual solution…
      </p>
    );
  const { cone, dual } = found;
  return (
    <>
      {cone && (
        <p className="fact" data-testid="cone">
          <Words phrase={conePhrase(cone, step)} />
        </p>
      )}
      {dual ? (
        <DualTable solution={dual} />
      ) : (
        <p className="hint">There is no dual solution to show for this step: the problem is presolved or too large.</p>
      )}
      {!step.next && walk.outcome.status === 'optimal' && <SensitivityReport walk={walk} />}
      <button
        type="button"
        className="button"
        onClick={() => loadProblem({ text: writeText({ ...dualOf(walk.problem), title: undefined }) })}
      >
        Open the dual as a problem
      </button>
    </>
  );
}

function DualTable({ solution }: { solution: DualSolution }): ReactElement {
  const { dual, constraints } = solution;
  const row = (index: number): Phrase[] => {
    const { value, violated } = constraints[index];
    return [rowPhrase(dual, constraints[index], TERMS_SHOWN), [value], [violated ? '✗ violated' : 'holds']];
  };
  return (
    <>
      <p className="fact">
        <Words phrase={dualSolutionPhrase(solution, TERMS_SHOWN)} />
      </p>
      <WordsTable
        label="Dual constraints"
        head={['dual constraint', 'left side', 'state']}
        count={constraints.length}
        row={row}
      />
    </>
  );
}
