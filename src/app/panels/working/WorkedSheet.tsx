import { Printer, X } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useMemo, useRef } from 'react';
import { createPortal } from 'react-dom';
import { entryCount } from '../../../explain/worked/solution.ts';
import { STYLE } from '../../../explain/worked/style.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { Checkbox } from '../../parts/controls/Checkbox.tsx';
import { branching } from '../../state/branching.ts';
import { adjust, useDocument } from '../../state/history.ts';
import type { PanelProps } from '../../state/solution.ts';
import { spawnWriteWorker } from '../../state/workers/spawn-write.ts';
import { type Compute, useComputed } from '../../state/workers/use-computed.ts';
import type { WriteWorker } from '../../state/workers/write.worker.ts';

/** A browser takes seconds to lay out more. */
const MOST_ENTRIES = 20_000;

/** The worked solution over the whole window. While it is open, it is all that prints. */
export function WorkedSheet({ solution, onClose }: PanelProps & { onClose: () => void }): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const matrices = useDocument(({ algebra }) => algebra.matrices);
  useLayoutEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);
  const { walk } = solution;
  return createPortal(
    <dialog ref={dialog} className="sheet" aria-label="Worked solution" onClose={onClose} data-scrolls>
      <header className="cluster">
        <button type="button" className="button primary" onClick={() => window.print()}>
          <Printer aria-hidden /> Print, or save as PDF
        </button>
        <Checkbox checked={matrices} onChange={(checked) => adjust({ algebra: { matrices: checked } })}>
          With matrices
        </Checkbox>
        <button type="button" className="button" onClick={() => dialog.current?.close()}>
          <X aria-hidden /> Close
        </button>
      </header>
      {walk && entryCount(walk) <= MOST_ENTRIES ? (
        <Pages solution={solution} walk={walk} />
      ) : (
        <p className="callout">
          This solution is too long to show here: its tableaus have more than {MOST_ENTRIES.toLocaleString('en')}{' '}
          entries. Export saves longer ones as files.
        </p>
      )}
    </dialog>,
    document.body,
  );
}

function Pages({ solution, walk }: PanelProps & { walk: Walk }): ReactElement {
  const algebra = useDocument((document) => document.algebra);
  const scene = useDocument((document) => document.scene);
  const maxNodes = useDocument(({ integers }) => integers.maxNodes);
  const tree = useComputed(useMemo(() => branching(walk, maxNodes), [walk, maxNodes]));
  const write = useMemo<Compute<string, WriteWorker> | null>(
    () =>
      tree?.ok ? (worker) => worker.worked('article', { ...solution, walk }, { algebra, scene }, tree.value) : null,
    [solution, walk, algebra, scene, tree],
  );
  const written = useComputed(write, spawnWriteWorker);
  const article = tree?.ok ? written : tree;
  if (!article) return <p className="callout">Working it out…</p>;
  if (!article.ok) return <p className="callout bad">{article.failure.message}</p>;
  // The same markup as the HTML file, whose writer escapes all text.
  return (
    <>
      <style>{STYLE}</style>
      <div dangerouslySetInnerHTML={{ __html: article.value }} />
    </>
  );
}
