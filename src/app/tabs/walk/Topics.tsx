import { type ReactElement, useEffect, useRef } from 'react';
import { useDocument } from '../../state/history.ts';
import type { PanelProps } from '../../state/solution.ts';
import { refold } from '../../state/work.ts';
import { offered, Panels } from '../Panels.tsx';
import { TOPICS } from './panels.ts';
import './topics.css';

const IDS = TOPICS.flatMap(({ id, panels }) => [id, ...panels.map((panel) => panel.id)]);

const SHOWN_PX = 240;

/** A click opens one topic and closes the rest. A link may name panels of several, and then shows them all. */
export function Topics({ solution }: PanelProps): ReactElement {
  const unfolded = useDocument(({ view }) => view.unfolded);
  const topics = TOPICS.map((topic) => {
    const panels = offered(topic.panels, solution);
    const open = panels.length > 0 && [topic, ...panels].some(({ id }) => unfolded.includes(id));
    return { ...topic, panels, open };
  });
  const row = useRef<HTMLFieldSetElement>(null);
  const shown = topics.find(({ open }) => open)?.id;
  // An example opens its topic before its solution is there, and that may be taller than the last.
  const solvedWith = solution.document.view.unfolded;
  useEffect(() => solvedWith && bringIntoView(row.current, shown !== undefined), [shown, solvedWith]);
  return (
    <>
      <fieldset ref={row} className="topics" aria-label="Topics">
        {topics.map(({ id, title, icon: Icon, description, panels, open }) => (
          <button
            key={id}
            type="button"
            title={description}
            aria-expanded={open}
            disabled={panels.length === 0}
            onClick={() => refold(IDS, open ? [] : [id, panels[0].id])}
          >
            <Icon aria-hidden />
            {title}
          </button>
        ))}
      </fieldset>
      {topics
        .filter(({ open }) => open)
        .map(({ id, title, panels }) => (
          <section key={id} className="topic stack" aria-label={title}>
            {/* A topic that a panel's id has opened stays open when that panel is folded. */}
            <Panels list={panels} solution={solution} onFold={() => refold([], [id])} />
          </section>
        ))}
    </>
  );
}

/** Scrolls no further than it takes to show a topic's beginning, so that as much of the tableau stays as can. */
function bringIntoView(row: Element | null, isOpen: boolean): void {
  const column = row?.closest('.side');
  const topic = isOpen ? row?.nextElementSibling : null;
  if (!column) return;
  const { bottom, height } = column.getBoundingClientRect();
  if (topic)
    column.scrollBy(0, Math.max(0, topic.getBoundingClientRect().top + Math.min(SHOWN_PX, 0.75 * height) - bottom));
  else column.scrollTo(0, 0);
}
