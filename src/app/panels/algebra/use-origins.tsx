import { createElement, type ReactNode, type SyntheticEvent, useId, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Cell } from '../../../explain/blocks.ts';
import type { NotatedWalk } from '../../../explain/notation/names.ts';
import { originCard, type Place } from '../../../explain/tableau/origin.ts';
import type { Step } from '../../../simplex/step.ts';
import type { Walk } from '../../../simplex/walk.ts';
import type { Dress } from '../../parts/tableau/dress.ts';
import { Words } from '../../parts/typeset/Words.tsx';
import { stepOf } from '../../state/steps.ts';

interface Pointed {
  readonly step: Step;
  readonly place: Place;
  readonly box: DOMRect;
}

const line = (cells: readonly Cell[]): ReactNode =>
  createElement(
    'tr',
    null,
    ...cells.map(({ words, mark }) => createElement('td', { className: mark }, <Words phrase={words} />)),
  );

/** Pointing at an entry shows the four numbers that it came from. With `byKeys`, the entries take the focus too. */
export function useOrigins(
  walk: Walk,
  notated: NotatedWalk,
  step: Step,
  byKeys: boolean,
): { entry: Dress['entry']; card: ReactNode } {
  const id = useId();
  const [pointed, setPointed] = useState<Pointed | null>(null);
  if (step.index === 0) return { entry: undefined, card: null };

  const entry: Dress['entry'] = (row, column, content) => {
    if (row.id === 'zj' || content === null) return content;
    const place = { row: row.id, column: column?.variable ?? null };
    const show = ({ currentTarget }: SyntheticEvent): void =>
      setPointed({ step, place, box: currentTarget.getBoundingClientRect() });
    const hide = (): void => setPointed(null);
    const pointing = { className: 'derived-entry', onPointerEnter: show, onPointerLeave: hide };
    return byKeys ? (
      <button
        type="button"
        {...pointing}
        aria-describedby={id}
        onFocus={show}
        onBlur={hide}
        onKeyDown={({ key }) => key === 'Escape' && hide()}
      >
        {content}
      </button>
    ) : (
      <span {...pointing}>{content}</span>
    );
  };

  const origin = pointed?.step === step && originCard(notated, stepOf(walk, step.index - 1), step, pointed.place);
  if (!origin) return { entry, card: null };
  const { box } = pointed;
  const isLow = box.bottom > 0.65 * window.innerHeight;
  const style = {
    right: `clamp(0.5rem, ${window.innerWidth - box.right - 24}px, 100vw - var(--widest) - 0.5rem)`,
    ...(isLow ? { bottom: window.innerHeight - box.top + 10 } : { top: box.bottom + 10 }),
  };
  const card = (
    <div id={id} role="tooltip" className="origin" style={style} data-testid="origin">
      {origin.corners && (
        <table>
          <caption className="hint">In the table before</caption>
          {createElement('tbody', null, ...origin.corners.map(line))}
        </table>
      )}
      <p>
        <Words phrase={origin.words} />
      </p>
    </div>
  );
  return { entry, card: createPortal(card, document.body) };
}
