import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'pivotwalk-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

// As in a user's shell: npm's own variables would point the inner npm back at this project.
const isInherited = (name) =>
  /^(npm_(package|lifecycle|command|config_local_prefix)|NODE_ENV|VITEST|GIT_(DIR|INDEX))/.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name)));

const shell = (command, cwd, input = '') =>
  execSync(command, { cwd, env, input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 24 });

/** A new repository of the working tree, so that changes not yet committed are tested too. */
function repository(name) {
  const folder = join(scratch, name);
  for (const file of shell('git ls-files -z --cached --others --exclude-standard', '.').split('\0')) {
    if (file && existsSync(file)) cpSync(file, join(folder, file));
  }
  const settings = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  shell(`git init -q && git add -A && git ${settings} commit -q --no-verify -m snapshot`, folder);
  return folder;
}

const SOURCES = {
  'npm pack': () => {
    shell(`npm pack --pack-destination "${scratch}"`, '.');
    return join(scratch, `pivotwalk-${JSON.parse(shell('npm pkg get version', '.'))}.tgz`);
  },
  'a git URL': () => `git+${pathToFileURL(repository('repository'))}`,
};

/** npx runs the command in a shell of its own, so the whole tree of processes must go. */
function stop({ pid }) {
  if (process.platform === 'win32') execFileSync('taskkill', ['/pid', `${pid}`, '/t', '/f']);
  else process.kill(-pid);
}

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const folder = join(scratch, `from ${source}`);
  const pivotwalk = (args, input) => shell(`npx --no -- pivotwalk ${args}`, folder, input);

  beforeAll(() => {
    mkdirSync(folder);
    shell(`npm install --prefix . --prefer-offline --no-audit --no-fund "${SOURCES[source]()}"`, folder);
  });

  test('it serves the app with everything that the page names', async () => {
    const command = 'npx --no -- pivotwalk --port 0 --no-open';
    const server = spawn(command, { cwd: folder, env, shell: true, detached: process.platform !== 'win32' });
    onTestFinished(() => stop(server));
    const [url] = /http\S+/.exec(`${await once(server.stdout, 'data')}`);
    const page = await (await fetch(url)).text();
    const assets = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, path]) => path);
    expect(assets.some((path) => path.endsWith('.js'))).toBe(true);
    for (const path of assets) {
      expect(path, 'relative, so that any sub-path works').toMatch(/^\.\//);
      expect((await fetch(new URL(path, url))).status, path).toBe(200);
    }
  });

  test('the other commands work', () => {
    const cube = pivotwalk('generate klee-minty --dim 3');
    expect(JSON.parse(pivotwalk('solve - --json', cube))).toMatchObject({ pivots: 7, objective: '125' });
    expect(JSON.parse(pivotwalk('vertices - --json', cube)).vertices).toHaveLength(8);
    expect(pivotwalk('compare - --rules bland --csv', cube)).toMatch(/bland,.*\b5\b/);
    expect(pivotwalk('convert - --to mps', cube)).toContain('ENDATA');
    expect(pivotwalk('draw -', cube)).toMatch(/^<svg /);
  });

  test('draw finds the player for an HTML file', () => {
    const cube = pivotwalk('generate klee-minty --dim 3');
    expect(pivotwalk('draw - --to html', cube)).toMatch(/<script id="player">.{500000,}<\/html>\n$/s);
  });

  test('a TypeScript program type-checks and runs, without React or three.js', () => {
    copyFileSync('test/package/consumer.mts', join(folder, 'consumer.mts'));
    const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['consumer.mts'] }));
    shell(`"${resolve('node_modules/.bin/tsc')}"`, folder);
    expect(shell('node consumer.mjs', folder)).toBe(
      '49000 in 3 pivots\n8 vertices\n\\begin{tikzpicture}\n1 pivot\nline 2\n',
    );
    expect(['react', 'three'].filter((name) => existsSync(join(folder, 'node_modules', name)))).toEqual([]);
  });
});
