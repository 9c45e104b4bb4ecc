#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError } from '../problem/input-error.ts';
import { FileError } from './file-error.ts';
import { warn } from './output.ts';
import { programFor } from './program.ts';

const OUR_FAULT = 1;
const BAD_INPUT = 2;

function exitCodeAfter(error: unknown): number {
  // Commander has printed its own message by now; it ends --help and --version this way too.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof InputError) {
    warn(`${error instanceof FileError ? `${error.where}: ` : ''}error: ${error.message}`);
    return BAD_INPUT;
  }
  console.error('This is a fault in Pivotwalk, not in your input:', error);
  return OUR_FAULT;
}

// A reader such as `head` may leave early, and that is no failure.
process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  if (code === 'EPIPE') process.exit(0);
  warn(`error: The output could not be written: ${message}`);
  process.exit(OUR_FAULT);
});
// Notes that nobody reads must not stop the answer.
process.stderr.on('error', () => {});

// No top-level await: the chunks that a command loads import from this one, and would wait for it for ever.
programFor(process.argv.slice(2))
  .then((program) => program.parseAsync())
  .catch((error: unknown) => {
    process.exitCode = exitCodeAfter(error);
  });
