import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { parseInstance, record } from '../../src/index.js';

export const projectPath = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const casePath = (name) => projectPath(`test/fixtures/cases/${name}.json`);
export const caseInstance = (name) => parseInstance(readFileSync(casePath(name), 'utf8'));
export const recordCase = (name, options?) => record('prop-alpha', caseInstance(name), options);

export const caseNames = readdirSync(projectPath('test/fixtures/cases'))
  .filter((file) => file.endsWith('.expected.json'))
  .map((file) => file.replace('.expected.json', ''));

/** Settings for a property test: the same cases on every run. */
export const seeded = (numRuns) => ({ seed: 2024, numRuns });

const PALETTES = [
  fc.integer({ min: 0, max: 3 }),
  fc.integer({ min: 0, max: 100 }),
  fc.oneof({ arbitrary: fc.integer({ min: 0, max: 5 }), weight: 8 }, fc.constant(60)),
  fc.constantFrom(0, 0.1, 0.2, 0.3, '1/3', '2/7', 1),
  // Floats cannot tell these apart.
  fc.integer({ min: 0, max: 3 }).map((extra) => String(10n ** 20n + BigInt(extra))),
  fc.constantFrom(0, 1, '1e-400', '3e-400', '1e400', '2e400', 1e-9),
];

/** Instances as JSON data, rich in ties, zeros, large goods and values that defeat floats. */
export function instanceData({ minAgents = 1, maxAgents = 6, maxGoods = 9, maxCakes = 3 } = {}) {
  return fc
    .tuple(fc.integer({ min: minAgents, max: maxAgents }), fc.constantFrom(...PALETTES))
    .chain(([count, value]) => {
      const perAgent = (entry) =>
        fc.oneof(
          { arbitrary: fc.array(entry, { minLength: count, maxLength: count }), weight: 4 },
          entry.map((same) => Array(count).fill(same)),
        );
      const items = (prefix, entry, maxLength) =>
        fc
          .array(perAgent(entry), { maxLength })
          .map((all) => all.map((values, index) => ({ name: `${prefix}${index}`, values })));
      return fc.record({
        agents: fc.constant(Array.from({ length: count }, (_, index) => `a${index}`)),
        goods: items('g', value, maxGoods),
        cakes: items(
          'c',
          fc.oneof(value, fc.array(value, { minLength: 1, maxLength: 4 })),
          maxCakes,
        ),
      });
    });
}

/** A large instance of whole numbers from 1 to 1,000, the same for the same seed. */
export function largeInstanceData({ agents, goods, slices = 0, sliceWorth = 1, seed = 1 }) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % 1000);
  };
  const row = (length, entry) => Array.from({ length }, (_, index) => entry(index));
  const land = () => row(agents, () => row(slices, () => Math.ceil(next() * sliceWorth)));
  return {
    agents: row(agents, (index) => `agent ${index + 1}`),
    goods: row(goods, (index) => ({ name: `good ${index + 1}`, values: row(agents, next) })),
    cakes: slices > 0 ? [{ name: 'land', values: land() }] : [],
  };
}
