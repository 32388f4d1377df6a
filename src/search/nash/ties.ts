/**
 * No float bound can close a branch that holds an equal of the champion, and such equals can be
 * beyond counting. But an agent's worth in goods is a multiple of her unit, and a tight bound leaves
 * her few multiples. If no combination of them beats the champion without also passing the bound,
 * the branch holds nothing better.
 */
import { indices } from '../../model/indices.js';
import { Rational } from '../../model/rational.js';
import type { Work } from '../work.js';
import type { Auction } from './auction.js';
import type { Branch } from './branch.js';
import { type Champion, exactRelaxation } from './champion.js';
import { relax, type Sketch, withGoodsGiven } from './sketch.js';
import { logOf } from './welfare.js';

const MOST_LEVELS = 12;
const MOST_COMBINATIONS = 600;

/** An agent's worth in goods: how many units more than she holds, and the least surplus it costs. */
interface Level {
  readonly agent: number;
  readonly extra: number;
  readonly worth: number;
  readonly loss: number;
  /** Levels with the same name do the same for welfare, whoever has them. */
  readonly name: string;
}

/** Whether it can show that nothing in the branch beats the champion. */
export function* holdsOnlyTies(
  branch: Branch,
  sketch: Sketch,
  auction: Auction,
  champion: Champion,
): Work<boolean> {
  const { tolerance, units } = branch.problem;
  const room = auction.bound - champion.log + 2 * tolerance;
  const choices: Level[][] = [];
  for (let agent = 0; agent < branch.held.length; agent++) {
    const levels = levelsOf(branch, sketch, auction, agent, room);
    if (!levels) return false;
    choices.push(levels);
    yield;
  }
  const combinations = yield* combine(choices, room);
  if (!combinations) return false;
  for (const levels of combinations) {
    const worths = levels.map(({ worth }) => worth);
    const { bound, sales } = yield* relax(withGoodsGiven(sketch, worths));
    yield;
    if (bound < champion.log - tolerance) continue;
    const leaf = branch.copy();
    leaf.left.fill(0);
    for (const { agent, extra } of levels) {
      leaf.held[agent] = leaf.held[agent].plus(Rational.of(extra).times(units[agent] as Rational));
    }
    const market = yield* exactRelaxation(leaf, sales);
    if (!market || !champion.isBeatenBy(market.utilities)) continue;
    const log = market.utilities.reduce((sum, utility) => sum + logOf(utility), 0);
    if (log <= auction.bound + 2 * tolerance) return false;
  }
  return true;
}

/** Her surplus is concave in her worth, so the levels within `room` lie round its peak. */
function levelsOf(
  { problem, held }: Branch,
  sketch: Sketch,
  auction: Auction,
  agent: number,
  room: number,
): Level[] | undefined {
  const unit = problem.units[agent];
  if (!unit) return undefined;
  const shopper = auction.shoppers[agent];
  const peak = shopper.idealUnits;
  const levels: Omit<Level, 'name'>[] = [];
  for (const direction of [-1, 1]) {
    for (let extra = direction < 0 ? peak : peak + 1; extra >= 0; extra += direction) {
      const loss = Math.max(0, auction.surpluses[agent] - shopper.ceilingAt(extra));
      if (loss > room) break;
      const worth = sketch.held[agent] + extra * sketch.steps[agent];
      if (levels.push({ agent, extra, worth, loss }) > MOST_LEVELS) return undefined;
    }
  }
  const heldUnits = Number(held[agent].dividedBy(unit).numerator);
  const lots = indices(problem.itemCount).slice(sketch.kindCount);
  const taste = lots.map((lot) => problem.value(agent, lot).dividedBy(unit)).join(' ');
  return levels.map((level) => ({ ...level, name: `${heldUnits + level.extra} ${taste}` }));
}

/** A level for each agent, in each distinct way that loses at most `room`; none if too many do. */
function* combine(choices: readonly Level[][], room: number): Work<Level[][] | undefined> {
  let partials = [{ levels: [] as Level[], loss: 0 }];
  for (const choice of choices) {
    const byNames = new Map<string, (typeof partials)[number]>();
    for (const partial of partials) {
      for (const level of choice) {
        const loss = partial.loss + level.loss;
        if (loss > room) continue;
        const levels = [...partial.levels, level];
        const names = levels
          .map(({ name }) => name)
          .sort()
          .join();
        if (loss < (byNames.get(names)?.loss ?? Infinity)) byNames.set(names, { levels, loss });
      }
      if (byNames.size > MOST_COMBINATIONS) return undefined;
      yield;
    }
    partials = [...byNames.values()];
  }
  return partials.map(({ levels }) => levels);
}
