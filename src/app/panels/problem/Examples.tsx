import { ChevronDown } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Popover } from '../../parts/controls/Popover.tsx';
import { captionOf } from '../../state/captions.ts';
import { useDocument } from '../../state/history.ts';
import { useDerived } from '../../state/solution.ts';

const Gallery = lazy(() => import('./Gallery.tsx'));

const TITLE_LETTERS = 60;
const HOW_TO_TYPE = 'Write max or min and the objective, then one constraint a line, with <=, >= or =.';
const HOW_TO_EDIT = 'Edit it here in its own format, or replace all of it with a problem that you type.';

/** The gallery's button, and the lesson of the example on show. */
export function Examples(): ReactElement {
  const shown = useDocument(captionOf);
  const title = useDerived(({ source }) => source?.reading.problem.title?.slice(0, TITLE_LETTERS));
  const isTyped = useDerived(({ source }) => (source?.reading.format ?? 'text') === 'text');
  const trigger = (
    <>
      Examples <ChevronDown aria-hidden />
    </>
  );
  return (
    <div className="examples">
      <h2>{shown?.title ?? title ?? 'Your problem'}</h2>
      <Popover trigger={trigger} label="Examples" className="button" side="left">
        {(close) => <Gallery shown={shown?.title} close={close} />}
      </Popover>
      {/* The space is kept, so that the editor doesn't jump at the first keystroke. */}
      <p className="hint" data-testid="lesson">
        {shown?.lesson ?? (isTyped ? HOW_TO_TYPE : HOW_TO_EDIT)}
      </p>
    </div>
  );
}
