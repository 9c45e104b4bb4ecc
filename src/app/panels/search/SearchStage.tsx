import { Play, Square } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { visitSentence } from '../../../explain/search.ts';
import { MOST_IN_RING } from '../../../figure/whole-walk.ts';
import { findRule } from '../../../simplex/rules/list.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { Segments } from '../../parts/controls/Choice.tsx';
import { MORPH_MS } from '../../parts/preview/use-morph.ts';
import { WalkPicture } from '../../parts/preview/WalkPicture.tsx';
import { MOST_SEED } from '../../state/document/search.ts';
import { adjust, useDocument } from '../../state/history.ts';
import { type Opening, type Preview, usePreview } from '../../state/preview.ts';
import { ask } from './SearchSettings.tsx';
import type { Search } from './use-search.ts';
import './search.css';

const PICTURES = [
  { name: 'ring', title: 'Vertices in a ring' },
  { name: 'projection', title: 'Projection' },
] as const;

/** The search outruns the picture, which takes the newest problem each time that it has finished with one. */
function useFollowing({ shown, running, request: { rule } }: Search): Preview {
  const wanted = useMemo(() => (shown === null ? null : { text: shown, settings: { rule } }), [shown, rule]);
  const [held, setHeld] = useState<Opening | null>(wanted);
  const preview = usePreview(running ? held : wanted);
  const drawnAt = useRef(0);
  const { busy } = preview;
  useEffect(() => {
    if (!busy) drawnAt.current = performance.now();
  }, [busy]);
  useEffect(() => {
    if (!running || !held || (!busy && performance.now() - drawnAt.current > MORPH_MS)) setHeld(wanted);
  }, [running, held, busy, wanted]);
  return preview;
}

export function SearchStage({ search }: { search: Search }): ReactElement {
  const { request, running, failure, start, stop } = search;
  const { found, picture } = useDocument((document) => document.search);
  const { ink } = lookOf(
    request.rule,
    useDocument(({ formulas }) => formulas),
  );
  const preview = useFollowing(search);
  const solution = preview.staging?.solution;
  const vertices =
    solution?.enumeration.status === 'enumerated' ? solution.enumeration.polyhedron.vertices.length : null;
  const isSolid = (solution?.problem.variables.length ?? 0) <= 3;
  const tools = !isSolid && vertices !== null && vertices <= MOST_IN_RING && (
    <Segments
      label="Picture"
      options={PICTURES}
      value={picture}
      onChange={(name) => adjust({ search: { picture: name } })}
    />
  );
  return (
    <>
      <div className="headline" data-passing={running || undefined}>
        <h2>
          {running ? 'Searching for a worst case' : found ? 'The worst case found' : 'Find a worst case'} for{' '}
          {findRule(request.rule).title}
        </h2>
        <p data-testid="search-picture">
          {solution?.walk
            ? visitSentence(
                running ? 'On this polyhedron' : found ? 'Here' : 'On this random polyhedron',
                solution.walk.pivots,
                vertices,
              )
            : '…'}
        </p>
      </div>
      {failure ? (
        <p className="callout bad search-failure" role="alert">
          {failure.message}
        </p>
      ) : (
        <WalkPicture
          preview={preview}
          ink={ink}
          ring={!isSolid && picture === 'ring'}
          tools={tools}
          passing={running}
        />
      )}
      <div
        className="search-bar"
        data-testid="search"
        data-state={running ? 'running' : found ? 'stopped' : 'fresh'}
        aria-busy={running}
      >
        {found?.finished ? (
          <button type="button" className="button" onClick={() => ask({ seed: (request.seed + 1) % MOST_SEED })}>
            Start afresh with the next seed
          </button>
        ) : (
          <button
            type="button"
            className="button primary"
            disabled={failure !== null}
            data-passing={running || undefined}
            onClick={running ? stop : start}
          >
            {running ? <Square aria-hidden /> : <Play aria-hidden />}
            {running ? 'Stop' : found ? 'Search on' : 'Search'}
          </button>
        )}
      </div>
    </>
  );
}
