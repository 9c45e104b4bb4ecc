import type { Label, Layer, Line } from '../figure.ts';
import { sample } from '../geometry/sample.ts';
import { withinRect } from '../view/pixels.ts';
import { silhouetteOf } from '../view/silhouette.ts';
import type { View } from '../view/view.ts';
import type { SeenLine, Surroundings } from './spot.ts';
import { rectAlong } from './turned-rect.ts';

// Beyond these the picture is too dense for any label to keep clear, so a sample will do.
const LINES_HEEDED = 200;
const VERTICES_HEEDED = 500;

const LASTING = ['axes', 'region', 'outcome'];
/** Grid lines are fainter than this, and a label may cover them. */
const FAINT = 0.19;

export const labelsOf = (layers: readonly Layer[]): Label[] =>
  layers.flatMap(({ marks }) => marks.filter((mark) => mark.kind === 'label'));

export function surroundingsOf(layers: readonly Layer[], view: View): Surroundings {
  const [lasting, passing]: Line[][] = [[], []];
  for (const { id, marks } of layers) {
    if (id === 'highlight') continue;
    const lines = marks.filter((mark) => mark.kind === 'line');
    for (const line of sample(lines, LINES_HEEDED)) {
      if (id === 'axes' && (line.opacity ?? 1) < FAINT) continue;
      (LASTING.includes(id) || line.subject?.kind === 'constraint' ? lasting : passing).push(line);
    }
  }
  const region = layers.find(({ id }) => id === 'region');
  const dots = region?.marks.filter((mark) => mark.kind === 'dot') ?? [];
  return {
    view,
    lasting: segmentsOf(lasting, view),
    passing: segmentsOf(passing, view),
    vertices: sample(dots, VERTICES_HEEDED).map(({ at }) => view.project(at)),
    silhouette: silhouetteOf(region, view),
    labels: labelsOf(layers),
  };
}

function segmentsOf(lines: readonly Line[], { project, plot }: View): SeenLine[] {
  const segments: SeenLine[] = [];
  for (const { points, width, opacity = 1 } of lines) {
    // One without width keeps room for an arrow.
    const weight = width ? Math.min(3, (width * opacity) / 1.3) : 1;
    const pixels = sample(points, 24).map(project);
    for (let i = 1; i < pixels.length; i++) {
      const seen = withinRect([pixels[i - 1], pixels[i]], plot);
      if (seen.length < 2) continue;
      const { centre, width: length, along } = rectAlong(seen);
      segments.push({ centre, width: length, height: 0, along, weight });
    }
  }
  return segments;
}
