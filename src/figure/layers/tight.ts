import type { Step } from '../../simplex/step.ts';
import type { Label, Layer, Mark } from '../figure.ts';
import { NAMED } from '../labels/priorities.ts';
import { faceLabel, isAxis } from './names.ts';
import { areLinesDrawn, namedLine } from './planes.ts';
import type { Scenery } from './scenery.ts';

/** The names that matter at a step: what holds the point, what it lets go of and what it runs into. */
export function tightLayer(scenery: Scenery, step: Step): Layer {
  const { tight, next } = step;
  const { frame, halfSpaces } = scenery;
  const pivot = [next?.released, next?.blocker].filter((constraint) => typeof constraint === 'number');
  const marks = [...new Set([...pivot, ...tight])]
    .filter((constraint) => halfSpaces[constraint] && !isAxis(scenery, constraint))
    .flatMap((constraint): Mark[] => {
      const priority = pivot.includes(constraint) ? NAMED.pivot : NAMED.tight;
      if (frame.dimension === 3) return faceLabel(scenery, constraint, priority);
      return namedLine(scenery, constraint, priority).filter(({ kind }) => kind === 'label' || !areLinesDrawn(scenery));
    });
  return { id: 'tight', marks: [...marks, ...pointerTo(scenery, step)] };
}

/** Says where the walk is while that is out of view, as before it reaches a region that fills the frame. */
function pointerTo({ place, projection }: Scenery, { index, x, next }: Step): Label[] {
  if (!projection.sumOf) return [];
  const at = place(x);
  const coordinates = projection.axisNames.map((_, axis) => Number(at[axis].toPrecision(7)));
  const text = `step ${index} at (${coordinates.join(', ').replaceAll('-', '−')})`;
  return [
    {
      kind: 'label',
      style: 'pointer',
      at,
      until: next ? place(next.to) : undefined,
      text,
      ink: 'muted',
      priority: 4.2,
    },
  ];
}
