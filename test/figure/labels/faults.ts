import { toNumber } from '../../../src/math/rational.ts';

// What could be wrong with the labels of a picture. It shares no geometry with the placer: lines and faces are worked
// out afresh from the problem's rows and vertices, and a label is the four corners of its box.

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const dot = (a, b) => a.reduce((sum, entry, i) => sum + entry * b[i], 0);
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
const sidesOf = (polygon) => polygon.map((corner, i) => [corner, polygon[(i + 1) % polygon.length]]);

export const centreOf = ({ box }) => [box.left + box.width / 2, box.top + box.height / 2];

function cornersOf(placed) {
  const [x, y] = centreOf(placed);
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((placed.angle * Math.PI) / 180));
  return [0, 1, 2, 3].map((k) => {
    const [u, v] = [(k % 3 ? 0.5 : -0.5) * placed.box.width, (k < 2 ? -0.5 : 0.5) * placed.box.height];
    return [x + u * cos - v * sin, y + u * sin + v * cos];
  });
}

export function holds(polygon, point) {
  const turns = sidesOf(polygon).map(([a, b]) => cross(minus(b, a), minus(point, a)));
  return turns.every((turn) => turn >= 0) || turns.every((turn) => turn <= 0);
}

function toSegment(point, [a, b]) {
  const way = minus(b, a);
  const share = Math.max(0, Math.min(1, dot(minus(point, a), way) / (dot(way, way) || 1)));
  return distance(point, [a[0] + share * way[0], a[1] + share * way[1]]);
}

const toPolygon = (point, polygon) =>
  holds(polygon, point) ? 0 : Math.min(...sidesOf(polygon).map((side) => toSegment(point, side)));

const parts = ([a, b], [c, d]) => cross(minus(b, a), minus(c, a)) * cross(minus(b, a), minus(d, a)) < 0;

const overlap = (p, q) =>
  holds(p, q[0]) || holds(q, p[0]) || sidesOf(p).some((s) => sidesOf(q).some((t) => parts(s, t) && parts(t, s)));

const isIn = ({ left, top, width, height }, [x, y]) =>
  x >= left - 0.01 && x <= left + width + 0.01 && y >= top - 0.01 && y <= top + height + 0.01;

const strokesOf = ({ shapes }) => shapes.filter(({ width }) => width).map(({ points }) => points);

const excesses = new WeakMap();

/** By how much a point of the picture breaks a constraint. */
function excessOf(scenery, constraint) {
  const of = ({ terms, relation, rhs }) => {
    const { normal, constant } = scenery.projection.sumOf(terms);
    const [sign, level] = [relation === '>=' ? -1 : 1, toNumber(rhs) - constant];
    return (point) => sign * (dot(normal, point) - level);
  };
  if (!excesses.has(scenery)) excesses.set(scenery, scenery.constraints.map(of));
  return excesses.get(scenery)[constraint];
}

/** A pixel's signed distance from a constraint's line. */
export function offsetFrom(scenery, { unproject }, constraint) {
  const excess = excessOf(scenery, constraint);
  const [here, right, down] = [
    [0, 0],
    [1, 0],
    [0, 1],
  ].map((pixel) => excess(unproject(pixel)));
  return ([x, y]) => (here + x * (right - here) + y * (down - here)) / Math.hypot(right - here, down - here);
}

function lineFaults(placed, scenery, view, drawn) {
  const { constraint } = placed.label.subject;
  const own = offsetFrom(scenery, view, constraint);
  const centre = centreOf(placed);
  const offsets = cornersOf(placed).map(own);
  const { left, top, width, height } = view.plot;
  // Lines that can't be told apart anywhere near the label are one line with two names.
  const foot = minus(
    centre,
    [own([1, 0]) - own([0, 0]), own([0, 1]) - own([0, 0])].map((n) => n * own(centre)),
  );
  const way = [own([0, 1]) - own([0, 0]), own([0, 0]) - own([1, 0])];
  const probes = [-30, 30].map((by) => minus(foot, [by * way[0], by * way[1]]));
  const nearer = drawn.filter((other) => {
    const offset = offsetFrom(scenery, view, other);
    return (
      Math.abs(offset(centre)) < Math.abs(own(centre)) + 1 && probes.some((probe) => Math.abs(offset(probe)) > 1.5)
    );
  });
  const arrows = strokesOf(placed);
  const isEquality = scenery.constraints[constraint].relation === '=';
  return [
    (Math.min(...offsets) > 0.01 || Math.max(...offsets) < -0.01) && 'is off its line',
    nearer.length > 0 && `is as near to constraint ${nearer}`,
    isEquality === arrows.length > 0 && 'has the wrong number of arrows',
    arrows.some(([from, to]) => Math.abs(own(from)) > 0.01 || own(to) > -4) && 'points away from the feasible side',
    !cornersOf(placed).every((corner) => isIn({ left, top, width, height }, corner)) && 'leaves the plot',
  ];
}

/** The constraints whose plane is the first that the line of sight through a pixel meets on the region. */
export function seenAt(scenery, view, pixel) {
  const { min, max } = scenery.frame;
  const depth = view.towardsViewer.map((entry, axis) => entry * view.world.units[axis]);
  const middle = min.map((entry, axis) => (entry + max[axis]) / 2);
  const [far, near] = [middle, middle.map((entry, axis) => entry + depth[axis])].map((through) =>
    view.unproject(pixel, through),
  );
  const meetings = scenery.constraints.flatMap(({ relation }, constraint) => {
    const excess = excessOf(scenery, constraint);
    const slope = excess(near) - excess(far);
    const at = -excess(far) / slope;
    return (relation === '=' ? [1, -1] : [Math.sign(slope)]).map((side) => ({
      constraint,
      side,
      at,
      misses: !slope && excess(far) > 0,
    }));
  });
  const front = Math.min(...meetings.filter(({ side }) => side > 0).map(({ at }) => at));
  if (meetings.some(({ side, at, misses }) => misses || (side < 0 && at > front + 1e-7))) return [];
  // An inequality in the plane of a flat region is met there too, from whichever side.
  return meetings.filter(({ at }) => Math.abs(at - front) < 1e-7).map(({ constraint }) => constraint);
}

/** A flat region in 3D has edges for its constraints. */
function edgeFaults(placed, scenery, { project }) {
  const { polyhedron, vertices, place } = scenery;
  const { constraint } = placed.label.subject;
  const excess = excessOf(scenery, constraint);
  const ways = [...polyhedron.rays, ...polyhedron.lines].map(place);
  const points = vertices.flatMap((at) => [at, ...ways.map((way) => at.map((entry, axis) => entry + way[axis]))]);
  const pixelsOf = (isOn) => points.filter((point) => Math.abs(excess(point)) < 1e-7 === isOn).map(project);
  const [[a, b], [within]] = [pixelsOf(true), pixelsOf(false)];
  const offset = (pixel) => cross(minus(b, a), minus(pixel, a)) / distance(a, b);
  const offsets = cornersOf(placed).map(offset);
  const own = ways.length ? Math.abs(offset(centreOf(placed))) : toSegment(centreOf(placed), [a, b]);
  const edges = polyhedron.edges.map((ends) => ends.map((end) => project(vertices[end])));
  return [
    (Math.min(...offsets) > 0.01 || Math.max(...offsets) < -0.01) && 'is off its edge',
    edges.some((edge) => toSegment(centreOf(placed), edge) < own - 1.5) && 'is nearer to another edge',
    strokesOf(placed).some(([, to]) => offset(to) * offset(within) < 0) && 'points out of the region',
  ];
}

function faceFaults(placed, scenery, view) {
  const { constraint } = placed.label.subject;
  if (placed.label.on.length === 2) return edgeFaults(placed, scenery, view);
  const [leader] = strokesOf(placed);
  const named = leader ? [leader[0]] : cornersOf(placed);
  if (scenery.polyhedron.dimension < 0) {
    const plane = placed.label.on;
    const excess = excessOf(scenery, constraint);
    return [
      plane.some((corner) => Math.abs(excess(corner)) > 1e-5) && 'is on another plane',
      !named.every((pixel) => holds(plane.map(view.project), pixel)) && 'is off its plane',
    ];
  }
  const isBounded = !scenery.polyhedron.rays.length && !scenery.polyhedron.lines.length;
  return [
    !named.every((pixel) => seenAt(scenery, view, pixel).includes(constraint)) && 'is not within its face',
    leader && isBounded && seenAt(scenery, view, centreOf(placed)).length > 0 && 'stands on another face',
  ];
}

const FARTHEST = { tick: 19, name: 17, text: 31, badge: 0, count: 3 };

function pointFaults(placed, all, scenery, view) {
  const { style = 'text', axis, text } = placed.label;
  const at = view.project(placed.label.at);
  const corners = cornersOf(placed);
  const own = toPolygon(at, corners);
  const [leader] = strokesOf(placed);
  if (style === 'pointer')
    return [
      isIn(view.plot, at) && 'points at what is in view',
      distance(leader[1], at) > distance(leader[0], at) && 'points away',
    ];
  if (leader)
    return [
      (distance(leader[0], at) > 11 * view.magnification || toPolygon(leader[1], corners) > 4 * view.magnification) &&
        'has a loose leader',
    ];
  if (style === 'badge') return [distance(centreOf(placed), at) > 0.01 && 'is off its point'];
  const isWords = (label) => !label.on && label.axis === undefined && [undefined, 'name'].includes(label.style);
  const rivals = [
    ...all
      .map(({ label }) => label)
      .filter((other) => (axis === undefined ? isWords(other) : other.axis !== undefined && other.style === style))
      .map((other) => other.at),
    ...(/optim/.test(text) && scenery.vertices.length < 500 ? scenery.vertices : []),
  ].map(view.project);
  return [
    own > FARTHEST[style] * view.magnification && `is ${own} from its point`,
    rivals.some((rival) => distance(rival, at) > 8.01 * view.magnification && toPolygon(rival, corners) <= own) &&
      'is nearer to another point',
    style === 'tick' && Number(text.replace('−', '-')) !== placed.label.at[axis] && 'is not the value at its tick',
    style === 'name' && axis !== undefined && text !== scenery.frame.axisNames[axis] && 'names another axis',
  ];
}

/** Every fault of these labels, in words. A hovered constraint is lit, and so its label need only be there. */
export function faultsOf(labels, scenery, { view, layers }, hovered = null) {
  const lines = layers
    .flatMap(({ marks }) => marks)
    .filter(({ kind, subject }) => kind === 'line' && subject?.kind === 'constraint');
  const drawn = [...new Set(lines.filter(({ width }) => width < 1.4).map(({ subject }) => subject.constraint))].slice(
    0,
    50,
  );
  const boxes = labels.map(cornersOf);
  const reach = ({ box }) => Math.hypot(box.width, box.height) / 2;
  return labels.flatMap((placed, i) => {
    const { on, subject, text, style } = placed.label;
    if (style === 'key' || style === 'heading') return [];
    const covered = labels
      .slice(0, i)
      .filter(
        (other, j) =>
          distance(centreOf(other), centreOf(placed)) < reach(other) + reach(placed) && overlap(boxes[i], boxes[j]),
      );
    const faults = [
      ...covered.map(({ label }) => `overlaps "${label.text}"`),
      ![...boxes[i], ...strokesOf(placed).flat()].every((pixel) => isIn(view.bounds, pixel)) && 'leaves the frame',
      labels.slice(0, i).some(({ label }) => on && label.on && label.text === text) && 'is there twice',
      ...(!on
        ? pointFaults(placed, labels, scenery, view)
        : subject.constraint === hovered
          ? []
          : view.frame.dimension === 2
            ? lineFaults(placed, scenery, view, drawn)
            : faceFaults(placed, scenery, view)),
    ];
    return faults.filter(Boolean).map((fault) => `"${text}" ${fault}`);
  });
}
