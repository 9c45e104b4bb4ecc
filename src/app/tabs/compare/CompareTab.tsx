import type { ReactElement, ReactNode } from 'react';
import { stepsOf } from '../../../figure/race.ts';
import { PlayerPanel } from '../../panels/player/PlayerPanel.tsx';
import { ProblemPanel } from '../../panels/problem/ProblemPanel.tsx';
import { Progress } from '../../panels/progress/Progress.tsx';
import { Entrants } from '../../panels/race/Entrants.tsx';
import { RaceResults } from '../../panels/race/RaceResults.tsx';
import { RaceStage } from '../../panels/race/RaceStage.tsx';
import { useField } from '../../panels/race/use-field.ts';
import { useRace } from '../../panels/race/use-race.ts';
import { EngineNote } from '../../panels/settings/EngineNote.tsx';
import type { PanelProps } from '../../state/solution.ts';
import { useSolution } from '../../state/solution.ts';
import { Columns } from '../Columns.tsx';
import { SetUp } from '../SetUp.tsx';

export default function CompareTab(): ReactElement {
  const solution = useSolution();
  const input = (
    <>
      <ProblemPanel />
      {solution && <EngineNote solution={solution} />}
      <Entrants />
      <SetUp />
    </>
  );
  if (solution) return <Comparison solution={solution.whole ?? solution} input={input} />;
  return <Columns solution={null} input={input} picture={<Progress />} results={null} />;
}

function Comparison({ solution, input }: PanelProps & { input: ReactNode }): ReactElement {
  const race = useRace(solution);
  const field = useField(race.findings);
  const shown = race.findings.solution;
  const length = Math.max(0, ...field.paths.map(stepsOf));
  return (
    <Columns
      solution={shown}
      input={input}
      picture={
        <>
          <RaceStage solution={shown} field={field} length={length} />
          <Progress />
          <PlayerPanel length={length} />
        </>
      }
      results={<RaceResults race={race} field={field} />}
    />
  );
}
