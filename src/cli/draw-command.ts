import { type Command, InvalidArgumentError, Option } from 'commander';
import { PROJECTIONS } from '../figure/geometry/projection.ts';
import { wholeNumber } from './flag-values.ts';
import { withNotationFlags } from './notation-flags.ts';
import { withSolveFlags } from './solve-flags.ts';

const stepNumber = (text: string): number | 'end' => {
  if (text === 'end') return text;
  if (/^\d/.test(text)) return wholeNumber(0)(text);
  throw new InvalidArgumentError('It must be a number of pivots, from 0 for the start, or "end".');
};

function decimal(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number, such as 30 or -1.5.');
}

const choice = (flag: string, help: string, choices: readonly string[]): Option =>
  new Option(flag, help).choices(choices);

export function addDraw(program: Command): void {
  withNotationFlags(withSolveFlags(program.command('draw')))
    .description('print the picture of a walk, or one HTML file that plays it')
    .optionsGroup('The picture:')
    .addOption(choice('--to <format>', 'the format to write (default: svg)', ['svg', 'tikz', 'html']))
    .option('--step <n>', 'after this many pivots, or "end" (default: the end; for html the start)', stepNumber)
    .option('--width <pixels>', 'of an SVG; for TikZ only the shape counts (default: 820)', decimal)
    .option('--height <pixels>', 'likewise (default: 720)', decimal)
    .addOption(choice('--theme <theme>', "the colours (default: light; for html the reader's)", ['light', 'dark']))
    .option('--azimuth <degrees>', 'turn a solid about the upright axis (default: the path faces you)', decimal)
    .option('--elevation <degrees>', 'look at it from above, up to 90, or from below', decimal)
    .option('--zoom <factor>', 'enlarge about the middle', decimal)
    .option('--true-scale', 'give the axes one unit')
    .option('--perspective', 'draw a solid in perspective')
    .option('--follow', 'turn the camera with the walk')
    .option('--fit-region', 'frame the region, and leave the origin out')
    .option('--level <value>', "the objective's level line or plane (default: the step's)", decimal)
    .addOption(choice('--projection <kind>', 'beyond three dimensions (default: the best that fits)', PROJECTIONS))
    .option('--variables <a,b,c>', 'project onto these three', (text) => text.split(',').map((name) => name.trim()))
    .option('--no-caption', 'leave out the words under a projection or an empty region')
    .option('--title <text>', 'the heading of an HTML file')
    .option('--decimals', 'write decimals instead of fractions in an HTML file')
    .action(async (file, flags, command: Command) =>
      (await import('./draw.ts')).runDraw(file, flags, command.getOptionValueSource('engine') !== 'default'),
    );
}
