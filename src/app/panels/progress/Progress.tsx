import { type ReactElement, useEffect, useState } from 'react';
import { counted } from '../../../explain/phrase.ts';
import type { OnProgress } from '../../../simplex/options.ts';
import { useDocument } from '../../state/history.ts';
import { cancelSolve } from '../../state/pipeline.ts';
import { stepIndexOf } from '../../state/player.ts';
import { cancelReplay } from '../../state/replayer.ts';
import { useDerived } from '../../state/solution.ts';
import './progress.css';

const PATIENCE_MS = 600;

const howFar = ({ pivots, phase, setUp }: Parameters<OnProgress>[0]): string =>
  setUp
    ? `the first tableau, ${setUp.done} of ${counted(setUp.total, 'exchange')}`
    : `${counted(pivots, 'pivot')}, phase ${phase === 1 ? 'I' : 'II'}`;

/** What the picture is waiting for: a solve, or a step of a heavy walk. */
export function Progress(): ReactElement | null {
  const busy = useDerived((state) => state.busy);
  const progress = useDerived((state) => state.progress);
  const replayed = useDerived((state) => state.replayed);
  const pivots = useDerived(({ solution }) => (solution?.isHeavy ? solution.walk?.pivots : undefined));
  const wanted = useDocument((document) =>
    pivots !== undefined && document.view.tab === 'walk' ? stepIndexOf(document, pivots) : null,
  );
  if (busy) return <Waiting words={`Solving…${progress ? ` ${howFar(progress)}` : ''}`} onCancel={cancelSolve} />;
  if (wanted === null || wanted === replayed) return null;
  return <Waiting key={replayed} words={`Replaying step ${wanted.toLocaleString('en')}…`} onCancel={cancelReplay} />;
}

/** Shown only once the wait is long enough to notice. Until then it costs the page no layout. */
function Waiting({ words, onCancel }: { words: string; onCancel: () => void }): ReactElement {
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLong(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isLong) return <div data-testid="progress" hidden />;
  return (
    <div className="progress callout" data-testid="progress">
      <span>{words}</span>
      <button type="button" className="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
