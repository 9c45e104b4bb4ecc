import { Box, SlidersHorizontal } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Boundary } from '../parts/controls/Boundary.tsx';
import { useDocument } from '../state/history.ts';
import { refold } from '../state/work.ts';
import { reveal } from './reveal.ts';

const PANELS = [
  {
    id: 'solver',
    title: 'Method',
    description: 'Primal or dual, phase I, ties and the engine',
    Icon: SlidersHorizontal,
    Panel: lazy(() => import('../panels/settings/SolverSettings.tsx')),
  },
  {
    id: 'families',
    title: 'Worst cases',
    description: 'Klee–Minty and the other families, at any size',
    Icon: Box,
    Panel: lazy(() => import('../panels/families/FamilyPanel.tsx')),
  },
];

const IDS = PANELS.map(({ id }) => id);

/** Under the problem. These need no solution, so they are there while the text can't be read. */
export function SetUp(): ReactElement {
  const unfolded = useDocument(({ view }) => view.unfolded);
  return (
    <>
      <div className="set-up">
        {PANELS.map(({ id, title, description, Icon }) => (
          <button
            key={id}
            type="button"
            className="button"
            title={description}
            aria-expanded={unfolded.includes(id)}
            onClick={() => refold(IDS, unfolded.includes(id) ? [] : [id])}
          >
            <Icon aria-hidden />
            {title}
          </button>
        ))}
      </div>
      {PANELS.filter(({ id }) => unfolded.includes(id)).map(({ id, title, Panel }) => (
        <section key={id} ref={reveal} className="opened stack" aria-label={`${title}: settings`}>
          <Boundary>
            <Panel />
          </Boundary>
        </section>
      ))}
    </>
  );
}
