import { describe, expect, test } from 'vitest';
import { labelPlacer, placeLabels } from '../../../src/figure/view/labels.ts';
import { GALLERY } from '../../../src/problem/gallery.ts';
import { centreOf, faultsOf, holds, offsetFrom, seenAt } from './faults.ts';
import { AWKWARD, BEAMS, DESK, FAR, FAR_SOLID, HALL, LAPTOP, PHONE, pictured, seeded, tangents } from './pictures.ts';

const upTo = (count) => [...Array(count).keys()];
const labelsIn = ([{ layers, view }]) => placeLabels(layers, view);
const named = (labels) => labels.filter(({ label }) => label.on).map(({ label }) => label.subject.constraint);
const textsOf = (labels) => labels.map(({ label }) => label.text);

const MOVES = [
  { azimuth: 0.62, elevation: 0.36, zoom: 0.6 },
  { azimuth: 2.5, elevation: -0.5, zoom: 2.2, pan: [0.25, -0.2] },
  { azimuth: 0, elevation: 0, pan: [-0.2, 0.1] },
  { azimuth: 4.1, elevation: 1.2 },
];

const PROBLEMS = [
  // The two real problems have no planes to name, and take long to solve exactly.
  ...GALLERY.filter(({ id }) => !['diet', 'transportation'].includes(id)).map(({ id, source, rule, method }) => [
    id,
    source,
    {},
    { ...(rule && { rule }), ...(method && { method }) },
  ]),
  ...Object.entries(AWKWARD),
  ['30 rows', tangents(30)],
  ['60 rows', tangents(60)],
  ['far', FAR],
  ['far, fitted', FAR, { fitRegion: true }],
  ['far solid, fitted', FAR_SOLID, { fitRegion: true }],
  ...upTo(16).map((seed) => [`seed ${seed} in 2D`, seeded(seed, 2), { trueScale: seed % 4 === 0 }]),
  ...upTo(16).map((seed) => [`seed ${seed} in 3D`, seeded(seed, 3), { perspective: seed % 3 === 0 }]),
].map(([name, source, choice, options]) => ({ name, source, choice, options }));

/** The rows that a reader must be able to find: in 2D a line well across the plot, in 3D a face with room to spare. */
function prominent(scenery, view) {
  const { left, top, width, height } = view.plot;
  const rows = [...scenery.problem.rows.keys()];
  if (!scenery.projection.sumOf || rows.length > 12 || (view.frame.dimension === 3 && scenery.polyhedron.dimension < 2))
    return [];
  const grid = upTo(81).map((k) => [
    left + (width * ((k % 9) + 1)) / 10,
    top + (height * (Math.floor(k / 9) + 1)) / 10,
  ]);
  if (view.frame.dimension === 2)
    return rows.filter(
      (row) => new Set(grid.map(offsetFrom(scenery, view, row)).map((offset) => offset > 0)).size === 2,
    );
  if (scenery.polyhedron.rays.length) return [];
  const faceRound = ([x, y]) => {
    const [first, ...others] = [
      [-22, -22],
      [22, -22],
      [22, 22],
      [-22, 22],
    ].map(([dx, dy]) => seenAt(scenery, view, [x + dx, y + dy])[0]);
    return others.every((other) => other === first) ? first : undefined;
  };
  const faces = grid.filter((pixel) => seenAt(scenery, view, pixel).length).map(faceRound);
  return rows.filter((row) => faces.includes(row));
}

test.each(PROBLEMS)('the labels of $name are sound, and enough', ({ source, choice, options }) => {
  const { scenery, pivots, filmed } = pictured(source, choice, options);
  const steps = upTo(pivots + 1);
  const check = (where, shots, labels) => {
    const faults = faultsOf(labels, scenery, shots[0]);
    expect(faults, `${where}: ${faults}`).toEqual([]);
  };

  for (const sheet of [DESK, PHONE]) {
    const [shotsAt, place] = [filmed(sheet), labelPlacer()];
    const due = prominent(scenery, shotsAt(0)[0].view);
    for (const step of steps) {
      const shots = shotsAt(step);
      const labels = place(shots);
      const where = `step ${step} at ${sheet.width}`;
      check(where, shots, labels);
      expect(named(labels), where).toEqual(expect.arrayContaining(due));
      const axes = labels.filter(({ label }) => label.axis !== undefined).map(({ label }) => label);
      expect(axes.filter(({ style }) => style === 'name').length, where).toBeGreaterThanOrEqual(
        scenery.frame.axisNames.filter(Boolean).length - Number(sheet === PHONE && scenery.frame.dimension === 3),
      );
      expect(axes.filter(({ style }) => style === 'tick').length, where).toBeGreaterThanOrEqual(
        scenery.frame.axisNames.filter(Boolean).length - Number(sheet === PHONE && scenery.frame.dimension === 3),
      );
      if (sheet !== DESK || choice?.fitRegion) continue;
      const said = shots[0].layers
        .flatMap(({ marks }) => marks)
        .filter(({ kind, text }) => kind === 'label' && /^optim| enters$|^m(ax|in) /.test(text));
      const badges = labels.filter(({ label }) => label.style === 'badge').map(centreOf);
      // An arrow may end out of view, or be so short that a step's number hides it.
      const inView = said.filter(({ at, style }) => {
        const [x, y] = shots[0].view.project(at);
        const hidden = style === 'name' && badges.some(([u, v]) => Math.hypot(x - u, y - v) < 14);
        return x > 0 && y > 0 && x < sheet.width && y < sheet.height && !hidden;
      });
      const missing = inView.map(({ text }) => text).filter((text) => !textsOf(labels).includes(text));
      expect(missing, `${where}: ${missing}`).toEqual([]);
    }
  }
  MOVES.forEach((move, k) => {
    const shots = filmed([LAPTOP, HALL][k % 2], move)((k % steps.length) + (k === 3 ? 0.5 : 0));
    check(`camera ${k}`, shots, labelsIn(shots));
  });
});

test.each(['flat and open', 'a flat strip'])('the unbounded edges of a region that is %s are named', (name) => {
  expect(textsOf(labelsIn(pictured(AWKWARD[name]).filmed(DESK)(0)))).toEqual(expect.arrayContaining(['A', 'B', 'E']));
});

describe('the check itself finds', () => {
  const { scenery, filmed } = pictured(BEAMS);
  const shots = filmed(DESK)(0);
  const labels = labelsIn(shots);
  const find = (text) => labels.find(({ label }) => label.text === text);
  const faults = (...changed) => faultsOf(changed, scenery, shots[0]).join();

  test('two names swapped', () =>
    expect(faults({ ...find('r2'), box: find('r3').box })).toMatch(/off its line.*as near/));
  test('an overlap', () => expect(faults(find('r2'), { ...find('optimum'), box: find('r2').box })).toMatch('overlaps'));
  test('an arrow the wrong way', () => {
    const shapes = find('r3').shapes.map(({ points: [[x, y], [u, v]], ...shape }) => ({
      ...shape,
      points: [
        [x, y],
        [2 * x - u, 2 * y - v],
      ],
    }));
    expect(faults({ ...find('r3'), shapes })).toMatch('points away');
  });
  test('that all three rows are due', () => expect(prominent(scenery, shots[0].view)).toEqual([0, 1, 2]));
  test('that the faces of the cube are due', () => {
    const cube = pictured(GALLERY.find(({ id }) => id === 'klee-minty-3').source);
    expect(prominent(cube.scenery, cube.filmed(DESK, { azimuth: 0.3, elevation: 0.4 })(0)[0].view)).toEqual([0, 1, 2]);
  });
});

describe('of many rows', () => {
  test.each([
    [30, DESK],
    [30, PHONE],
    [60, DESK],
  ])('%i are thinned to those that matter', (count, sheet) => {
    const { scenery, steps, pivots, filmed } = pictured(tangents(count));
    const shotsAt = filmed(sheet);
    for (const index of upTo(pivots + 1)) {
      const { tight, next } = steps.step(index);
      const matter = [...tight, next?.blocker ?? count].filter((constraint) => constraint < count);
      const shown = named(labelsIn(shotsAt(index)));
      expect(shown, `step ${index}`).toEqual(expect.arrayContaining(matter));
      expect(shown.length).toBeLessThanOrEqual(15);
      if (sheet === DESK && count === 30) expect(shown.length).toBeGreaterThanOrEqual(10);
      const others = shown.filter((row) => !matter.includes(row));
      if (sheet === DESK) expect(others.filter((row) => scenery.polyhedron.redundant.includes(row))).toEqual([]);
    }
  });

  test.each([
    ['30 lines', tangents(30), {}],
    ['lines out of view', AWKWARD.parallel, { zoom: 9, pan: [2, -2] }],
    ['a dodecahedron', GALLERY.find(({ id }) => id === 'dodecahedron').source, {}],
    ['a plane that misses the solid', 'max x + y + z\nx + y + z <= 3\nx + y <= 5\nz <= 90', {}],
  ])('a hovered one shows, with %s', (_, source, move) => {
    const { scenery, filmed } = pictured(source);
    const shotsAt = filmed(PHONE, move);
    scenery.constraints.forEach(({ name }, constraint) => {
      const shots = shotsAt(1, constraint);
      const labels = labelsIn(shots);
      expect(faultsOf(labels, scenery, shots[0], constraint).join()).toBe('');
      expect(
        named(labels).includes(constraint) || textsOf(labels).includes(`${name.replace('>=', '≥')} is out of view`),
        name,
      ).toBe(true);
    });
  });
});

test('no other name stands on a hovered face that shows from behind', () => {
  const { scenery, filmed } = pictured(GALLERY.find(({ id }) => id === 'dodecahedron').source);
  const shotsAt = filmed(DESK);
  const inFront = named(labelsIn(shotsAt(0)));
  const behind = upTo(12).filter((row) => !inFront.includes(row));
  expect(behind.length).toBeGreaterThan(4);
  for (const row of behind) {
    const shots = shotsAt(0, row);
    const face = scenery.polyhedron.facets.find(({ constraints }) => constraints.includes(row));
    const outline = face.vertices.map((vertex) => shots[0].view.project(scenery.vertices[vertex]));
    expect(named(labelsIn(shots).filter((placed) => holds(outline, centreOf(placed))))).toEqual([row]);
  }
});

describe('labels keep still', () => {
  /** How often a label leaps from one picture to the next, against the point that it names. */
  function leaps(film, which, place = labelPlacer()) {
    const places = film.map(
      (shots) =>
        new Map(
          place(shots)
            .filter(({ label }) => which(label))
            .map((placed) => {
              const [[x, y], [u, v]] = [centreOf(placed), shots[0].view.project(placed.label.at)];
              return [`${placed.label.text} in ${placed.label.ink}`, [x - u, y - v]];
            }),
        ),
    );
    expect(places.filter(({ size }) => size > 0).length).toBeGreaterThan(0.6 * film.length);
    return places.slice(1).flatMap((now, i) =>
      [...now]
        .filter(([text, [x, y]]) => {
          const [u, v] = places[i].get(text) ?? [x, y];
          return Math.hypot(x - u, y - v) > 6;
        })
        .map(([text]) => `${text} at ${i}`),
    );
  }

  test.each(['production', 'phase-one', 'klee-minty-3', 'dodecahedron'])('while the walk of %s plays', (id) => {
    const { pivots, filmed } = pictured(GALLERY.find((example) => example.id === id).source);
    const shotsAt = filmed(DESK);
    const film = upTo(10 * pivots + 1).map((frame) => shotsAt(frame / 10));
    expect(leaps(film, ({ on }) => on)).toEqual([]);
    const made = leaps(film, ({ text }) => text === 'max z');
    expect(made.length, `${made}`).toBeLessThanOrEqual(pivots);
  });

  test('while the cube turns', () => {
    const { filmed } = pictured(GALLERY.find(({ id }) => id === 'klee-minty-3').source);
    const film = upTo(100).map((frame) => filmed(DESK, { azimuth: -0.5 + frame / 80, elevation: 0.36 })(2));
    const isName = ({ style }) => style !== 'tick';
    expect(leaps(film, ({ on }) => on)).toEqual([]);
    expect(leaps(film, isName).length).toBeLessThan(Math.min(10, leaps(film, isName, labelsIn).length / 2));
  });
});
