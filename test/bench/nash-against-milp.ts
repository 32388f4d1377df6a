// The Nash optimum of goods alone, beside the usual mixed-integer programme (Caragiannis, Kurokawa,
// Moulin, Procaccia, Shah and Wang, 2016) on HiGHS.
import loadHighs from 'highs';
import { parseInstance } from '../../src/files/parse-instance.js';
import { compareNashWelfare, nashOptimum } from '../../src/search/nash/nash-optimum.js';
import { Budget } from '../../src/search/search.js';
import { dataOf, randomRows } from '../support/rows.js';
import { ms, table } from './table.js';

const SIZES = [
  { agents: 5, goods: 15, target: 10 },
  { agents: 10, goods: 30, target: 10 },
  { agents: 20, goods: 60, target: 1 },
];

/** Each agent has 1,000 points, as on Spliddit, which keeps the programme to 500 chords an agent. */
const POINTS = 1000;

const FAMILIES = {
  independent: (agents, goods, seed) => randomRows(agents, goods, 1, 1000, seed),
  // A common value for each good, from which each agent strays by up to a tenth.
  similar: (agents, goods, seed) => {
    const [common] = randomRows(1, goods, 1, 1000, seed + 100);
    return randomRows(agents, goods, 900, 1100, seed).map((row) =>
      row.map((factor, good) => factor * common[good]),
    );
  },
};

/** Whole points that come to POINTS, by rounding the running sum. */
function inPoints(row) {
  const total = row.reduce((sum, value) => sum + value);
  let sum = 0;
  const ends = row.map((value) => {
    sum += value;
    return Math.round((POINTS * sum) / total);
  });
  return ends.map((end, good) => end - (ends[good - 1] ?? 0));
}

/** The chord of the logarithm from each odd k to k + 1 bounds it exactly at all whole numbers. */
function programmeOf(rows) {
  const rules = rows[0].map(
    (_, good) => `${rows.map((_, agent) => `x${agent}_${good}`).join(' + ')} = 1`,
  );
  rows.forEach((row, agent) => {
    rules.push(
      `${row.map((value, good) => `${value} x${agent}_${good}`).join(' + ')} - u${agent} = 0`,
    );
    rules.push(`u${agent} >= 1`);
    for (let k = 1; k < POINTS; k += 2) {
      const slope = Math.log((k + 1) / k);
      rules.push(`w${agent} - ${slope} u${agent} <= ${Math.log(k) - slope * k}`);
    }
  });
  return [
    `Maximize\n welfare: ${rows.map((_, agent) => `w${agent}`).join(' + ')}`,
    'Subject To',
    ...rules.map((rule, index) => ` r${index}: ${rule}`),
    'Binary',
    ...rows.flatMap((row, agent) => row.map((_, good) => ` x${agent}_${good}`)),
    'End',
  ].join('\n');
}

async function timed(work) {
  const start = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(start);
  return { ...result, milliseconds: (user + system) / 1000 };
}

async function race(highs, rows, seconds) {
  const instance = parseInstance(dataOf(rows));
  const ours = await timed(() =>
    new Budget({ timeLimit: seconds }).finish('the Nash optimum', nashOptimum(instance)),
  );
  const programme = programmeOf(rows);
  const theirs = await timed(() => highs.solve(programme, { time_limit: seconds }));
  const allocation = rows.map((row, agent) => ({
    goods: [...row.keys()].filter((good) => theirs.Columns[`x${agent}_${good}`]?.Primal > 0.5),
    pieces: [],
  }));
  const lead = compareNashWelfare(instance, ours.answer, allocation);
  if (ours.proven && lead < 0) throw new Error('HiGHS has beaten an allocation proven optimal');
  return { ours, theirs: { ...theirs, proven: theirs.Status === 'Optimal' }, lead };
}

/**
 * Prints the CPU time of both, summed over `seeds` instances of each size and family. Each solve
 * gets at most `seconds`; `>` marks a sum in which one was cut short. HiGHS keeps its default
 * relative gap of 1e-4, so it may stop below the optimum: the last column counts those instances.
 */
export async function nashAgainstMilp({ seconds = 20, seeds = 3 } = {}) {
  const highs = await loadHighs();
  await race(highs, FAMILIES.independent(5, 15, seeds + 1).map(inPoints), seconds);
  const headings = [
    'Size',
    'Values',
    'fairtrace',
    'HiGHS',
    'Times faster',
    'At least',
    'HiGHS worse',
  ];
  const row = table('The Nash optimum against a MILP', headings);
  for (const { agents, goods, target } of SIZES) {
    for (const [family, rowsOf] of Object.entries(FAMILIES)) {
      const races = [];
      for (let seed = 1; seed <= seeds; seed++) {
        races.push(await race(highs, rowsOf(agents, goods, seed).map(inPoints), seconds));
      }
      const [ours, theirs] = ['ours', 'theirs'].map((side) => ({
        time: races.reduce((sum, one) => sum + one[side].milliseconds, 0),
        mark: races.every((one) => one[side].proven) ? '' : '>',
      }));
      row(
        `${agents} × ${goods}`,
        family,
        ...[ours, theirs].map(({ time, mark }) => mark + ms(time)),
        ours.mark ? 'unknown' : `${theirs.mark}${(theirs.time / ours.time).toFixed(1)}`,
        target,
        `${races.filter(({ lead }) => lead > 0).length} of ${seeds}`,
      );
    }
  }
}
