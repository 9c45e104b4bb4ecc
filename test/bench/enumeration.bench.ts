import { writeProblem } from '../../src/formats/write.ts';
import { seededRandom } from '../../src/math/random.ts';
import { generate } from '../../src/problem/families/list.ts';
import { tangentPlanes } from '../../src/problem/families/sphere.ts';
import type { Problem } from '../../src/problem/problem.ts';
import type { Figure } from './figure.ts';
import { fastest, type NodeRun, scratchFile, timeCli, timeProcess } from './measure.ts';

/** Random unit normals to six decimals. These take lrs to GMP's numbers; the short exact ones fit its 128 bits. */
function roundedSphereFile(planes: number): string {
  const random = seededRandom(1);
  const rows = Array.from({ length: planes }, () => {
    const [height, angle] = [2 * random() - 1, 2 * Math.PI * random()];
    const radius = Math.sqrt(1 - height ** 2);
    return [1, radius * Math.cos(angle), radius * Math.sin(angle), height]
      .map((entry) => Math.round(1e6 * entry))
      .join(' ');
  });
  return scratchFile('rounded.ine', `H-representation\nbegin\n${planes} 4 integer\n${rows.join('\n')}\nend\n`);
}

const enumerated = (file: string): NodeRun => fastest(5, () => timeCli(['vertices', file, '--json']));

/** Without its objective, which would make lrs solve the problem instead of enumerating it. */
const ineFile = (problem: Problem): string =>
  scratchFile('region.ine', writeProblem({ ...problem, objective: null }, 'ine'));

const sphereFile = (planes: number): string => ineFile(tangentPlanes(planes));
const cubeFile = (n: number): string => ineFile(generate('klee-minty', n));

/** lrs lists a vertex as a 1 and its coordinates. */
const lrsVertices = (stdout: string): Set<string> =>
  new Set([...stdout.matchAll(/^ *1((?: +[-\d/]+)+) *$/gm)].map(([, entries]) => entries.trim().split(/ +/).join()));

function hasLrs(): boolean {
  try {
    timeProcess('lrs', [sphereFile(4)]);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    console.error("lrs is not on the PATH (Debian's package is lrslib), so the comparison with it is left out.");
    return false;
  }
}

/** Our time as a multiple of lrs's, once the vertices are known to be the same. */
function besideLrs(file: string, lrsRuns: number): { ratio: number; detail: string } {
  const ours = enumerated(file);
  const lrs = fastest(lrsRuns, () => timeProcess('lrs', [file]));
  const vertices: string[][] = JSON.parse(ours.stdout).vertices;
  const expected = lrsVertices(lrs.stdout);
  if (vertices.length !== expected.size || !vertices.every((vertex) => expected.has(vertex.join()))) {
    throw new Error(`Our ${vertices.length} vertices are not the ${expected.size} that lrs finds`);
  }
  const detail = `${ours.seconds.toFixed(2)} s against ${lrs.seconds.toFixed(2)} s; ${vertices.length} vertices`;
  return { ratio: ours.seconds / lrs.seconds, detail };
}

function planesAgainstLrs(kind: string, file: string, aim: number): Figure {
  const { ratio, detail } = besideLrs(file, 1);
  const work = `5,000 tangent planes, ${kind}, whole process, against lrs`;
  return { work, value: 1 / ratio, unit: '× faster', better: 'higher', bar: 10, aim, detail };
}

function cubeAgainstLrs(): Figure {
  const { ratio, detail } = besideLrs(cubeFile(15), 3);
  const work = 'Vertices, edges and facets of Klee–Minty n = 15, whole process, against lrs';
  return { work, value: ratio, unit: '× its time', better: 'lower', bar: 3, aim: 1, detail };
}

function cubeScaling(): Figure {
  const [small, large] = [12, 16].map((n) => enumerated(cubeFile(n)).seconds);
  const detail = `${small.toPrecision(3)} s to ${large.toPrecision(3)} s; the edges grow 21×`;
  return {
    work: 'The same from n = 12 to 16, time',
    value: large / small,
    unit: '×',
    better: 'lower',
    bar: 30,
    detail,
  };
}

function scaling(): Figure[] {
  const [small, large] = [1000, 10_000].map((planes) => enumerated(sphereFile(planes)));
  const ratio = (what: string, key: 'seconds' | 'megabytes', unit: string): Figure => ({
    work: `From 1,000 to 10,000 tangent planes, ${what}`,
    value: large[key] / small[key],
    unit: '×',
    better: 'lower',
    bar: 15,
    detail: `${small[key].toPrecision(3)} ${unit} to ${large[key].toPrecision(3)} ${unit}`,
  });
  return [ratio('time', 'seconds', 's'), ratio('peak memory', 'megabytes', 'MB')];
}

export default (): Figure[] => [
  ...(hasLrs()
    ? [
        planesAgainstLrs('six-digit normals', roundedSphereFile(5000), 50),
        planesAgainstLrs('three-digit normals', sphereFile(5000), 25),
        cubeAgainstLrs(),
      ]
    : []),
  cubeScaling(),
  ...scaling(),
];
