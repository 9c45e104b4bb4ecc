import { Command, Option } from 'commander';
import { version } from '../../package.json' with { type: 'json' };
import { addDraw } from './draw-command.ts';
import { addExplain } from './explain-command.ts';
import { FAMILY_COMMANDS } from './family-commands.ts';
import { withFile } from './file-argument.ts';
import { wholeNumber } from './flag-values.ts';
import { withNotation } from './notation-flags.ts';
import { withSolveFlags } from './solve-flags.ts';

// Each action imports its own code, so that a command starts without loading the others.

function addSolve(program: Command): void {
  withNotation(withSolveFlags(program.command('solve')))
    .description('solve a problem with the simplex method')
    .option('--trace', 'list every step')
    .option('--json', 'print JSON')
    .action(async (file, flags) => (await import('./solve.ts')).runSolve(file, flags));
}

function addVertices(program: Command): void {
  withFile(program.command('vertices'))
    .description("list the vertices, rays and facets of a problem's region, exactly")
    .option('--json', 'print JSON')
    .action(async (file, flags) => (await import('./vertices.ts')).runVertices(file, flags));
}

function addConvert(program: Command): void {
  const formats = ['text', 'lp', 'mps', 'ine', 'ext'];
  withFile(program.command('convert'))
    .description('print a problem in another format')
    .addOption(new Option('--to <format>', 'the format to write').choices(formats).makeOptionMandatory())
    .action(async (file, flags) => (await import('./convert.ts')).runConvert(file, flags));
}

export function programFor([first = '-', second = '-']: readonly string[]): Command {
  const program = new Command('pivotwalk')
    .description('See the simplex method. Without a command, this opens the app in your browser.')
    .version(version)
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride();
  for (const add of [addSolve, addExplain, addDraw, addVertices, ...FAMILY_COMMANDS, addConvert]) add(program);
  // The app takes one file, so of two leading words the first is a command, and a mistyped one is reported as that.
  if (first !== 'help' && !first.startsWith('-') && !second.startsWith('-')) return program;
  return withFile(program, '[file]')
    .usage('[file] [options]\n       pivotwalk <command> [options]')
    .option('--port <n>', 'the port on 127.0.0.1; 0 for any free one', wholeNumber(0, 65535))
    .option('--no-open', 'only print the address')
    .action(async (file, flags) => (await import('./serve.ts')).runServe(file, flags));
}
