import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';

const manifestIn = async (folder) => JSON.parse(await readFile(`${folder}/package.json`, 'utf8'));
const { peerDependencies } = await manifestIn('.');

await rm('dist', { recursive: true, force: true });

// Dependencies are bundled because resolving their files costs several times Node's own start-up.
// One build serves every entry, so that the command and the library share their classes.
const { metafile } = await build({
  entryPoints: ['bin', 'index', 'vitest', 'assert', 'generators'].map((entry) => `src/${entry}.ts`),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Prefer ES modules, which can be tree-shaken; jsonc-parser's other build cannot be bundled.
  mainFields: ['module', 'main'],
  alias: { rxjs: './node_modules/rxjs/dist/esm/index.js' },
  // A peer must be the user's own copy; jiti reads files of its own as it runs.
  external: [...Object.keys(peerDependencies), 'jiti', 'react-devtools-core'],
  define: { 'process.env.NODE_ENV': '"production"' },
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  metafile: true,
  logLevel: 'warning',
});

const bundledFiles = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
const packageOf = (path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/)?.[0];
const textsOf = (paths) => Promise.all(paths.map((path) => readFile(path, 'utf8')));

/** A bundled package's licence files; failing those, the copyright lines of its sources. */
async function noticeOf(folder) {
  const { name, version, license } = await manifestIn(folder);
  const files = (await readdir(folder)).filter((file) => /^(licen[cs]e|copy|notice)/i.test(file));
  const texts = await textsOf(files.sort().map((file) => `${folder}/${file}`));
  if (texts.length === 0) {
    const sources = await textsOf(bundledFiles.filter((path) => packageOf(path) === folder));
    const holders = new Set(sources.join('\n').match(/Copyright .*/g));
    if (!license || holders.size === 0) throw new Error(`${name} is bundled, and has no notice`);
    texts.push(...holders, `Its terms: https://spdx.org/licenses/${license}.html`);
  }
  const heading = `${'='.repeat(80)}\n${name} ${version} (${license})`;
  return [heading, ...texts.map((text) => text.trim())].join('\n\n');
}

const packages = [...new Set(bundledFiles.map(packageOf))].filter(Boolean).sort();
const notices = new Set(await Promise.all(packages.map(noticeOf)));
await writeFile(
  'dist/THIRD-PARTY-NOTICES.txt',
  `${['The files in this folder include code from these packages.', ...notices].join('\n\n')}\n`,
);
