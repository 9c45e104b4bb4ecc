// Runs every NAME.bench.ts beside this file, and prints one table.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { Option, program } from 'commander';
import { type Benchmark, type Figure, missesBar, tableOf } from './figure.ts';

const SUFFIX = '.bench.ts';
const names = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

program
  .name('npm run bench --')
  .argument('[folder]', 'time the problems in this folder beside HiGHS and QSopt_ex, and nothing else')
  .addOption(new Option('--only <name>', 'run one benchmark').choices(names))
  .option('--all', 'with a folder, run the other benchmarks too')
  .option('--no-build', 'measure dist/ as it is')
  .parse();

const { only, all, build } = program.opts();
// npm runs scripts in the project's root, and keeps the user's own directory in INIT_CWD.
const folder = program.args.length > 0 ? resolve(process.env.INIT_CWD ?? '.', program.args[0]) : null;
if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) program.error(`${folder} is not a folder`);
const chosen: string[] = only ? [only] : folder && !all ? ['netlib', 'proof'] : names;

if (build) execSync(`npm run --silent ${chosen.includes('page') ? 'build' : 'build:node'}`, { stdio: 'inherit' });

const figures: Figure[] = [];
for (const name of chosen) {
  console.error(`Running ${name}…`);
  try {
    const benchmark: Benchmark = (await import(`./${name}${SUFFIX}`)).default;
    figures.push(...(await benchmark({ folder })));
  } catch (error) {
    console.error(`${name} failed:`, error);
    process.exitCode = 1;
  }
}

console.log(`\n${tableOf(figures)}\n\nNode ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
if (figures.some(missesBar)) process.exitCode = 1;
