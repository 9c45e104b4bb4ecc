import type { Command } from 'commander';
import { withNotation } from './notation-flags.ts';
import { withSolveFlags } from './solve-flags.ts';

export function addSolve(program: Command): void {
  withNotation(withSolveFlags(program.command('solve')))
    .description('solve a problem with the simplex method')
    .option('--trace', 'list every step')
    .option('--json', 'print JSON')
    .action(async (file, flags) => (await import('./solve.ts')).runSolve(file, flags));
}
