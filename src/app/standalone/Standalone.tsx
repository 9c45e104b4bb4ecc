import { SunMoon } from 'lucide-react';
import { type ReactElement, useLayoutEffect } from 'react';
import { ruleText } from '../../explain/worked/statement.ts';
import { hasIntegers } from '../../problem/problem.ts';
import { isProvable } from '../../simplex/walk.ts';
import { lengthOf } from '../../staging/steps.ts';
import { AlgebraPanel } from '../panels/algebra/AlgebraPanel.tsx';
import { Announcer } from '../panels/algebra/Announcer.tsx';
import { StepSummary } from '../panels/algebra/StepSummary.tsx';
import HandPanel from '../panels/hand/HandPanel.tsx';
import IntegerPanel from '../panels/integers/IntegerPanel.tsx';
import { WalkStage } from '../panels/picture/WalkStage.tsx';
import { PlayerPanel } from '../panels/player/PlayerPanel.tsx';
import { Progress } from '../panels/progress/Progress.tsx';
import ProofPanel from '../panels/proof/ProofPanel.tsx';
import { Boundary } from '../parts/controls/Boundary.tsx';
import { Fold } from '../parts/controls/Fold.tsx';
import { IconButton } from '../parts/controls/IconButton.tsx';
import { OverlayScope } from '../parts/stage/overlays.tsx';
import { Highlights } from '../parts/typeset/highlight.tsx';
import { Decimals } from '../parts/typeset/Num.tsx';
import { currentTheme } from '../shell/appearance.ts';
import { useDocument } from '../state/history.ts';
import { usePage } from '../state/page.ts';
import { type PanelProps, useDerived, useSolution } from '../state/solution.ts';
import { useFold } from '../state/work.ts';
import { ProblemFold } from './ProblemFold.tsx';
import './standalone.css';

/** The page of an exported file. The file's `still` picture stays until the walk has been made again. */
export function Standalone({ title, still }: { title: string; still: HTMLElement }): ReactElement {
  const solution = useSolution();
  const failure = useDerived(({ textFailure }) => textFailure);
  const decimals = useDocument(({ algebra }) => algebra.decimals) || solution?.walk?.options.engine === 'revised';
  useLayoutEffect(() => {
    if (solution) still.remove();
  }, [solution, still]);
  if (!solution) {
    return (
      <p className="callout waiting" role="status">
        {failure ? `The player could not start. ${failure.message}` : 'Solving, for the player…'}
      </p>
    );
  }
  return (
    <Decimals value={decimals}>
      <Highlights>
        <OverlayScope>
          <div className="standalone">
            <header>
              <h1>{title}</h1>
              <p className="hint">{solution.walk && ruleText(solution.walk)}</p>
              <IconButton
                icon={SunMoon}
                label="Switch between light and dark"
                onClick={() => usePage.setState({ theme: currentTheme() === 'dark' ? 'light' : 'dark' })}
              />
            </header>
            <main>
              <div className="picture">
                <Boundary subject={solution}>
                  <WalkStage solution={solution} />
                  <Progress />
                  <PlayerPanel length={lengthOf(solution.walk)} />
                  <Announcer solution={solution} />
                </Boundary>
              </div>
              <section className="side" aria-label="Algebra">
                <h2 className="visually-hidden">The problem and its algebra</h2>
                <Boundary subject={solution}>
                  <ProblemFold solution={solution} />
                  <Results solution={solution} />
                </Boundary>
              </section>
            </main>
          </div>
        </OverlayScope>
      </Highlights>
    </Decimals>
  );
}

function Results({ solution }: PanelProps): ReactElement {
  const { problem, walk } = solution;
  const hand = useFold('hand');
  const notice = usePage((page) => page.notice);
  const isPaused = walk?.outcome.status === 'paused';
  return (
    <>
      {hasIntegers(problem) && !isPaused && <IntegerPanel solution={solution} />}
      {problem.objective && <StepSummary solution={solution} />}
      {walk && isProvable(walk) && <ProofPanel solution={solution} />}
      <AlgebraPanel solution={solution} />
      {walk?.options.engine === 'exact' && !walk.options.presolve && (
        <Fold title="Pivot by hand" {...hand}>
          <HandPanel solution={solution} />
        </Fold>
      )}
      {notice && (
        <p className="callout bad" role="alert">
          {notice.message}
        </p>
      )}
    </>
  );
}
