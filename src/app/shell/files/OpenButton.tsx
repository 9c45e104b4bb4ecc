import { FolderOpen } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { notify } from '../../state/page.ts';
import './files.css';

async function open(files: readonly File[]): Promise<void> {
  if (files.length > 1) notify({ tone: 'bad', message: `Drop one file at a time, not ${files.length}.` });
  else if (files.length) (await import('./open-file.ts')).openFile(files[0].name, files[0]);
}

/** Opens a file that is chosen, or dropped anywhere on the page. */
export function OpenButton(): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  const hovering = useFileDrop();
  return (
    <>
      <button type="button" className="button quiet" aria-label="Open" onClick={() => chooser.current?.click()}>
        <FolderOpen aria-hidden /> <span>Open</span>
      </button>
      <input
        ref={chooser}
        type="file"
        hidden
        onChange={({ target }) => {
          void open([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      {hovering && <div className="drop-target">Drop a problem: text, a solver’s file, a model or a spreadsheet</div>}
    </>
  );
}

function useFileDrop(): boolean {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') void open([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(type, onDrag, listening);
    return () => listening.abort();
  }, []);
  return hovering;
}
