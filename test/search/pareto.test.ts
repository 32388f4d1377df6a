import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseInstance } from '../../src/index.js';
import { paretoImprovement } from '../../src/search/pareto/improvement.js';
import { redivide } from '../../src/search/pareto/redivide.js';
import { tableOf } from '../../src/search/table.js';
import { searchOf } from '../../src/search/work.js';
import { allocationFor } from '../support/allocations.js';
import { answerOf, dominates, isComplete, isParetoOptimal } from '../support/brute-force.js';
import { instanceData, seeded } from '../support/instances.js';

const MOST_STEPS = 6;

const withoutShortcuts = (instance, allocation) => {
  const table = answerOf(searchOf(tableOf(instance)));
  return searchOf(redivide(instance, table, allocation));
};

const SIZES = [
  [{ minAgents: 2, maxAgents: 3, maxGoods: 3, maxCakes: 2 }, 100],
  [{ minAgents: 2, maxAgents: 4, maxGoods: 5, maxCakes: 0 }, 100],
];

// Following the improvements leads to allocations that are optimal, or nearly: the hard ones.
it.each([
  ['the search', paretoImprovement],
  ['the search without its shortcuts', withoutShortcuts],
])('%s agrees with brute force', { timeout: 60_000 }, (_, search) => {
  const seen = { optimal: 0, improved: 0 };
  const climb = ([data, start]) => {
    const instance = parseInstance(data);
    for (let [allocation, step] = [start, 0]; step < MOST_STEPS; step++) {
      const better = answerOf(search(instance, allocation));
      seen[better ? 'improved' : 'optimal']++;
      if (!better) return isParetoOptimal(data, allocation);
      if (!isComplete(data, better) || !dominates(data, better, allocation)) return false;
      allocation = better;
    }
    return true;
  };
  for (const [size, runs] of SIZES) {
    const cases = instanceData(size).chain((data) =>
      fc.tuple(fc.constant(data), allocationFor(data)),
    );
    fc.assert(fc.property(cases, climb), seeded(runs));
  }
  expect(Math.min(seen.optimal, seen.improved)).toBeGreaterThan(100);
});

it.each([
  [-1n, false],
  [0n, false],
  [1n, true],
])('tells a gain of %i in 10^30 on two goods for one', (gain, improves) => {
  const big = 10n ** 30n;
  const instance = parseInstance({
    agents: ['Ada', 'Ben'],
    goods: [
      { name: 'piano', values: [`${2n * big}`, `${2n * big + gain}`] },
      { name: 'rug', values: `${big}` },
      { name: 'clock', values: `${big}` },
    ],
  });
  const bundles = (...piles) => piles.map((goods) => ({ goods, pieces: [] }));
  expect(answerOf(paretoImprovement(instance, bundles([0], [1, 2])))).toEqual(
    improves ? bundles([1, 2], [0]) : null,
  );
});
