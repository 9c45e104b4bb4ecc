import type { Command } from 'commander';
import { DEFAULT_OPTIONS } from '../simplex/options.ts';
import { DEFAULT_PROOF_LIMIT } from '../simplex/proof/proof.ts';
import { withFile } from './file-argument.ts';
import { wholeNumber } from './flag-values.ts';
import { RULE_HELP, withSolverFlags } from './flags.ts';

/** The file and the options of a command that solves one problem with one rule. */
export const withSolveFlags = (command: Command): Command =>
  withSolverFlags(
    withFile(command).option('--rule <rule>', 'the pivot rule (see below)', DEFAULT_OPTIONS.rule as string),
  )
    .option('--no-proof', "don't prove the revised engine's verdict in exact fractions")
    .option(
      '--proof-limit <n>',
      'give up the proof after this many million operations',
      wholeNumber(0),
      DEFAULT_PROOF_LIMIT,
    )
    .option('--max-nodes <n>', 'stop branch and bound after this many nodes', wholeNumber(1))
    .option('--relax', 'ignore integrality')
    .addHelpText('after', RULE_HELP);
