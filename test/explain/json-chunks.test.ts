import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonChunks } from '../../src/explain/reports/json-chunks.ts';

const written = (report) => [...jsonChunks(report)].join('');

test('a list has an item a line', () => {
  expect(written({ none: [], rows: [[1, 2], ['-4/3', 'a"b'], [], { x: new Map([['2', [0.5]]]) }] })).toBe(
    '{\n  "none": [],\n  "rows": [\n    [1, 2],\n    ["-4/3", "a\\"b"],\n    [],\n    {"x": {"2": [0.5]}}\n  ]\n}\n',
  );
});

test('any report reads back as JSON.stringify would give it, however long', () => {
  const long = Array.from({ length: 9000 }, (_, k) => [k, k + 1]);
  expect(JSON.parse(written({ long }))).toEqual({ long });
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.jsonValue(), fc.array(fc.string()), fc.array(fc.double()))), (items) => {
      expect(JSON.parse(written({ items }))).toEqual(JSON.parse(JSON.stringify({ items })));
    }),
    { seed: 1, numRuns: 200 },
  );
});
