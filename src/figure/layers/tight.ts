import type { Step } from '../../simplex/step.ts';
import type { Layer, Mark } from '../figure.ts';
import { NAMED } from '../labels/priorities.ts';
import { faceLabel, isAxis } from './names.ts';
import { areLinesDrawn, namedLine } from './planes.ts';
import type { Scenery } from './scenery.ts';

/** The names that matter at a step: what holds the point, what it lets go of and what it runs into. */
export function tightLayer(scenery: Scenery, { tight, next }: Step): Layer {
  const { frame, halfSpaces } = scenery;
  const pivot = [next?.released, next?.blocker].filter((constraint) => typeof constraint === 'number');
  const marks = [...new Set([...pivot, ...tight])]
    .filter((constraint) => halfSpaces[constraint] && !isAxis(scenery, constraint))
    .flatMap((constraint): Mark[] => {
      const priority = pivot.includes(constraint) ? NAMED.pivot : NAMED.tight;
      if (frame.dimension === 3) return faceLabel(scenery, constraint, priority);
      return namedLine(scenery, constraint, priority).filter(({ kind }) => kind === 'label' || !areLinesDrawn(scenery));
    });
  return { id: 'tight', marks };
}
