import type { ReactElement } from 'react';
import { Announcer } from '../../panels/algebra/Announcer.tsx';
import { WalkStage } from '../../panels/picture/WalkStage.tsx';
import { PlayerPanel } from '../../panels/player/PlayerPanel.tsx';
import { ProblemPanel } from '../../panels/problem/ProblemPanel.tsx';
import { Progress } from '../../panels/progress/Progress.tsx';
import { EngineNote } from '../../panels/settings/EngineNote.tsx';
import { RuleSettings } from '../../panels/settings/RuleSettings.tsx';
import { OverlayScope } from '../../parts/stage/overlays.tsx';
import { type Solution, useSolution } from '../../state/solution.ts';
import { lengthOf } from '../../state/steps.ts';
import { Columns } from '../Columns.tsx';
import { Panels } from '../Panels.tsx';
import { SetUp } from '../SetUp.tsx';
import { AfterPicture } from './AfterPicture.tsx';
import { ABOVE, BELOW } from './panels.ts';
import { Topics } from './Topics.tsx';

// Made once, so that a new solution doesn't render them again.
const problem = <ProblemPanel />;
const settings = (
  <>
    <RuleSettings />
    <SetUp />
  </>
);

const announcer = (solution: Solution): ReactElement => <Announcer solution={solution} />;

const algebra = (solution: Solution): ReactElement => (
  <>
    <Panels list={ABOVE} solution={solution} />
    <Topics solution={solution} />
    <Panels list={BELOW} solution={solution} />
  </>
);

export function WalkTab(): ReactElement {
  const solution = useSolution();
  return (
    <OverlayScope>
      <Columns
        solution={solution}
        input={
          <>
            {problem}
            {solution && <EngineNote solution={solution} />}
            {settings}
          </>
        }
        picture={
          <>
            {solution ? <WalkStage solution={solution} /> : <div className="played-stage" />}
            <Progress />
            <PlayerPanel length={lengthOf(solution?.walk ?? null)} />
            {solution && <AfterPicture solution={solution} panels={announcer} />}
          </>
        }
        results={solution && <AfterPicture solution={solution} panels={algebra} />}
        resultsLabel="Algebra"
      />
    </OverlayScope>
  );
}
