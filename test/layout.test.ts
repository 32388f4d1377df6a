import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { projectPath } from './support/instances.js';

/** Each folder may import only from itself and from those before it. */
const LAYERS = [
  'src/model',
  'src/fairness',
  'src/search',
  'src/trace',
  'machines',
  'src/proofs',
  'src/engine',
  'src/theorems',
  'src/hunt',
  'src/files',
  'src/testing',
  'src/debugger',
  'src/cli',
];

const layerOf = (path) => LAYERS.findIndex((folder) => path.startsWith(`${folder}/`));
const isEntry = (path) => posix.dirname(path) === 'src';

const sources = ['src', 'machines'].flatMap((top) =>
  readdirSync(projectPath(top), { recursive: true })
    .map((file) => posix.join(top, file.replaceAll('\\', '/')))
    .filter((path) => /\.tsx?$/.test(path) && !isEntry(path))
    .map((path) => ({ path, text: readFileSync(projectPath(path), 'utf8') })),
);

const imports = sources.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:from |import\()'([^']+)'/g)].map(([, target]) => ({
    path,
    target: target.startsWith('.') ? posix.join(posix.dirname(path), target) : target,
  })),
);

it('keeps every source file in a known folder', () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(sources.map(({ path }) => path).filter((path) => layerOf(path) < 0)).toEqual([]);
});

it('imports only from earlier folders', () => {
  expect(
    imports.filter(({ path, target }) => layerOf(target) > layerOf(path) || isEntry(target)),
  ).toEqual([]);
});

it('keeps the proofs from seeing a machine', () => {
  const peeks = ({ path, target }) =>
    path.startsWith('src/proofs/') && target.startsWith('machines/');
  expect(imports.filter(peeks)).toEqual([]);
});

it('keeps files and the terminal out of the folders before src/files', () => {
  const isPure = ({ path }) => layerOf(path) < LAYERS.indexOf('src/files');
  expect(imports.filter(isPure).filter(({ target }) => /^(node:|ink$)/.test(target))).toEqual([]);
  const usesGlobals = ({ text }) => /\b(process|console)\.\w/.test(text);
  expect(
    sources
      .filter(isPure)
      .filter(usesGlobals)
      .map(({ path }) => path),
  ).toEqual([]);
});
