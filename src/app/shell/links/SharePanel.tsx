import { type ReactElement, useEffect, useId, useState } from 'react';
import { linkTo } from '../../state/document/fragment.ts';
import { currentDocument } from '../../state/history.ts';
import { notify } from '../../state/page.ts';
import './share.css';

// Mail programs and chats start to cut links at about this length.
const SAFE_LENGTH = 8000;

const OWN_COMPUTER = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1\]|(.+\.)?localhost)$/;

export default function SharePanel(): ReactElement {
  const [link, setLink] = useState('');
  useEffect(() => void linkTo(currentDocument()).then(setLink), []);
  const source = link.replace('#', '?embed#').replaceAll('&', '&amp;');
  return (
    <div className="share stack">
      {OWN_COMPUTER.test(location.hostname) && <FileInstead />}
      {link && (
        <>
          <Copyable label="Link" hint="It holds the problem and all that you see. Nothing is uploaded." value={link} />
          <Copyable
            label="Embed code"
            hint="The picture and the player alone, for a course page."
            value={`<iframe src="${source}" width="800" height="600" title="Pivotwalk"></iframe>`}
          />
        </>
      )}
      {link.length > SAFE_LENGTH && (
        <p className="callout">
          This link has {link.length.toLocaleString('en')} characters, and some programs will cut it short. A file
          travels better: Export ▸ Interactive figure.
        </p>
      )}
    </div>
  );
}

function FileInstead(): ReactElement {
  const save = async (): Promise<void> => {
    try {
      const [caveat] = await (await import('../export/exports.ts')).saveStandalone();
      if (caveat) notify({ tone: 'plain', message: caveat });
    } catch (error) {
      notify({ tone: 'bad', message: `The file was not saved. ${error instanceof Error ? error.message : error}` });
    }
  };
  return (
    <div className="callout stack">
      <p>
        This copy runs on your own computer, so its links open nowhere else, though the part from # on fits any other
        copy. Send one HTML file instead: it holds the picture, the player and the algebra.
      </p>
      <div className="cluster">
        <button type="button" className="button primary" onClick={save}>
          Save an interactive figure
        </button>
      </div>
    </div>
  );
}

function Copyable({ label, hint, value }: { label: string; hint: string; value: string }): ReactElement {
  const id = useId();
  const [copied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      notify({ tone: 'bad', message: 'The browser refused to copy. Select the text and copy it yourself.' });
    }
  };
  return (
    <div className="copyable">
      <label htmlFor={id}>{label}</label>
      <input id={id} type="text" readOnly value={value} onFocus={({ target }) => target.select()} />
      <button type="button" className="button" onClick={copy} aria-live="polite">
        {copied ? 'Copied' : 'Copy'}
      </button>
      <p className="hint">{hint}</p>
    </div>
  );
}
