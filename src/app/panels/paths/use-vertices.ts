import { useMemo, useState } from 'react';
import type { Mark } from '../../../figure/figure.ts';
import type { Scenery } from '../../../figure/layers/scenery.ts';
import { walkBand } from '../../../figure/paths/tree.ts';
import type { Pointed } from '../../../scene/Stage.tsx';
import { lookOf } from '../../../staging/rule-look.ts';
import { type Overlay, useOverlay } from '../../parts/stage/overlays.tsx';
import { onceAScenery, useHiddenLayers, type ViewProps, walkFrom } from './shared.ts';

const vertexOf = (pointed: Pointed | null): number | null =>
  pointed?.subject?.kind === 'vertex' ? pointed.subject.vertex : null;

/**
 * Shows marks, which the caller memoizes, on the region with neutral faces. A click on a vertex walks from there.
 * Returns the vertex under the pointer.
 */
export function useVertices(
  { solution, walk, polyhedron }: ViewProps,
  marks: (scenery: Scenery) => readonly Mark[],
): number | null {
  const [pointed, setPointed] = useState<number | null>(null);
  const hidden = useHiddenLayers();
  const overlay = useMemo((): Overlay => {
    const own = onceAScenery(marks);
    const { ink } = lookOf(walk.options.rule, solution.document.formulas);
    return {
      solution,
      hides: hidden,
      isGrey: true,
      marks: (scenery, step) => [
        ...walkBand(
          scenery,
          solution.trail.filter((point) => point.step <= (step?.index ?? 0)),
          ink,
        ),
        ...own(scenery),
      ],
      onHover: (now) => setPointed(vertexOf(now)),
      onTap(now): void {
        const vertex = vertexOf(now);
        if (vertex !== null) walkFrom({ solution, walk, polyhedron }, vertex);
      },
    };
  }, [solution, walk, polyhedron, marks, hidden]);
  useOverlay('all paths', overlay);
  return pointed !== null && pointed < polyhedron.vertices.length ? pointed : null;
}
