import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { plainText } from '../../../explain/phrase.ts';
import { statementOf } from '../../../explain/statement.ts';
import { Scroller } from '../../parts/controls/Scroller.tsx';
import { Decimals } from '../../parts/typeset/Num.tsx';
import { Words } from '../../parts/typeset/Words.tsx';
import { captionOf } from '../../state/captions.ts';
import type { PanelProps } from '../../state/solution.ts';
import './statement.css';

// In letters. A longer statement is set smaller, so that it leaves the picture its room.
const LONG = 180;

/** The problem, typeset for an audience. */
export default function Statement({ solution }: PanelProps): ReactElement {
  const { problem } = solution.reading;
  const title = captionOf(solution.document)?.title ?? problem.title;
  const lines = statementOf(problem, /\d\.\d/.test(solution.document.text));
  const box = useRef<HTMLDivElement>(null);
  const height = useRef(0);
  const isDragged = solution.document.scene.frame !== null;
  // A line that came and went during a drag would shake the picture under the pointer.
  useLayoutEffect(() => {
    if (!box.current) return;
    box.current.style.minHeight = isDragged ? `${height.current}px` : '';
    height.current = box.current.offsetHeight;
  });
  return (
    <div
      ref={box}
      className="statement"
      data-long={lines.map((line) => plainText(line)).join().length > LONG || undefined}
    >
      <Scroller label="Problem">
        {title && <h2>{title}</h2>}
        <Decimals value={false}>
          <ul>
            {lines.map((line, i) => (
              <li key={i}>
                <Words phrase={line} />
              </li>
            ))}
          </ul>
        </Decimals>
      </Scroller>
    </div>
  );
}
