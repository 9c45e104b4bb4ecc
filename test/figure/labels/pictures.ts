import { parse } from '../../../src/analysis/parse.ts';
import { highlightLayer } from '../../../src/figure/layers/planes.ts';
import { paneViews, shotsOf } from '../../../src/figure/view/shots.ts';
import { regionPanes, walkPanes } from '../../../src/figure/walk.ts';
import { randomInteger, seededRandom } from '../../../src/math/random.ts';
import { constraintsOf } from '../../../src/problem/constraints.ts';
import { replay } from '../../../src/simplex/replay.ts';
import { solve } from '../../../src/simplex/solve.ts';
import { enumerateToDraw } from '../../../src/staging/enumerate-to-draw.ts';
import { trailOf } from '../../../src/staging/solved.ts';
import { stagedOf } from '../../../src/staging/staged.ts';

export const DESK = { width: 728, height: 750, magnification: 1 };
export const LAPTOP = { width: 470, height: 560, magnification: 1 };
export const PHONE = { width: 390, height: 340, magnification: 1 };
export const HALL = { width: 900, height: 640, magnification: 1.35 };

export const BEAMS = 'min 0.4 x1 + 0.5 x2\n0.3 x1 + 0.1 x2 <= 2.7\n0.5 x1 + 0.5 x2 = 6\n0.6 x1 + 0.4 x2 >= 6';
export const FAR = 'max 2 x + y\nA: x >= 500\nB: y >= 500\nC: x <= 510\nD: y <= 510\nE: x + y <= 1016';
export const FAR_SOLID = 'max x + 2 y + z\nA: x >= 500\nB: y >= 500\nC: z >= 500\nD: x + y + z <= 1515\nE: y <= 510';

export const AWKWARD = {
  beams: BEAMS,
  coincident: 'max x + 2 y\nA: x + y <= 6\nB: 2 x + 2 y <= 12\nC: y <= 4\nD: y >= 4',
  parallel: 'max x + 2 y\nA: x + y <= 10\nB: x + y <= 10.2\nC: x + y <= 11.5\nD: x - y <= 4',
  'nearly parallel': 'max x + y\nA: 100 x + 101 y <= 1000\nB: 102 x + 99 y <= 1000\nC: y <= 7',
  'along the axes': 'max x + y\nA: x >= 0\nB: y >= 0\nC: x + 2 y <= 8\nD: x <= 5',
  'long names':
    'max 3 tables + 2 chairs\ncarpentry_hours: 2 tables + chairs <= 100\nfinishing: tables + chairs <= 80\nmarket_demand: tables <= 40',
  'long names in 3D':
    'max 3 x + 2 y + 4 z\ncarpentry: x + y + 2 z <= 8\nfinishing: 2 x + y + z <= 9\nmarket_demand: y <= 5',
  'one variable': 'max x\nA: x <= 7\nB: x >= 2',
  'flat and open': 'max x + y - 3 z\nE: x + y - z = 2\nA: x - y <= 1\nB: y - 2 x <= 1',
  'a flat strip': 'max x - y\nE: x + y - z = 2\nA: x - y <= 1\nB: x - y >= -2\nx, y, z free',
  'a row in the plane of an equality': 'max x + 2 y\nA: x + y + z >= 6\nE: x + y + z = 6\nB: x + y + z <= 6\nC: y <= 4',
  'open solid': 'max x + y + z\nA: x - y <= 2\nB: z - x <= 3\nC: z <= 6',
};

/** A polygon of this many tangents round a circle, each third of them a little too far out to touch it. */
export function tangents(count) {
  const rows = Array.from({ length: count }, (_, k) => {
    const [a, b] = [Math.cos, Math.sin].map((part) => Math.round(1e4 * part((2 * Math.PI * (k + 0.3)) / count)));
    return `${a} x + ${b} y <= ${12 * (a + b) + (k % 3 === 2 ? 115_000 : 100_000)}`;
  });
  return ['max 2 x + 3 y', ...rows].join('\n').replaceAll('+ -', '- ');
}

/** Rows of every relation, most of them satisfied at one point. Some regions come out empty, and some unbounded. */
export function seeded(seed, dimension) {
  const random = seededRandom(seed);
  const draw = (low, high) => Array.from({ length: dimension }, () => randomInteger(random, low, high));
  const sum = (coefficients) => coefficients.map((coefficient, j) => `${coefficient} x${j + 1}`).join(' + ');
  const inside = draw(1, 6);
  const rows = Array.from({ length: randomInteger(random, 2, 7) }, () => {
    const row = draw(-3, 6).map((entry, j) => entry || Number(j === 0));
    const value = row.reduce((total, entry, j) => total + entry * inside[j], 0);
    const [kind, slack] = [random(), randomInteger(random, -2, 16)];
    return `${sum(row)} ${kind < 0.06 ? `= ${value}` : kind < 0.3 ? `>= ${value - slack}` : `<= ${value + slack}`}`;
  });
  return [`${random() < 0.7 ? 'max' : 'min'} ${sum(draw(1, 5))}`, ...rows].join('\n').replaceAll('+ -', '- ');
}

/** A problem solved and staged as the page does it. */
export function pictured(source, choice = {}, options = {}) {
  const problem = typeof source === 'string' ? parse(source).problem : source();
  const walk = problem.objective ? solve(problem, options) : null;
  const steps = walk && replay(walk);
  const trail = walk ? trailOf(walk, steps) : [];
  const constraints = constraintsOf(problem);
  const staged = stagedOf(
    { problem, constraints, enumeration: enumerateToDraw(problem), walk, trail, whole: null },
    choice,
  );
  const { scenery } = staged;
  const walked = walk ? walkPanes(scenery, { walk, steps, trail, objectiveName: 'z' }) : () => regionPanes(scenery);
  const panesAt = (position, hovered = null) =>
    walked(position).map(({ figure, ...pane }) => ({
      ...pane,
      figure: {
        ...figure,
        layers: hovered === null ? figure.layers : figure.layers.toSpliced(1, 0, highlightLayer(scenery, hovered)),
      },
    }));
  /** The shots at any position of the player, all in one view. */
  const filmed = (sheet, move = {}) => {
    const views = paneViews(scenery.frame, 1, { ...staged.camera, ...move }, sheet);
    return (position, hovered = null) => shotsOf(panesAt(position, hovered), views);
  };
  return { ...staged, steps, pivots: walk?.pivots ?? 0, panesAt, filmed };
}
