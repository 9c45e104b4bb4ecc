import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, normalizePath, type Plugin, type Rolldown } from 'vite';

// The style and script that every exported HTML file ends with, built from src/app/standalone. See docs/figures.md.

const FILE = 'standalone.txt';

const at = (path: string): string => normalizePath(resolve(import.meta.dirname, '..', path));

const STAND_INS = new Map([
  [at('src/app/state/workers/spawn.ts'), at('src/app/standalone/spawn.ts')],
  [at('src/scene/webgl/WebGlPicture.tsx'), at('src/app/standalone/CanvasPicture.tsx')],
]);

const standIns: Plugin = {
  name: 'stand-ins',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^\./ },
    handler: (source, importer = '') => STAND_INS.get(normalizePath(resolve(importer, '..', source))),
  },
};

/** The bundler lists only the licences of scripts. */
const LICENCES = [
  'LICENSE',
  'node_modules/@fontsource-variable/inter/LICENSE',
  'node_modules/@fontsource/stix-two-text/LICENSE',
];

/** Either of these would change where the HTML parser ends the element. */
const withinScript = (text: string): string => text.replace(/<(?=\/script|!--)/gi, '\\x3C');

async function built(): Promise<string> {
  const { output } = (await build({
    configFile: false,
    root: at('.'),
    publicDir: false,
    logLevel: 'warn',
    plugins: [standIns, react()],
    // Also when the development server asks.
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      write: false,
      cssCodeSplit: false,
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 1500,
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        input: at('src/app/standalone/main.ts'),
        // A page on disk may not start a module as a worker. Only Vite's preloader reads import.meta, and it has nothing to load.
        output: { format: 'iife' },
        checks: { emptyImportMeta: false },
      },
    },
  })) as Rolldown.RolldownOutput;
  const content = (ending: string): Buffer => {
    const file = output.find(({ fileName }) => fileName.endsWith(ending));
    if (!file) throw new Error(`The standalone page has no ${ending} file.`);
    return Buffer.from(file.type === 'chunk' ? file.code : file.source);
  };
  // Other scripts than the Latin one fall back on the reader's own fonts.
  const style = `${content('.css')}`.replace(/@font-face\{[^}]*\}/g, (face) => {
    const latin = /[\w-]+-latin-(?!ext)[\w-]+\.woff2/.exec(face)?.[0];
    return latin
      ? face.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${content(latin).toString('base64')})`)
      : '';
  });
  const licences = [...LICENCES.map((path) => readFileSync(at(path), 'utf8')), content('licenses.md')].join('\n');
  return `<style>${style}</style>
<script id="player">${withinScript(`${content('.js')}`)}</script>
<script type="text/plain" id="licences">\n${withinScript(licences)}</script>
`;
}

/** Writes it beside the built site. The development server builds it whenever it is asked for. */
export const standalone = (): Plugin => ({
  name: 'standalone',
  async generateBundle(): Promise<void> {
    this.emitFile({ type: 'asset', fileName: FILE, source: await built() });
  },
  configureServer({ middlewares }): void {
    middlewares.use(`/${FILE}`, (_, response, next) => built().then((text) => response.end(text), next));
  },
});
