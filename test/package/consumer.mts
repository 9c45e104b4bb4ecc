// A program that uses the installed package. It must type-check under `strict` with no other types present.
import { draw, enumerate, generate, InputError, type PivotRule, parse, replay, solve, toFraction } from 'pivotwalk';

const { problem } = parse('max 300 x + 500 y\nx + 2 y <= 170\nx + y <= 150\n3 y <= 180');
const walk = solve(problem);
console.log(`${toFraction(replay(walk).step(walk.pivots).objective)} in ${walk.pivots} pivots`);

const cube = generate('klee-minty', 3);
const enumeration = enumerate(cube);
if (enumeration.status === 'enumerated') console.log(`${enumeration.polyhedron.vertices.length} vertices`);

console.log(draw(walk, { to: 'tikz', step: 1 }).split('\n')[1]);

const last: PivotRule = {
  name: 'last',
  title: 'Last index',
  description: 'Takes the improving variable with the largest index.',
  because: 'it is the last that improves',
  start: (pricing) => ({ choose: () => pricing.improving().at(-1) ?? null }),
};
console.log(`${solve(cube, { rule: last }).pivots} pivot`);

try {
  parse('max x\nx * y <= 1');
} catch (error) {
  if (error instanceof InputError) console.log(`line ${error.place?.line}`);
}

// @ts-expect-error: this line would pass if the declarations had fallen back to `any`.
walk.outcome.objective;
