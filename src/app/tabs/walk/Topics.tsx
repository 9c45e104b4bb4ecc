import type { ReactElement } from 'react';
import { useDocument } from '../../state/history.ts';
import type { PanelProps } from '../../state/solution.ts';
import { refold } from '../../state/work.ts';
import { offered, Panels } from '../Panels.tsx';
import { TOPICS } from './panels.ts';
import './topics.css';

const IDS = TOPICS.flatMap(({ id, panels }) => [id, ...panels.map((panel) => panel.id)]);

/** A click opens one topic and closes the rest. A link may name panels of several, and then shows them all. */
export function Topics({ solution }: PanelProps): ReactElement {
  const unfolded = useDocument(({ view }) => view.unfolded);
  const topics = TOPICS.map((topic) => {
    const panels = offered(topic.panels, solution);
    const open = panels.length > 0 && [topic, ...panels].some(({ id }) => unfolded.includes(id));
    return { ...topic, panels, open };
  });
  return (
    <>
      <fieldset className="topics" aria-label="Topics">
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
