// The whole process, from an MPS file to the exact solution, beside QSopt_ex.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../src/formats/decode.ts';
import { writeProblem } from '../../src/formats/write.ts';
import { dietProblem } from '../../src/problem/models.ts';
import type { Benchmark, Figure } from './figure.ts';
import { fastest, scratchFile, timeCli, timeProcess } from './measure.ts';

const ROUNDS = 7;
const WAYS = {
  'presolve and dual steepest edge': ['--method', 'dual', '--rule', 'steepest-edge', '--presolve'],
  'default options': [],
};

/** Netlib's 25fv47 from the folder. The project holds no copy, so a problem of its own stands in, without a bar. */
function subjectIn(folder: string | null): { name: string; text: string; goals?: Pick<Figure, 'bar' | 'aim'> } {
  const file = folder && readdirSync(folder).find((name) => /^25fv47\.mps(\.gz)?$/i.test(name));
  if (!folder || !file) return { name: 'A diet of 500 foods', text: writeProblem(dietProblem(500), 'mps') };
  return { name: '25fv47', text: decode(readFileSync(join(folder, file))).text, goals: { bar: 4, aim: 1 } };
}

function timeEsolver(file: string): { seconds: number; objective: string | undefined } | null {
  const solution = scratchFile('solution.txt', '');
  try {
    const { seconds } = fastest(ROUNDS, () => timeProcess('esolver', ['-O', solution, file]));
    return { seconds, objective: /Value = (\S+)/.exec(readFileSync(solution, 'utf8'))?.[1] };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    console.error("esolver is not on the PATH (Debian's package is qsopt-ex), so the comparison with it is left out.");
    return null;
  }
}

const proof: Benchmark = ({ folder }) => {
  const { name, text, goals } = subjectIn(folder);
  const file = scratchFile('problem.mps', text);
  const theirs = timeEsolver(file);
  if (!theirs) return [];
  return Object.entries(WAYS).map(([way, flags], k): Figure => {
    const [ours, unproved] = [[], ['--no-proof']].map((more) =>
      fastest(ROUNDS, () => timeCli(['solve', file, '--engine', 'revised', '--json', ...flags, ...more])),
    );
    assert.equal(JSON.parse(ours.stdout).proof.objective, theirs.objective);
    const [a, b, c] = [ours, theirs, unproved].map(({ seconds }) => `${seconds.toFixed(2)} s`);
    return {
      work: `${name} solved and proved, ${way}, whole process, against esolver`,
      value: ours.seconds / theirs.seconds,
      unit: '× its time',
      better: 'lower',
      ...(k === 0 && goals),
      detail: `${a} against ${b}; ${c} without the proof`,
    };
  });
};

export default proof;
