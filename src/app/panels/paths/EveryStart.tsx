import { proxy } from 'comlink';
import { type ReactElement, useCallback, useMemo } from 'react';
import type { EveryStart as Starts } from '../../../analysis/paths/every-start.ts';
import { improvingEdges } from '../../../analysis/paths/improving.ts';
import {
  fromVertexPhrase,
  phaseOneCaveat,
  pivotsLeftText,
  takesAllEdges,
  treeCaveat,
  treeNote,
  worstStartPhrase,
} from '../../../explain/paths.ts';
import type { Scenery } from '../../../figure/layers/scenery.ts';
import { VERTICES_NUMBERED } from '../../../figure/paths/arrows.ts';
import { type Tree, treeMarks } from '../../../figure/paths/tree.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { Words } from '../../parts/typeset/Words.tsx';
import { Pending } from './Pending.tsx';
import { StartPicker } from './StartPicker.tsx';
import { type Job, startVertex, useWork, type ViewProps, walkFrom } from './shared.ts';
import { useVertices } from './use-vertices.ts';

/** The rule as a tree that flows into the optimum. */
export function EveryStart(view: ViewProps): ReactElement {
  const { solution, walk, polyhedron } = view;
  const { problem, document } = solution;
  const { rule, ties, method, seed, maxPivots } = document.settings;
  const { ink } = lookOf(rule, document.formulas);
  const work = useWork(
    useCallback<Job<Starts | null>>(
      // One worker, since each start's walk builds on those above it.
      (pool, onShare) =>
        pool.run((worker) =>
          worker.starts(problem, polyhedron, { rule, ties, method, seed, maxPivots }, proxy(onShare)),
        ),
      [problem, polyhedron, rule, ties, method, seed, maxPivots],
    ),
  );
  const starts = work.value;
  const tree = useMemo(
    (): Tree | null =>
      starts && {
        starts,
        ink,
        counts: starts.vertices.map(pivotsLeftText),
        choices: takesAllEdges(starts) ? improvingEdges(problem, polyhedron) : null,
      },
    [starts, ink, problem, polyhedron],
  );
  const pointed = useVertices(
    view,
    useCallback((scenery: Scenery) => (tree ? treeMarks(scenery, tree) : []), [tree]),
  );
  const current = useMemo(() => startVertex({ walk, polyhedron }), [walk, polyhedron]);
  if (!starts || !tree) return <Pending work={work} />;
  const { vertices, worst } = starts;
  const left = vertices.map(({ mean, pivots }) => mean?.value ?? pivots);
  return (
    <>
      <p className="fact" data-testid="worst-start">
        <Words phrase={worstStartPhrase(starts, polyhedron)} />{' '}
        <button type="button" className="link" onClick={() => walkFrom(view, worst[0])}>
          Walk from there
        </button>
      </p>
      <StartPicker
        {...view}
        order={[...worst, ...[...left.keys()].sort((a, b) => left[b] - left[a])]}
        countOf={(vertex) => `${tree.counts[vertex]} left`}
        current={current}
      />
      <p className="hint" data-testid="tree-note">
        {treeNote(starts)} {phaseOneCaveat(walk)} {treeCaveat(walk.options)}
      </p>
      <p className="hint pointed" data-testid="pointed" data-passing>
        {pointed === null ? (
          `${vertices.length > VERTICES_NUMBERED ? 'Point at a vertex for its number, or click it' : 'Click a vertex'} to walk from there.`
        ) : (
          <Words phrase={fromVertexPhrase(starts, polyhedron, pointed)} />
        )}
      </p>
    </>
  );
}
