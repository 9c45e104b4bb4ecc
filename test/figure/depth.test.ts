import { describe, expect, test } from 'vitest';
import { between, centroid, moved } from '../../src/figure/geometry/points.ts';
import { FIXED_COLOURS } from '../../src/figure/inks.ts';
import { regionLayer } from '../../src/figure/layers/region.ts';
import { ON_PAPER } from '../../src/figure/paper.ts';
import { flatten } from '../../src/figure/vector/flatten.ts';
import { toSvg } from '../../src/figure/vector/svg.ts';
import { toTikz } from '../../src/figure/vector/tikz.ts';
import { followingAngles } from '../../src/figure/view/follow.ts';
import { coatOf } from '../../src/figure/view/light.ts';
import { released } from '../../src/figure/view/moves.ts';
import { pick } from '../../src/figure/view/pick.ts';
import { pixelDistance } from '../../src/figure/view/pixels.ts';
import { cameraFor } from '../../src/figure/view/shots.ts';
import { HOME, holds, isMarkHidden, viewOf } from '../../src/figure/view/view.ts';
import { FIRST_EXAMPLE, GALLERY } from '../../src/problem/gallery.ts';
import { drawingAt, panesAt } from '../../src/staging/drawing.ts';
import { stagedOf } from '../../src/staging/staged.ts';
import { isBehindSolid, seededSolid, solvedFor } from './support.ts';

const SHEET = { left: 0, top: 0, width: 730, height: 740 };
const CUBE = 'max x + y + z\nx <= 1\ny <= 1\nz <= 1';

function shown(source, perspective, camera = null) {
  const { scenery } = stagedOf(solvedFor(source), { perspective });
  return { scenery, view: viewOf(scenery.frame, camera, SHEET, 1), region: regionLayer(scenery) };
}

describe.each([false, true])('with perspective %s', (perspective) => {
  const scenes = Array.from({ length: 12 }, (_, seed) =>
    shown(seededSolid(seed), perspective, { ...HOME, azimuth: seed + 0.3, elevation: 0.1 * seed - 0.45 }),
  );

  test('an edge is dashed exactly where the solid stands before it', () => {
    for (const { scenery, view, region } of scenes)
      for (const edge of region.marks.filter(({ kind }) => kind === 'line')) {
        const [shape] = flatten([{ id: 'edge', marks: [edge] }], view);
        if (shape) expect(Boolean(shape.dash)).toBe(isBehindSolid(scenery, view, centroid(edge.points)));
      }
  });

  test('the pointer picks the face in front', () => {
    for (const { scenery, view, region } of scenes) {
      const faces = region.marks.filter(({ kind }) => kind === 'polygon');
      for (const { points, subject } of faces) {
        const at = view.project(centroid(points));
        if (holds(SHEET, at) && !isBehindSolid(scenery, view, centroid(points)))
          expect(pick([{ id: 'faces', marks: faces }], view, at, 0)).toEqual(subject);
      }
    }
  });

  test('a dragged point stays under the pointer', () => {
    const { view } = scenes[1];
    expect(pixelDistance(view.project(view.unproject([100, 650], [1, 2, 3])), [100, 650])).toBeLessThan(1e-6);
  });

  test('the opening view holds every vertex', () => {
    for (let seed = 0; seed < 12; seed++) {
      const { scenery, view } = shown(seededSolid(seed), perspective);
      expect(scenery.vertices.filter((at) => !holds(SHEET, view.project(at)))).toEqual([]);
    }
  });
});

test('under perspective the nearer of two equal edges is longer, and a face along the line of sight is hidden', () => {
  const along = { ...HOME, azimuth: 0, elevation: 0 };
  const [flat, deep] = [false, true].map((perspective) => shown(CUBE, perspective, along));
  const height = ({ view }, x) => pixelDistance(view.project([x, 0, 0]), view.project([x, 0, 1]));
  expect(height(flat, 1)).toBeCloseTo(height(flat, 0));
  expect(height(deep, 1)).toBeGreaterThan(1.2 * height(deep, 0));
  const hidden = ({ view, region }) =>
    region.marks.filter((mark) => mark.kind === 'polygon' && isMarkHidden(view, mark));
  expect([hidden(flat).length, hidden(deep).length]).toEqual([1, 5]);
});

test('a line that passes the eye is cut off there, and keeps its direction', () => {
  const { view } = shown(CUBE, true);
  const [from, to] = [[0.5, 0.2, 0.5], view.world.outOf(moved([0.3, 0.3, 0], view.towardsViewer, 50))];
  const [{ points }] = flatten(
    [{ id: 'line', marks: [{ kind: 'line', points: [from, to], ink: 'ink', width: 1 }] }],
    view,
  );
  const angle = (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]);
  expect(angle(points[0], points[1])).toBeCloseTo(angle(view.project(from), view.project(between(from, to, 0.01))));
});

test('the light moves with the camera, and gives a cube’s three faces three tones', () => {
  const tones = (azimuth, normals) => {
    const { view } = shown(CUBE, false, { ...HOME, azimuth });
    return normals
      .map((normal) => coatOf(view, normal))
      .map(({ ink, opacity }) => (ink === 'light' ? opacity : -opacity));
  };
  const [top, left, right] = tones(0.62, [
    [0, 0, 1],
    [1, 0, 0],
    [0, 1, 0],
  ]);
  expect(Math.min(top - left, left - right)).toBeGreaterThan(0.03);
  expect(tones(0.62 + Math.PI / 2, [[0, 1, 0]])[0]).toBeCloseTo(left);
  const { view, region } = shown(CUBE, false, HOME);
  expect(flatten([region], view).filter(({ ink }) => ink === 'light' || ink === 'shade')).toHaveLength(3);
});

test('SVG and TikZ carry the shading and the dashes', () => {
  const drawing = drawingAt(solvedFor(CUBE), { step: 0, view: { perspective: true } }, { ...SHEET, magnification: 1 });
  const [svg, tikz] = [toSvg, toTikz].map((write) => write(drawing, ON_PAPER));
  expect([svg.match(/stroke-dasharray/g).length, tikz.match(/dash pattern/g).length]).toEqual([3, 3]);
  expect(svg).toContain(`fill="${FIXED_COLOURS.shade}"`);
  expect(tikz).toContain(`{pw-shade}{HTML}{${FIXED_COLOURS.shade.slice(1).toUpperCase()}}`);
});

test('a step’s number is grey behind the solid', () => {
  const inkOfStart = (camera) =>
    drawingAt(solvedFor(CUBE), { view: { camera } }, { ...SHEET, magnification: 1 }).labels.find(
      ({ label }) => label.style === 'badge' && label.text === '0',
    ).label.ink;
  expect([null, HOME].map(inkOfStart)).toEqual(['path', 'muted']);
});

test('on a solid the entering variable is named on paper', () => {
  const { labels } = drawingAt(solvedFor(FIRST_EXAMPLE.source), { step: 3 }, { ...SHEET, magnification: 1 });
  expect(labels.find(({ label }) => label.text === 'x3 enters')).toMatchObject({
    ink: 'path',
    disc: { fill: 'paper' },
  });
});

describe('a camera that follows the walk', () => {
  const sources = [FIRST_EXAMPLE.source, GALLERY.find(({ id }) => id === 'arch').source, ...[2, 4, 6].map(seededSolid)];

  test.each(sources.map((source, k) => [k, source]))(
    'keeps the marker of walk %i in sight, and never jerks',
    (_, source) => {
      const solved = solvedFor(source);
      const { scenery } = stagedOf(solved);
      const anglesAt = followingAngles(scenery, solved.trail);
      expect(anglesAt(0)).toEqual(scenery.frame.facing);
      for (let position = 0; position < solved.walk.pivots; position += 1 / 16) {
        const [now, next] = [anglesAt(position), anglesAt(position + 1 / 16)];
        expect(Math.hypot(next.azimuth - now.azimuth, next.elevation - now.elevation)).toBeLessThan(0.13);
        const [from, to] = solved.trail.slice(Math.floor(position));
        const view = viewOf(scenery.frame, { ...HOME, ...now }, SHEET, 1);
        expect(isBehindSolid(scenery, view, between(from.x, to.x, position % 1))).toBe(false);
      }
    },
  );

  test.each([false, true])('ends with the optimum’s faces named, with perspective %s', (perspective) => {
    const solved = solvedFor('max 60 x + 30 y + 20 z\nA: 4 x + 2 y + 1.5 z <= 20\nB: 2 x + 1.5 y + 0.5 z <= 8\ny <= 5');
    const { labels } = drawingAt(solved, { view: { follow: true, perspective } }, { ...SHEET, magnification: 1 });
    expect(labels.map(({ label }) => label.text)).toEqual(expect.arrayContaining(['A', 'B']));
  });

  test('keeps it in the picture when zoomed in, and lets go without a jump', () => {
    const solved = solvedFor(FIRST_EXAMPLE.source);
    for (const { step, x } of solved.trail) {
      const panes = panesAt(solved, { step, view: { follow: true } });
      const camera = cameraFor(panes, { ...HOME, zoom: 4 });
      const view = viewOf(panes[0].figure.frame, camera, SHEET, 1);
      expect(holds(SHEET, view.project(x))).toBe(true);
      const after = viewOf(view.frame, released(camera, view), SHEET, 1);
      expect(pixelDistance(after.project([1, 2, 3]), view.project([1, 2, 3]))).toBeLessThan(1e-6);
    }
  });
});
