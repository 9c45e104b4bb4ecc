// The built revised engine beside HiGHS. Both presolve and run the dual method with steepest edge, in this one process, from
// a problem in memory to its solution. They take turns, and each keeps its fastest round, so both are warm.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, solve, toNumber } from '../../dist/node/index.js';
import { decode } from '../../src/formats/decode.ts';
import { dietProblem, transportationProblem } from '../../src/problem/models.ts';
import type { Problem } from '../../src/problem/problem.ts';
import type { Benchmark, Figure } from './figure.ts';
import { timeCli } from './measure.ts';
import { timeHighs } from './netlib-highs.ts';

const ROUNDS = 10;
const OPTIONS = {
  engine: 'revised',
  method: 'dual',
  rule: 'steepest-edge',
  ties: 'harris',
  presolve: true,
  proof: false,
} as const;
const FLAGS = '--engine revised --method dual --rule steepest-edge --ties harris --presolve --no-proof --json'.split(
  ' ',
);

interface Case {
  readonly name: string;
  readonly problem: Problem;
  readonly file?: string;
}

const generated = (): Case[] =>
  [dietProblem(100), dietProblem(500), transportationProblem(10), transportationProblem(30)].map((problem) => ({
    name: problem.title ?? '',
    problem,
  }));

function casesIn(folder: string): Case[] {
  const names = readdirSync(folder).filter((name) => /\.(mps|lp|txt)(\.gz)?$/i.test(name));
  assert(names.length > 0, `${folder} holds no .mps, .lp or .txt file`);
  return names.map((name) => {
    const file = join(folder, name);
    return { name, file, problem: parse(decode(readFileSync(file)).text).problem };
  });
}

function timeOurs(problem: Problem): ReturnType<typeof timeHighs> {
  const start = performance.now();
  const { outcome, pivots } = solve(problem, { ...OPTIONS, relax: true });
  const seconds = (performance.now() - start) / 1000;
  assert(outcome.status !== 'numerical-trouble' && outcome.status !== 'pivot-limit', outcome.status);
  return { seconds, pivots, objective: outcome.status === 'optimal' ? toNumber(outcome.objective) : null };
}

const agree = (a: number | null, b: number | null): boolean =>
  a === null || b === null ? a === b : Math.abs(a - b) <= 1e-7 * Math.max(1, Math.abs(b));

const netlib: Benchmark = ({ folder }) => {
  const cases = folder ? casesIn(folder) : generated();
  const rounds = Array.from({ length: ROUNDS }, () =>
    cases.map(({ problem }) => [timeOurs(problem), timeHighs(problem)]),
  );
  const peaks = cases.map(({ file }) => (file ? timeCli(['solve', file, ...FLAGS]).megabytes : null));
  const each = cases.map<Figure>(({ name }, k) => {
    const [ours, theirs] = [0, 1].map(
      (solver) => rounds.map((round) => round[k][solver]).sort((a, b) => a.seconds - b.seconds)[0],
    );
    assert(agree(ours.objective, theirs.objective), `${name}: ${ours.objective}, but HiGHS has ${theirs.objective}`);
    const [a, b] = [ours, theirs].map(({ seconds, pivots }) => `${(1000 * seconds).toFixed(1)} ms, ${pivots} pivots`);
    const detail = `${a} against ${b}${peaks[k] ? `; ${peaks[k].toFixed(0)} MB` : ''}`;
    return { work: name, value: ours.seconds / theirs.seconds, unit: '× HiGHS', better: 'lower', detail };
  });
  const mean = Math.exp(each.reduce((sum, { value }) => sum + Math.log(value), 0) / each.length);
  const detail = `presolve and dual steepest edge, problem in memory, fastest of ${ROUNDS} rounds`;
  const work = `revised engine, geometric mean of ${each.length} problems`;
  const time: Figure = { work, value: mean, unit: '× HiGHS', better: 'lower', bar: 1.3, aim: 0.9, detail };
  if (!folder) return [...each, time];
  const value = Math.max(...peaks.map(Number));
  return [
    ...each,
    time,
    { work: 'largest peak memory of a whole solve', value, unit: 'MB', better: 'lower', bar: 200 },
  ];
};

export default netlib;
