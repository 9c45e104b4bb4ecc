import { expect, test } from 'vitest';
import { json, output, PRODUCTION, pivotwalk, refusal } from './run-cli.ts';

test('vertices, facets by name and redundant rows', () => {
  const { dimension, variables, vertices, edges, facets, redundant } = json('vertices -', `${PRODUCTION}D: x1 <= 900`);
  expect({ dimension, variables, redundant }).toEqual({ dimension: 2, variables: ['x1', 'x2'], redundant: ['D'] });
  expect(edges).toHaveLength(5);
  const ends = facets.map((facet) => [`${facet.rows}`, facet.vertices.map((index) => `${vertices[index]}`).sort()]);
  expect(Object.fromEntries(ends)).toEqual({
    A: ['130,20', '50,60'],
    B: ['130,20', '150,0'],
    C: ['0,60', '50,60'],
    'x1 >= 0': ['0,0', '0,60'],
    'x2 >= 0': ['0,0', '150,0'],
  });
});

test('an empty region has every key', () => {
  const lists = { vertices: [], rays: [], lines: [], edges: [], facets: [], redundant: expect.any(Array) };
  expect(json('vertices -', 'x + y <= -1')).toEqual({ dimension: -1, variables: ['x', 'y'], ...lists });
  expect(output('vertices -', 'x + y <= -1')).toBe('The region is empty.\n');
});

test('points of a region with a line are not called vertices', () => {
  expect(output('vertices -', 'x + 0 y <= 1\ny free')).toMatch(/^Dimension 2: no vertex, 2 minimal faces, 1 line/);
});

test('it says that it ignores integrality', () => {
  const { stdout, stderr } = pivotwalk('vertices -', '2 x <= 1\nint x');
  expect(stdout).toContain('1/2');
  expect(stderr).toContain('Integrality is ignored');
});

test('a refusal for too many steps names the flag that raises the limit', () => {
  const square = 'x <= 1\ny <= 1';
  expect(refusal('vertices - --max-steps 1', square)).toMatch(/limit of 1 steps\. Raise it with --max-steps/);
  expect(json('vertices - --max-steps 1e6', square).vertices).toHaveLength(4);
});
