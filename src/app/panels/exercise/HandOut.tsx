import { type ReactElement, useEffect, useId, useState } from 'react';
import type { Failure } from '../../../problem/failure.ts';
import { download } from '../../parts/controls/download.ts';
import { type Document, FIRST_DOCUMENT, patched } from '../../state/document/document.ts';
import { linkTo } from '../../state/document/fragment.ts';
import { PRACTICE_START } from '../../state/document/practice.ts';
import { solveOptionsFor } from '../../state/engine-choice.ts';
import { currentDocument, useDocument } from '../../state/history.ts';
import { notify } from '../../state/page.ts';
import { isCurrent, type PanelProps } from '../../state/solution.ts';
import { spawnWriteWorker } from '../../state/workers/spawn-write.ts';
import { useClient } from '../../state/workers/use-computed.ts';
import type { Markup, WriteWorker } from '../../state/workers/write.worker.ts';
import './exercise.css';

interface SheetFormat {
  readonly title: string;
  readonly file: string;
  readonly type: string;
  readonly markup: Markup;
}

const FORMATS: readonly SheetFormat[] = [
  { title: 'HTML', file: 'exercise.html', type: 'text/html', markup: 'html' },
  { title: 'LaTeX', file: 'exercise.tex', type: 'text/plain', markup: 'latex' },
  { title: 'Markdown', file: 'exercise.md', type: 'text/markdown', markup: 'markdown' },
];

/** At the first question, with the lecturer's problem and settings but not the request, which names the kind. */
const forStudents = (document: Document): Document =>
  patched(document, {
    settings: { byHand: PRACTICE_START, engine: 'exact', presolve: false },
    view: { unfolded: ['hand'] },
  });

const complain = ({ message }: Failure): void => notify({ tone: 'bad', message });

/** The problem on show, generated or not, as a link that opens in practice and as a sheet with its solution. */
export function HandOut({ solution }: PanelProps): ReactElement | null {
  const id = useId();
  const client = useClient<WriteWorker>(spawnWriteWorker);
  const [link, setLink] = useState('');
  const algebra = useDocument((document) => document.algebra);
  const fills = useDocument(({ practice }) => practice.fills);
  useEffect(() => {
    let isWanted = true;
    const { text, from, caption, settings } = solution.document;
    const document = patched(FIRST_DOCUMENT, { text, from, caption, settings, algebra, practice: { fills } });
    void linkTo(forStudents(document)).then((made) => isWanted && setLink(made));
    return () => {
      isWanted = false;
    };
  }, [solution, algebra, fills]);
  if (!solution.problem.objective) return null;

  const save = ({ file, type, markup }: SheetFormat): void => {
    if (!isCurrent(solution)) {
      notify({ tone: 'bad', message: 'The text has an error, or is still being solved.' });
      return;
    }
    const whole = solution.whole ?? solution;
    const { settings, algebra, scene } = currentDocument();
    const options = { ...solveOptionsFor(whole.problem, settings), byHand: undefined };
    client.run(async (worker) => {
      const sheet = await worker.exercise(markup, whole, { algebra, scene }, options);
      if (sheet.ok) download(file, sheet.value, type);
      else complain(sheet.failure);
    }, complain);
  };
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(link).then(
      () => notify({ tone: 'good', message: 'The link for students is copied.' }),
      () => notify({ tone: 'bad', message: 'The browser refused to copy. Select the link and copy it yourself.' }),
    );
  return (
    <>
      <p className="hint">Hand out the problem on show, in the notation and with the method that you have chosen.</p>
      <div className="field">
        <label htmlFor={id}>Practice link</label>
        <span className="cluster practice-link">
          <input id={id} type="text" readOnly value={link} onFocus={({ target }) => target.select()} />
          <button type="button" className="button" onClick={copy}>
            Copy
          </button>
        </span>
      </div>
      <fieldset className="cluster sheet-formats">
        <legend className="fact">A sheet with its solution</legend>
        {FORMATS.map((format) => (
          <button key={format.title} type="button" className="button" onClick={() => save(format)}>
            {format.title}
          </button>
        ))}
      </fieldset>
    </>
  );
}
