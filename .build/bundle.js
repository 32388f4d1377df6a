import { execFileSync } from 'node:child_process';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { noticesOf } from './notices.js';

const { peerDependencies } = JSON.parse(await readFile('package.json', 'utf8'));

// Dependencies are bundled because resolving their files costs several times Node's own start-up.
const shared = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  // Prefer ES modules, which can be tree-shaken; jsonc-parser's other build cannot be bundled.
  mainFields: ['module', 'main'],
  alias: { rxjs: './node_modules/rxjs/dist/esm/index.js' },
  // A peer must be the user's own copy; jiti reads files of its own as it runs.
  external: [...Object.keys(peerDependencies), 'jiti', 'react-devtools-core'],
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'warning',
};

await rm('dist', { recursive: true, force: true });

// One build serves every entry, so that the command and the library share their classes.
const { metafile } = await build({
  ...shared,
  entryPoints: ['bin', 'index', 'vitest', 'assert', 'generators'].map((entry) => `src/${entry}.ts`),
  outdir: 'dist',
  format: 'esm',
  splitting: true,
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  metafile: true,
});
await writeFile('dist/THIRD-PARTY-NOTICES.txt', await noticesOf(metafile));

// The command once more, for src/cli/precompiled.ts. Each byte costs start-up time, so large
// packages that few runs need stay apart. Names stay, so that a fault's stack can be read.
const apart = ['iconv-lite', 'papaparse', 'fflate', 'read-excel-file/universal'];
const fileOf = (name) => name.replace('/', '-');
const asScript = { ...shared, format: 'cjs', minifyWhitespace: true, lineLimit: 500 };
await build({
  ...asScript,
  entryPoints: apart.map((name) => ({ in: name, out: fileOf(name) })),
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
});
const keepApart = ({ onResolve }) =>
  onResolve({ filter: new RegExp(`^(${apart.join('|')})$`) }, ({ path }) => ({
    path: `./${fileOf(path)}.cjs`,
    external: true,
  }));
const { outputFiles } = await build({
  ...asScript,
  entryPoints: ['src/cli/main.ts'],
  external: [...shared.external, './debug.js'],
  supported: { 'dynamic-import': false },
  plugins: [{ name: 'keep-apart', setup: keepApart }],
  write: false,
});
// esbuild leaves regular expressions unescaped, and text that is all ASCII is read far quicker.
const ascii = outputFiles[0].text.replace(
  /[^\n -~]/g,
  (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
);
await writeFile('dist/command.cjs', `(function (require, module) {${ascii}\n})`);

await build({ ...shared, entryPoints: ['.build/warm-up.js'], outdir: 'dist', format: 'esm' });
execFileSync(process.execPath, ['dist/warm-up.js'], { stdio: ['ignore', 'ignore', 'inherit'] });
await rm('dist/warm-up.js');
