import { type ReactElement, useContext, useEffect, useState } from 'react';
import { hasIntegers } from '../../../problem/problem.ts';
import { SIDES } from '../../../staging/draw.ts';
import { IntegerField } from '../../parts/controls/IntegerField.tsx';
import { ShownPicture } from '../../parts/stage/picture.ts';
import { useDerived } from '../../state/solution.ts';
import { type Export, PICTURE_EXPORTS, PROBLEM_EXPORTS, SOLUTION_EXPORTS, STANDALONE } from './exports.ts';

const PATIENCE_MS = 600;

export default function ExportPanel(): ReactElement {
  const [width, setWidth] = useState(1600);
  const [height, setHeight] = useState(1400);
  const [working, setWorking] = useState<{ share?: number; work: AbortController } | null>(null);
  const picture = useContext(ShownPicture);
  const [refusal, setRefusal] = useState<string | null>(null);
  const [caveats, setCaveats] = useState<readonly string[]>([]);

  const relaxed = useDerived(({ solution }) => solution && hasIntegers(solution.problem));

  const run = async ({ title, save }: Export): Promise<void> => {
    setRefusal(null);
    setCaveats([]);
    const work = new AbortController();
    const onProgress = (share: number): void => setWorking({ share, work });
    const timer = setTimeout(() => setWorking((old) => old ?? { work }), PATIENCE_MS);
    try {
      setCaveats((await save({ width, height, picture: picture.current, onProgress, signal: work.signal })) ?? []);
    } catch (error) {
      if (!work.signal.aborted) setRefusal(`${title} was not saved. ${error instanceof Error ? error.message : error}`);
    } finally {
      clearTimeout(timer);
      setWorking((old) => (old?.work === work ? null : old));
    }
  };
  // Closing the menu would hide the only way to stop it.
  const work = working?.work;
  useEffect(() => () => work?.abort(), [work]);
  const buttons = (exports: readonly Export[]): ReactElement => (
    <div className="cluster">
      {exports.map((one) => (
        <button
          key={one.title}
          type="button"
          className="button"
          disabled={working !== null && one.title === 'Video'}
          onClick={() => run(one)}
        >
          {one.title}
        </button>
      ))}
    </div>
  );

  return (
    <div className="stack" style={{ width: 'min(25rem, 100vw - 4rem)' }}>
      <h2>For a course page or an e-mail</h2>
      {buttons([STANDALONE])}
      <p className="hint">One HTML file with the picture, the player and the algebra. It needs no network.</p>
      <h2>The picture</h2>
      <IntegerField label="Width" value={width} {...SIDES} onChange={setWidth} />
      <IntegerField label="Height" value={height} {...SIDES} onChange={setHeight} />
      {buttons(PICTURE_EXPORTS)}
      <h2>The worked solution</h2>
      {buttons(SOLUTION_EXPORTS)}
      {relaxed && <p className="hint">JSON holds the walk on the relaxation, and .ext and STL hold its region.</p>}
      <h2>The problem</h2>
      {buttons(PROBLEM_EXPORTS)}
      {working && (
        <div className="cluster">
          <progress
            aria-label={working.share === undefined ? 'Writing' : 'Filming'}
            value={working.share}
            style={{ flex: 1 }}
          />
          <button type="button" className="button" onClick={() => working.work.abort()}>
            Cancel
          </button>
        </div>
      )}
      {caveats.map((caveat) => (
        <p key={caveat} className="callout" role="status">
          {caveat}
        </p>
      ))}
      {refusal && (
        <p className="callout bad" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}
