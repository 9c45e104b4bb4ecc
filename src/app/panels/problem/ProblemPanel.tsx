import { lazy, type ReactElement, Suspense } from 'react';
import { Boundary } from '../../parts/controls/Boundary.tsx';
import type { Edit } from '../../parts/editor/Editor.tsx';
import { isOwnWork } from '../../state/captions.ts';
import { currentDocument, useDocument } from '../../state/history.ts';
import { useDerived, whenSolved } from '../../state/solution.ts';
import { editText } from '../../state/work.ts';
import { DefaultBounds } from './DefaultBounds.tsx';
import { Examples } from './Examples.tsx';
import { TextMessages } from './TextMessages.tsx';
import '../../parts/editor/editor.css';
import './problem.css';

const AsRead = lazy(() => import('./AsRead.tsx'));

const PATIENCE_MS = 2000;

// The editor is heavy, so it waits for the first picture, unless that takes long.
const Editor = lazy(async () => {
  await new Promise((resolve) => {
    setTimeout(resolve, useDerived.getState().busy ? PATIENCE_MS : 0);
    whenSolved(() => requestAnimationFrame(() => setTimeout(resolve)));
  });
  return import('../../parts/editor/Editor.tsx');
});

function type({ text, pasted, whole }: Edit): void {
  const { from, asRead } = currentDocument();
  editText(text, pasted ? undefined : 'typing', {
    from: whole ? null : from,
    asRead: pasted && asRead === 'closed' ? 'if-interpreted' : asRead,
    // Another problem has no use for the last one's basis, step or view.
    ...(pasted && whole && { step: 0, settings: { start: undefined }, scene: { facing: null, fitRegion: false } }),
  });
}

/** The problem's text with what belongs to it. Every tab that has a problem shows this. */
export function ProblemPanel(): ReactElement {
  const text = useDocument((document) => document.text);
  const source = useDerived((derived) => derived.source);
  // An example needs no checking, and the first screen stays plain.
  const checkable = useDocument(isOwnWork);
  const error = useDerived(({ textFailure }) => textFailure?.place ?? null);
  return (
    <>
      <Examples />
      <div className="editor">
        <Suspense fallback={<pre>{text.slice(0, 1000)}</pre>}>
          <Editor text={text} source={source} error={error} onEdit={type} />
        </Suspense>
      </div>
      <TextMessages />
      <DefaultBounds />
      {source && checkable && (
        <Boundary>
          <AsRead reading={source.reading} />
        </Boundary>
      )}
    </>
  );
}
