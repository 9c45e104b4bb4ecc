import { type ReactElement, useEffect, useRef } from 'react';
import { useDocument } from '../../state/history.ts';
import type { PanelProps } from '../../state/solution.ts';
import { refold } from '../../state/work.ts';
import { offered, Panels } from '../Panels.tsx';
import { reveal } from '../reveal.ts';
import { TOPICS } from './panels.ts';
import './topics.css';

const IDS = TOPICS.flatMap(({ id, panels }) => [id, ...panels.map((panel) => panel.id)]);

/** A click opens one topic and closes the rest. A link may name panels of several, and then shows them all. */
export function Topics({ solution }: PanelProps): ReactElement {
  const unfolded = useDocument(({ view }) => view.unfolded);
  const topics = TOPICS.map((topic) => {
    const panels = offered(topic.panels, solution);
    const open = panels.length > 0 && [topic, ...panels].some(({ id }) => unfolded.includes(id));
    const first = topic.together ? panels : panels.slice(0, 1);
    return { ...topic, panels, open, opening: [topic, ...first].map(({ id }) => id) };
  });
  const isPaused = solution.walk?.outcome.status === 'paused';
  const row = useRef<HTMLFieldSetElement>(null);
  const shown = topics.find(({ open }) => open)?.id;
  // An example opens its topic before its solution is there, and that may be taller than the last.
  const solvedWith = solution.document.view.unfolded;
  useEffect(() => {
    if (shown) reveal(row.current?.nextElementSibling);
    else if (solvedWith) row.current?.closest('.side')?.scrollTo(0, 0);
  }, [shown, solvedWith]);
  return (
    <>
      <fieldset ref={row} className="topics" aria-label="Topics">
        {topics.map(({ id, title, icon: Icon, description, panels, open, opening }) => (
          <button
            key={id}
            type="button"
            title={isPaused && !panels.length ? 'Not while you pivot by hand: it would tell the answer' : description}
            aria-expanded={open}
            disabled={panels.length === 0}
            onClick={() => refold(IDS, open ? [] : opening)}
          >
            <Icon aria-hidden />
            {title}
          </button>
        ))}
      </fieldset>
      {topics
        .filter(({ open }) => open)
        .map(({ id, title, panels }) => (
          <section key={id} className="topic opened stack" aria-label={title}>
            {/* A topic that a panel's id has opened stays open when that panel is folded. */}
            <Panels list={panels} solution={solution} onFold={() => refold([], [id])} />
          </section>
        ))}
    </>
  );
}
