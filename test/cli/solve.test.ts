import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CLI, fileWith, json, output, PRODUCTION, pivotwalk, refusal } from './run-cli.ts';

const KNAPSACK = 'max 5 x + 8 y\nx + y <= 6\n5 x + 9 y <= 45\nint x, y';

describe('JSON', () => {
  test('an optimum with its path', () => {
    expect(json('solve - --trace', PRODUCTION)).toEqual({
      status: 'optimal',
      pivots: 3,
      objective: '49000',
      x: { x1: '130', x2: '20' },
      duals: { A: '200', B: '100', C: '0' },
      path: [
        { phase: 2, x: { x1: '0', x2: '0' }, objective: '0', entering: null, leaving: null },
        { phase: 2, x: { x1: '0', x2: '60' }, objective: '30000', entering: 'x2', leaving: 'y_C' },
        { phase: 2, x: { x1: '50', x2: '60' }, objective: '45000', entering: 'x1', leaving: 'y_A' },
        { phase: 2, x: { x1: '130', x2: '20' }, objective: '49000', entering: 'y_C', leaving: 'y_B' },
      ],
    });
  });

  test('a pivot is listed under the phase that made it', () => {
    const { path } = json('solve - --trace', 'max x\nlow: 2 x >= 2\nhigh: x <= 3');
    expect(path.map(({ phase, x }) => `${phase}: ${x.x}`)).toEqual(['1: 0', '1: 1', '2: 3']);
  });

  test('each other status has its own evidence, and exit code 0', () => {
    expect(json('solve -', 'max x')).toEqual({ status: 'unbounded', pivots: 0, x: { x: '0' }, ray: { x: '1' } });
    const { farkas, ...rest } = json('solve -', 'max x\na: x <= 1\nb: x >= 2');
    expect(rest).toEqual({ status: 'infeasible', pivots: expect.any(Number) });
    expect(farkas.b).toBe(`-${farkas.a}`);
    expect(json('solve - --max-pivots 2', PRODUCTION)).toEqual({ status: 'pivot-limit', pivots: 2 });
  });

  test('any name is a key', () => {
    const { x, duals } = json('solve -', 'max constructor + 2 __proto__\ntoString: constructor + __proto__ <= 3');
    expect(Object.entries(x)).toEqual([
      ['constructor', '0'],
      ['__proto__', '3'],
    ]);
    expect(Object.entries(duals)).toEqual([['toString', '2']]);
  });

  test('exact values are fractions, and the revised engine gives decimals', () => {
    expect(json('solve -', 'min -x\n3 x <= 4').objective).toBe('-4/3');
    expect(json('solve - --engine revised', 'min -x\n3 x <= 4').objective).toBe('-1.33333333333333');
  });

  test('without an objective it finds a feasible point, and says so', () => {
    const { stdout, stderr } = pivotwalk('solve - --json', '2 x = 1');
    expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', objective: '0', x: { x: '1/2' } });
    expect(stderr).toContain('no objective');
  });

  test('a score formula is a rule', () => {
    const stdout = output(['solve', '-', '--rule', 'score:cost * step', '--json'], PRODUCTION);
    expect(JSON.parse(stdout)).toMatchObject({ objective: '49000', pivots: 2 });
  });
});

describe('integer variables', () => {
  test('are branched on', () => {
    expect(json('solve -', KNAPSACK)).toMatchObject({ status: 'optimal', objective: '40', x: { x: '0', y: '5' } });
    expect(output('solve -', KNAPSACK)).toContain('z = 40');
  });

  test('stop at the node limit', () => {
    expect(json('solve - --max-nodes 1', KNAPSACK)).toMatchObject({ status: 'node-limit', nodes: 1, bound: '41' });
    expect(output('solve - --max-nodes 1', KNAPSACK)).toContain('No integer point is better than z = 41');
  });

  test('are relaxed only on request', () => {
    expect(json('solve - --relax', KNAPSACK).objective).toBe('165/4');
    expect(refusal('solve - --trace', KNAPSACK)).toContain('--relax');
  });
});

describe('for people', () => {
  test('the verdict, the values and the path', () => {
    expect(output('solve - --rule bland --trace', PRODUCTION)).toBe(`Optimal: z = 49000
2 pivots; bland rule, index ties, primal method, exact engine

variable  value
x1        130
x2        20

row  dual
A    200
B    100
C    0

step  phase  enters  leaves  objective  x1   x2
0     II                     0          0    0
1     II     x1      y_B     45000      150  0
2     II     x2      y_A     49000      130  20

Read as typed text: max, 2 variables, 3 rows
`);
  });

  test('conflicts and several optima are named', () => {
    expect(output('solve -', 'max x\na: x <= 1\nb: x >= 2\nc: x <= 9')).toContain('cannot all hold: a, b\n');
    expect(output('solve -', 'max x + y\n2 x + 2 y <= 1')).toContain('z = 1/2 = 0.5, at more than one point');
  });
});

describe('input', () => {
  test('a packed file', () => {
    expect(JSON.parse(output(['solve', fileWith('plan', gzipSync(PRODUCTION)), '--json'])).objective).toBe('49000');
  });

  test('a packed file may have several members, and is refused if cut short or followed by other bytes', () => {
    const [head, tail] = [PRODUCTION.slice(0, 30), PRODUCTION.slice(30)].map((part) => gzipSync(part));
    expect(json('solve -', Buffer.concat([head, tail])).objective).toBe('49000');
    expect(refusal('solve -', gzipSync(PRODUCTION).subarray(0, -5))).toContain('damaged or cut short');
    expect(refusal('solve -', Buffer.concat([head, Buffer.alloc(8), tail]))).toContain('damaged or cut short');
  });

  test('notes go to standard error with their place', () => {
    const { stdout, stderr } = pivotwalk('solve - --json', 'max x\nx < 4');
    expect(JSON.parse(stdout).objective).toBe('4');
    expect(stderr).toMatch(/^<stdin>:2:3: note: /);
  });

  test('an error has its place, its cause and its line', () => {
    expect(refusal('solve -', 'max x\nx * y <= 1')).toMatch(/^<stdin>:2:\d+: error: .*linear.*\n {2}x \* y <= 1\n +\^/);
    expect(refusal('solve .')).toContain('folder');
    expect(refusal('solve -', '')).toMatch(/^<stdin>/);
  });

  test.each([
    ['solve', "missing required argument 'file'"],
    ['solve - --rule fastest', 'fastest'],
    ['solve - --rule score:cost+', 'formula'],
    ['solve - --ties constructor', 'lexicographic'],
    ['solve - --method sideways', 'primal, dual, bounded'],
    ['solve - --max-pivots -1', 'whole number'],
    ['solve - --seed 1.5', 'whole number'],
    ['solve - --port 1', "unknown option '--port'"],
  ])('%s is refused', (args, cause) => {
    expect(refusal(args, PRODUCTION)).toContain(cause);
  });
});

describe('a long trace', () => {
  const cube = (dimension) => fileWith('cube.txt', output(`generate klee-minty --dim ${dimension}`));

  test('ends quietly when the reader goes away', async () => {
    const child = spawn(process.execPath, [CLI, 'solve', cube(14), '--trace']);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect({ code, stderr }).toEqual({ code: 0, stderr: [] });
  });

  test('is written in less memory than it takes', async () => {
    const child = spawn(process.execPath, ['--max-old-space-size=32', CLI, 'solve', cube(17), '--trace', '--json']);
    let size = 0;
    child.stdout.on('data', (chunk) => {
      size += chunk.length;
    });
    expect((await once(child, 'close'))[0]).toBe(0);
    expect(size).toBeGreaterThan(32 * 2 ** 20);
  });
});
