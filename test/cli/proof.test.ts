import { expect, test } from 'vitest';
import { json, output } from './run-cli.ts';

const PARALLEL = 'max x + y\nx - y <= 2\n-x + 1.0000000002 y <= 3';
const THIRDS = 'max x\nA: 3 x <= 1';
const SHARES = 'min a + b + c\na + b + c = 1\na = 0.33333333333\nb = 0.33333333333\nc = 0.33333333333';

test('the released keys are decimals, and the proof’s are exact', () => {
  expect(json('solve - --engine revised', THIRDS)).toMatchObject({
    objective: '0.333333333333333',
    proof: { status: 'optimal', objective: '1/3', x: { x: '1/3' }, duals: { A: '1/3' } },
  });
  expect(json('solve - --engine revised --no-proof', THIRDS)).not.toHaveProperty('proof');
});

test('a correction is told, in the answer, the trace and the worked solution', () => {
  const told = /took the problem for unbounded\.\s+The proof went on from its last basis with 1 exact pivot/;
  const text = output('solve - --engine revised --trace', PARALLEL);
  expect(text).toMatch(/^Optimal: z = 50000000002\n/);
  expect(text).toMatch(told);
  expect(text).toContain('These are the steps of floating point');
  const { proof, verdict } = json('explain - --engine revised', PARALLEL);
  expect(proof.corrected).toBe('unbounded');
  expect(verdict.join(' ')).toMatch(/^The optimum is z = 50000000002 /);
  expect(verdict.join(' ')).toMatch(told);
});

test('rounded data is optimal, with a note', () => {
  expect(output('solve - --engine revised --presolve', SHARES)).toMatch(/^Optimal.*The exact problem is infeasible/s);
});

test('past the work limit it says so', () => {
  expect(output('solve - --engine revised --proof-limit 0', THIRDS)).toContain(
    'Not proved. The proof reached its work',
  );
});

test('so does branch and bound, and only then', () => {
  const problem = `${PARALLEL}\nint x`;
  expect(json('solve - --engine revised --proof-limit 0', problem).proof.status).toBe('not-proved');
  expect(json('solve - --engine revised', problem)).not.toHaveProperty('proof');
  for (const command of ['solve', 'explain']) {
    expect(output(`${command} - --engine revised --proof-limit 0`, problem)).toMatch(
      /gave\s+up\s+on\s+2\s+relaxations/,
    );
  }
});

test.each(['text', 'markdown', 'latex', 'html'])('as %s, the problem and its proof keep every digit', (to) => {
  const text = output(`explain - --engine revised --to ${to}`, PARALLEL);
  // In the statement, the first equations and the proof's table.
  expect(text.match(/1\.0000000002/g)?.length).toBeGreaterThanOrEqual(3);
});

test('the multipliers of a worked solution are exact, or are said to be rounded', () => {
  expect(output('explain - --engine revised', THIRDS)).toMatch(/prove it: A:\s1\/3.*3\sx ≤ 1 │ +1\/3 +1\/3.*z ≤ 1\/3/s);
  expect(output('explain - --engine revised --no-proof', THIRDS)).toMatch(/better,\s+up\s+to\s+rounding/);
  const conflict = 'max x\nA: 1.0000001 x >= 1.0000002\nB: x <= 1';
  expect(json('explain - --engine revised', conflict).verdict[1]).toBe(
    'Adding up -1 · A, 1.0000001 · B gives 0 ≤ -1e-7, which is false.',
  );
});

test('a tableau of numbers beyond floating point is disowned', () => {
  expect(output('explain - --engine revised', 'max x\n1e400 x <= 1')).toMatch(/these\s+numbers\s+may\s+be\s+wrong/);
});
