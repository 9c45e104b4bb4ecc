import type { ReactElement } from 'react';
import { Announcer } from '../../panels/algebra/Announcer.tsx';
import { WalkStage } from '../../panels/picture/WalkStage.tsx';
import { PlayerPanel } from '../../panels/player/PlayerPanel.tsx';
import { ProblemPanel } from '../../panels/problem/ProblemPanel.tsx';
import { Progress } from '../../panels/progress/Progress.tsx';
import { EngineNote } from '../../panels/settings/EngineNote.tsx';
import { RuleSettings } from '../../panels/settings/RuleSettings.tsx';
import { OverlayScope } from '../../parts/stage/overlays.tsx';
import { useSolution } from '../../state/solution.ts';
import { lengthOf } from '../../state/steps.ts';
import { Columns } from '../Columns.tsx';
import { Panels } from '../Panels.tsx';
import { SetUp } from '../SetUp.tsx';
import { ABOVE, BELOW } from './panels.ts';
import { Topics } from './Topics.tsx';

export function WalkTab(): ReactElement {
  const solution = useSolution();
  return (
    <OverlayScope>
      <Columns
        solution={solution}
        input={
          <>
            <ProblemPanel />
            {solution && <EngineNote solution={solution} />}
            <RuleSettings />
            <SetUp />
          </>
        }
        picture={
          <>
            {solution ? <WalkStage solution={solution} /> : <div className="played-stage" />}
            <Progress />
            <PlayerPanel length={lengthOf(solution?.walk ?? null)} />
            {solution && <Announcer solution={solution} />}
          </>
        }
        results={
          solution && (
            <>
              <Panels list={ABOVE} solution={solution} />
              <Topics solution={solution} />
              <Panels list={BELOW} solution={solution} />
            </>
          )
        }
        resultsLabel="Algebra"
      />
    </OverlayScope>
  );
}
