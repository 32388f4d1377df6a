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

// The command once more, for src/cli/precompiled.ts. Names stay, so that a fault's stack can be read.
await build({
  ...shared,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/command.cjs',
  format: 'cjs',
  external: [...shared.external, './debug.js'],
  minifyWhitespace: true,
  lineLimit: 500,
});
await build({ ...shared, entryPoints: ['.build/warm-up.js'], outdir: 'dist', format: 'esm' });
execFileSync(process.execPath, ['dist/warm-up.js'], { stdio: ['ignore', 'ignore', 'inherit'] });
await rm('dist/warm-up.js');
