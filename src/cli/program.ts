import { Command, Option } from 'commander';
import { version } from '../../package.json' with { type: 'json' };
import { withFile } from './file-argument.ts';
import { wholeNumber } from './flag-values.ts';

// Each action imports its own code, so that a command starts without loading the others.

const withWorkLimit = (command: Command): Command =>
  command.option('--max-steps <n>', 'give up enumerating after this many steps, such as 5e9', wholeNumber(1));

function addVertices(program: Command): void {
  withWorkLimit(withFile(program.command('vertices')))
    .description("list the vertices, rays and facets of a problem's region, exactly")
    .option('--json', 'print JSON')
    .action(async (file, flags) => (await import('./vertices.ts')).runVertices(file, flags));
}

function addConvert(program: Command): void {
  const formats = ['text', 'lp', 'mps', 'ine', 'ext'];
  withWorkLimit(withFile(program.command('convert')))
    .description('print a problem in another format')
    .addOption(new Option('--to <format>', 'the format to write').choices(formats).makeOptionMandatory())
    .action(async (file, flags) => (await import('./convert.ts')).runConvert(file, flags));
}

/** The flags of a command list the rules or the families, which takes a while to load. So the quick ones come alone. */
async function commandsFor(name: string): Promise<((program: Command) => void)[]> {
  if (name === 'vertices') return [addVertices];
  if (name === 'convert') return [addConvert];
  const { addSolve } = await import('./solve-command.ts');
  if (name === 'solve') return [addSolve];
  const { addExplain } = await import('./explain-command.ts');
  const { addDraw } = await import('./draw-command.ts');
  const { FAMILY_COMMANDS } = await import('./family-commands.ts');
  return [addSolve, addExplain, addDraw, addVertices, ...FAMILY_COMMANDS, addConvert];
}

export async function programFor([first = '-', second = '-']: readonly string[]): Promise<Command> {
  const program = new Command('pivotwalk')
    .description('See the simplex method. Without a command, this opens the app in your browser.')
    .version(version)
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride();
  for (const add of await commandsFor(first)) add(program);
  // The app takes one file, so of two leading words the first is a command, and a mistyped one is reported as that.
  if (first !== 'help' && !first.startsWith('-') && !second.startsWith('-')) return program;
  return withFile(program, '[file]')
    .usage('[file] [options]\n       pivotwalk <command> [options]')
    .option('--port <n>', 'the port on 127.0.0.1; 0 for any free one', wholeNumber(0, 65535))
    .option('--no-open', 'only print the address')
    .action(async (file, flags) => (await import('./serve.ts')).runServe(file, flags));
}
