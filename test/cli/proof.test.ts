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
