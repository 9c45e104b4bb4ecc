import { type ReactElement, useMemo } from 'react';
import { plainText, pointPhrase } from '../../../explain/phrase.ts';
import { lessonOf } from '../../../explain/practice/lesson.ts';
import { CONCLUSIONS } from '../../../explain/practice/prompts.ts';
import type { Polyhedron } from '../../../polyhedron/polyhedron.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { Select } from '../../parts/controls/Choice.tsx';
import { type Overlay, useOverlay } from '../../parts/stage/overlays.tsx';
import { useDocument } from '../../state/history.ts';
import { useNotated } from '../../state/notation.ts';
import { usePlayer } from '../../state/player.ts';
import { type PanelProps, polyhedronOf, type Solution } from '../../state/solution.ts';
import { stepOf, useShownIndex } from '../../state/steps.ts';
import { changeSettings } from '../../state/work.ts';
import { letRuleFinish, practiseFrom, startAt, stopPractising } from './actions.ts';
import { Tutor } from './Tutor.tsx';
import { useKeptFocus } from './use-kept-focus.ts';
import './hand.css';

const VERTICES_OFFERED = 200;

export default function HandPanel({ solution }: PanelProps): ReactElement {
  const { walk } = solution;
  if (!walk) return <p className="hint">There is no walk to take over.</p>;
  if (solution.whole) return <p className="hint">Go back to the root, without cuts, to pivot by hand.</p>;
  if (walk.options.engine === 'exact' && !walk.options.presolve) return <Hand solution={solution} walk={walk} />;
  return (
    <button type="button" className="button" onClick={() => changeSettings({ engine: 'exact', presolve: false })}>
      Switch to the exact engine, without presolve
    </button>
  );
}

interface Props extends PanelProps {
  readonly walk: Walk;
}

function Hand({ solution, walk }: Props): ReactElement {
  const notated = useNotated(walk);
  const turn = useDocument(({ practice }) => practice.turn);
  const { phaseEnded, first, second } = turn;
  const { constraints } = solution;
  const lesson = useMemo(
    () =>
      lessonOf({ walk, notated, constraints, stepAt: (index) => stepOf(walk, index) }, { phaseEnded, first, second }),
    [walk, notated, constraints, phaseEnded, first, second],
  );
  const index = useShownIndex(walk);
  // The next question is there while the point is still on its way, so that the panel stands still.
  const isArriving = usePlayer(({ goal, playing }) => !playing && goal?.step === walk.pivots);
  const asks = lesson && (index === walk.pivots || isArriving);
  const { start } = walk.options;
  const starts = verticesOf(solution)
    .slice(0, VERTICES_OFFERED)
    .map(({ point, tight }) => ({ name: tight.join(), title: plainText(pointPhrase(point)) }));
  return (
    <>
      {asks ? (
        <Tutor solution={solution} lesson={lesson} turn={turn} isOnShow={index === walk.pivots} />
      ) : (
        <Offer solution={solution} walk={walk} index={index} />
      )}
      <Select
        label="Start from"
        options={[{ name: '', title: 'the usual start' }, ...starts]}
        value={start && 'tight' in start ? start.tight.join() : ''}
        onChange={(name) => startAt(solution, name ? name.split(',').map(Number) : null)}
      />
    </>
  );
}

function verticesOf(solution: Solution): Polyhedron['vertices'] {
  const polyhedron = polyhedronOf(solution);
  return polyhedron && !polyhedron.lines.length ? polyhedron.vertices : [];
}

/** Before practice, after it, and at a step that the student has gone back to. */
function Offer({ solution, walk, index }: Props & { readonly index: number }): ReactElement {
  const concluded = useDocument(({ practice }) => practice.turn.concluded);
  const isPaused = walk.outcome.status === 'paused';
  const overlay = useMemo(
    (): Overlay => ({
      solution,
      onTap({ subject }): void {
        const vertex = subject?.kind === 'vertex' && !isPaused && verticesOf(solution)[subject.vertex];
        if (vertex) startAt(solution, vertex.tight);
      },
    }),
    [solution, isPaused],
  );
  useOverlay('hand', overlay);
  const focus = useKeptFocus<HTMLParagraphElement>(walk);
  const from = (step: number) => (): void => practiseFrom(solution, step);
  const words = !isPaused
    ? 'Choose each pivot yourself, and say why the method stops. Every answer is checked. A click on a vertex starts the walk there.'
    : index < walk.pivots
      ? 'This is a pivot that you made. The question waits at the last step.'
      : 'This tableau is too large to practise on.';
  return (
    <>
      <p
        ref={focus}
        tabIndex={-1}
        className={concluded && !isPaused ? 'offer callout good' : 'offer hint'}
        data-testid="practice-offer"
      >
        {concluded && !isPaused ? CONCLUSIONS[concluded] : words}
      </p>
      <div className="cluster">
        <button type="button" className="button primary" onClick={from(0)}>
          {walk.options.byHand ? 'Start again' : 'Practise'}
        </button>
        {index > 0 && (
          <button type="button" className="button" onClick={from(index)}>
            Go on from this step
          </button>
        )}
        {isPaused && (
          <button type="button" className="button" onClick={() => letRuleFinish(solution, index)}>
            Let the rule finish
          </button>
        )}
        {walk.options.byHand && (
          <button type="button" className="button" onClick={stopPractising}>
            Show the rule’s own walk
          </button>
        )}
      </div>
    </>
  );
}
