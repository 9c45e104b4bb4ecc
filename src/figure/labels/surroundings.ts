import type { Label, Layer, Line } from '../figure.ts';
import { sample } from '../geometry/sample.ts';
import { withinRect } from '../view/pixels.ts';
import { silhouetteOf } from '../view/silhouette.ts';
import type { View } from '../view/view.ts';
import { digestOf } from './digest.ts';
import type { SeenLine, Surroundings } from './spot.ts';
import { rectAlong } from './turned-rect.ts';

const LASTING = ['axes', 'region', 'outcome'];
/** Grid lines are fainter than this, and a label may cover them. */
const FAINT = 0.19;

export const labelsOf = (layers: readonly Layer[]): Label[] => layers.flatMap((layer) => digestOf(layer).labels);

export function surroundingsOf(layers: readonly Layer[], view: View): Surroundings {
  const [lasting, passing]: Line[][] = [[], []];
  for (const layer of layers.filter(({ id }) => id !== 'highlight')) {
    const { id } = layer;
    for (const line of digestOf(layer).lines) {
      if (id === 'axes' && (line.opacity ?? 1) < FAINT) continue;
      (LASTING.includes(id) || line.subject?.kind === 'constraint' ? lasting : passing).push(line);
    }
  }
  const region = layers.find(({ id }) => id === 'region');
  return {
    view,
    lasting: segmentsOf(lasting, view),
    passing: segmentsOf(passing, view),
    vertices: region ? digestOf(region).dots.map(view.project) : [],
    silhouette: silhouetteOf(region, view),
    labels: labelsOf(layers),
  };
}

function segmentsOf(lines: readonly Line[], { project, plot }: View): SeenLine[] {
  const segments: SeenLine[] = [];
  for (const { points, width, opacity = 1 } of lines) {
    // One without width keeps room for an arrow.
    const weight = width ? Math.min(6, ((width * opacity) / 1.3) ** 2) : 1;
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
