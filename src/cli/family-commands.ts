import { type Command, InvalidArgumentError, Option } from 'commander';
import { EXERCISE_KINDS } from '../analysis/search/exercise-kinds.ts';
import { FAMILIES } from '../problem/families/list.ts';
import { DEFAULT_OPTIONS } from '../simplex/options.ts';
import { FAMILY_HELP, withParameterFlags } from './family-flags.ts';
import { withFile } from './file-argument.ts';
import { range, ruleList, wholeNumber } from './flag-values.ts';
import { RULE_HELP, withSolverFlags } from './flags.ts';

const MOST_THREADS = 256;

const threadsOption = (): Option =>
  new Option('--threads <n>', 'how many to use at most (default: one for each core)').argParser(
    wholeNumber(1, MOST_THREADS),
  );

function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description('print a problem of a family as text')
    .argument('<family>', 'see below')
    .option('--size <k>', "the family's own measure: its dimension, levels or bits", wholeNumber(1))
    .addOption(new Option('--dim <n>', 'the same as --size').argParser(wholeNumber(1)).conflicts('size'));
  withParameterFlags(command)
    .addHelpText('after', FAMILY_HELP)
    .action(async (family, flags) => (await import('./generate.ts')).runGenerate(family, flags));
}

function addCompare(program: Command): void {
  const command = withFile(program.command('compare'), '[file]')
    .description('count the pivots of several rules on a problem, or on a family as it grows')
    .addOption(new Option('--family <family>', 'instead of a file').choices(FAMILIES.map(({ name }) => name)))
    .option('--size <range>', "the family's sizes, such as 3..12", range)
    .addOption(new Option('--dim <range>', 'the same as --size').argParser(range).conflicts('size'))
    .option('--rules <a,b>', 'the rules to compare (default: all)', ruleList)
    .option('--seeds <n>', 'how many seeds a randomized rule is run with', wholeNumber(1))
    .addOption(threadsOption());
  withParameterFlags(withSolverFlags(command))
    .addOption(new Option('--json', 'print JSON').conflicts('csv'))
    .option('--csv', 'print CSV')
    .addHelpText('after', RULE_HELP)
    .addHelpText('after', FAMILY_HELP)
    .action(async (file, flags) => (await import('./compare.ts')).runCompare(file, flags));
}

function duration(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0, such as 10 or 0.5.');
}

function addWorst(program: Command): void {
  program
    .command('worst')
    .description('search for a problem on which a rule takes many pivots, and print it as text')
    .option('--rule <rule>', 'the pivot rule (see below)', DEFAULT_OPTIONS.rule as string)
    .option('--dim <n>', 'the number of variables', wholeNumber(1), 3)
    .option('--rows <m>', 'the number of rows besides x >= 0 (default: as many as variables)', wholeNumber(1))
    .option('--seconds <s>', 'how long to search', duration, 10)
    .addOption(
      new Option('--tries <n>', 'how many problems to try instead, which makes the result repeatable')
        .argParser(wholeNumber(0))
        .conflicts('seconds'),
    )
    .option('--seed <n>', 'for the search', wholeNumber(0), DEFAULT_OPTIONS.seed)
    .addOption(threadsOption())
    .addHelpText('after', RULE_HELP)
    .action(async (flags) => (await import('./worst.ts')).runWorst(flags));
}

function addExercise(program: Command): void {
  const kinds = EXERCISE_KINDS.map(({ name, description }) => `  ${name.padEnd(16)}${description}`);
  program
    .command('exercise')
    .description('print a new problem that is easy to pivot by hand')
    .option('--kind <kind>', 'see below', 'plain')
    .option('--dim <n>', 'the number of variables (default: 2)', wholeNumber(1))
    .option('--rows <m>', 'the number of rows besides x >= 0 (default: 3, or more if needed)', wholeNumber(1))
    .option('--pivots <p>', "how many Dantzig's rule takes, phase I included", wholeNumber(0))
    .option('--seed <n>', 'another seed gives another exercise', wholeNumber(0), DEFAULT_OPTIONS.seed)
    .addHelpText('after', ['\nKinds:', ...kinds].join('\n'))
    .action(async (flags) => (await import('./exercise.ts')).runExercise(flags));
}

export const FAMILY_COMMANDS = [addGenerate, addCompare, addWorst, addExercise];
