import { Pause, Play } from 'lucide-react';
import { type ReactElement, useCallback, useEffect, useMemo, useState } from 'react';
import type { Direction } from '../../../analysis/paths/every-objective.ts';
import { directionPhrase, objectivePhrase, ringSummary } from '../../../explain/paths.ts';
import { turnedMarks } from '../../../figure/paths/turned.ts';
import { withObjective } from '../../../formats/text/edit.ts';
import { ONE, toNumber, ZERO } from '../../../math/rational.ts';
import type { Vector } from '../../../math/vector.ts';
import type { Objective, Problem } from '../../../problem/problem.ts';
import { coefficientsOf } from '../../../problem/terms.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { Select } from '../../parts/controls/Choice.tsx';
import { type Overlay, useOverlay } from '../../parts/stage/overlays.tsx';
import { Words } from '../../parts/typeset/Words.tsx';
import { solveOptionsFor } from '../../state/engine-choice.ts';
import { adjust, currentDocument, useDocument } from '../../state/history.ts';
import { useObjective } from '../../state/notation.ts';
import { isCurrent } from '../../state/solution.ts';
import { editText } from '../../state/work.ts';
import { directionsOn } from './directions.ts';
import { Pending } from './Pending.tsx';
import { Ring } from './Ring.tsx';
import { type Job, onceAScenery, useHiddenLayers, useWork, type ViewProps } from './shared.ts';

const DEGREES_APART = 3;
const MS_A_DIRECTION = 90;

const turnTo = (degrees: number): void => adjust({ paths: { degrees: ((degrees % 360) + 360) % 360 } });

/** The variables that the objective can turn towards: all but one that it consists of. */
function turningAxes({ variables, objective }: Problem): { variable: number; direction: Vector }[] {
  const own = objective?.terms.length ? objective.terms.map(({ variable }) => variable) : [0];
  return [...variables.keys()]
    .filter((variable) => own.length > 1 || own[0] !== variable)
    .map((variable) => ({ variable, direction: variables.map((_, j) => (j === variable ? ONE : ZERO)) }));
}

/** In the plane, the direction in which the objective improves. */
function angleOf({ terms, sense }: Objective): number {
  const [across, up] = coefficientsOf(terms, 2).map(toNumber);
  return (Math.atan2(up, across) * 180) / Math.PI + (sense === 'min' ? 180 : 0);
}

/** The walk as the objective turns. Only the picture turns: the text keeps the user's objective until they ask. */
export function EveryObjective(view: ViewProps): ReactElement {
  if (view.solution.problem.variables.length < 2)
    return <p className="hint">An objective needs two variables to turn in.</p>;
  return <Turning {...view} />;
}

function Turning({ solution }: ViewProps): ReactElement {
  const { problem, document, reading } = solution;
  const { settings } = document;
  const { degrees, towards } = useDocument(({ paths }) => paths);
  const { ink } = lookOf(settings.rule, document.formulas);
  const axes = useMemo(() => turningAxes(problem), [problem]);
  const axis = axes.find(({ variable }) => variable === towards);
  const work = useWork(
    useCallback<Job<Direction[]>>(
      (pool, onShare) =>
        directionsOn(
          pool,
          problem,
          { ...solveOptionsFor(problem, settings), directions: 360 / DEGREES_APART, towards: axis?.direction },
          onShare,
        ),
      [problem, settings, axis],
    ),
  );
  const directions = work.value;
  const shown = directions?.[Math.round(degrees / DEGREES_APART) % directions.length];
  const [turning, setTurning] = useTurning();
  const hidden = useHiddenLayers();
  const letter = useObjective(problem).name;

  const overlay = useMemo((): Overlay => {
    if (!directions || !shown) return { solution };
    const name = `${letter}${shown.degrees ? '′' : ''}`;
    return {
      solution,
      // The player's marker belongs to the user's own objective.
      hides: [...hidden, ...(shown.degrees ? ['marker'] : [])],
      marks: onceAScenery((scenery) => turnedMarks(scenery, directions, shown, ink, name)),
    };
  }, [solution, letter, directions, shown, ink, hidden]);
  useOverlay('all paths', overlay);

  if (!directions || !shown) return <Pending work={work} />;
  const isPlane = problem.variables.length === 2;
  const keep = (): void => {
    setTurning(false);
    if (isCurrent(solution))
      editText(withObjective({ text: document.text, reading }, shown.objective), undefined, {
        from: document.from && 'text',
        paths: { degrees: 0 },
        step: 'end',
      });
  };
  const turnByHand = (to: number): void => {
    setTurning(false);
    turnTo(to);
  };
  return (
    <>
      <Ring
        directions={directions}
        shown={shown}
        ink={ink}
        zero={isPlane ? angleOf(directions[0].objective) : 90}
        onTurn={turnByHand}
      />
      <div className="cluster">
        <button type="button" className="button" onClick={() => setTurning(!turning)}>
          {turning ? <Pause aria-hidden /> : <Play aria-hidden />} {turning ? 'Stop' : 'Turn'}
        </button>
        <button type="button" className="button" disabled={!shown.degrees} onClick={() => turnByHand(0)}>
          Back to yours
        </button>
        <button
          type="button"
          className="button"
          disabled={!shown.degrees}
          title="Write this objective into the text"
          onClick={keep}
        >
          Keep this one
        </button>
      </div>
      <p className="fact turned" data-testid="turned">
        <Words phrase={objectivePhrase(problem, shown)} />
        <br />
        <Words phrase={directionPhrase(shown)} />
      </p>
      {!isPlane && (
        <Select
          label="Towards"
          options={[
            { name: 'auto', title: 'chosen for you' },
            ...axes.map(({ variable }) => ({ name: `${variable}`, title: problem.variables[variable].name })),
          ]}
          value={`${axis?.variable ?? 'auto'}`}
          onChange={(name) => adjust({ paths: { towards: name === 'auto' ? null : Number(name) } })}
        />
      )}
      <p className="hint" data-testid="ring-summary">
        {ringSummary(directions)} Each green arc is one optimum. The text and the algebra keep your own objective.
      </p>
    </>
  );
}

/** Turns on until the objective is the user's own again. */
function useTurning(): [boolean, (turning: boolean) => void] {
  const [turning, setTurning] = useState(false);
  useEffect(() => {
    if (!turning) return;
    const timer = setInterval(() => {
      const next = (Math.round(currentDocument().paths.degrees / DEGREES_APART) + 1) * DEGREES_APART;
      turnTo(next);
      if (next >= 360) setTurning(false);
    }, MS_A_DIRECTION);
    return () => clearInterval(timer);
  }, [turning]);
  return [turning, setTurning];
}
