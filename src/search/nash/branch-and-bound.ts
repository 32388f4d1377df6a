/**
 * Depth first: an agent takes one more good of a kind, or takes no more of it. A float bound closes
 * a branch only when it lies below the champion by more than the problem's tolerance. Nearer than
 * that, an exact bound closes it or the search goes on to its leaves, which are compared exactly.
 */

import type { Work } from '../work.js';
import { Auction, inherit } from './auction.js';
import { Branch } from './branch.js';
import { Champion, exactRelaxation } from './champion.js';
import { Guess } from './local-search.js';
import { pauseAfter } from './pace.js';
import type { Problem } from './problem.js';
import { relax, type Sketch, sketchOf } from './sketch.js';
import { holdsOnlyTies } from './ties.js';

/** The root's prices serve the whole tree, so they are worth a longer search. */
const ROOT_PATIENCE = 2;
/** A wider gap between bound and champion is no tie. */
const NEAR_TIE = 0.01;

export class BranchAndBound {
  readonly champion = new Champion();
  readonly #problem: Problem;

  constructor(problem: Problem) {
    this.#problem = problem;
  }

  *run(): Work {
    const root = Branch.root(this.#problem);
    yield* this.#findFirstChampion(root.copy());
    const waiting = [root];
    for (let branch = waiting.pop(); branch; branch = waiting.pop()) {
      yield this.#visit(branch, waiting);
    }
  }

  *#visit(branch: Branch, waiting: Branch[]): Work {
    waiting.push(...(yield* this.#explore(branch)));
  }

  /** With the lifelines given first, everybody is positive. */
  *#findFirstChampion(branch: Branch): Work {
    this.#problem.lifelines.forEach((kind, agent) => {
      if (kind >= 0) branch.give(agent, kind, 1);
    });
    const sketch = (yield* sketchOf(branch)) as Sketch;
    const guess = new Guess(
      sketch,
      sketch.held.map(() => Infinity),
    );
    yield* guess.deal([]);
    yield* guess.improve(false);
    yield* this.champion.meetGuess(branch, sketch, guess);
  }

  /** The branches that remain of this one, the most promising last. */
  *#explore(branch: Branch): Work<Branch[]> {
    const { champion } = this;
    const { tolerance } = this.#problem;
    const isHopeless = (bound: number): boolean => bound < champion.log - tolerance;
    for (let kind = 0; kind < branch.left.length; kind++) {
      if (!branch.settle(kind)) return [];
      if (pauseAfter(kind)) yield;
    }
    const sketch = yield* sketchOf(branch);
    if (!sketch) return [];
    const relaxed = yield* relax(sketch);
    if (isHopeless(relaxed.bound)) return [];
    if (branch.left.every((count) => count === 0)) {
      yield* champion.meet(branch, relaxed.sales);
      return [];
    }

    const auction = new Auction(sketch);
    if (branch.prices) yield* auction.tryPrices(inherit(sketch, branch.prices, relaxed.prices));
    yield* auction.tryPrices(relaxed.prices);
    if (!branch.prices) yield* this.#guess(branch, sketch, auction);
    for (let log = -Infinity; log < champion.log; ) {
      log = champion.log;
      yield* auction.lower(log, tolerance, branch.prices ? 1 : ROOT_PATIENCE);
      if (isHopeless(auction.bound)) return [];
      if (auction.bound > log + tolerance) yield* this.#guess(branch, sketch, auction);
    }
    branch.prices = auction.prices;

    if (relaxed.bound <= champion.log + tolerance) {
      const exact = yield* exactRelaxation(branch, relaxed.sales);
      if (!exact || !champion.isBeatenBy(exact.utilities)) return [];
    }
    const isNearTie = auction.bound < champion.log + NEAR_TIE;
    if (isNearTie && (yield* holdsOnlyTies(branch, sketch, auction, champion))) return [];
    const narrowed = yield* narrow(
      branch,
      sketch,
      auction,
      auction.bound - champion.log + tolerance,
    );
    if (!narrowed) return [];
    const choice = hardestChoice(branch, auction);
    if (!choice) return [branch];
    const { taking, forgoing } = branch.split(choice.agent, choice.kind);
    return [forgoing, taking];
  }

  *#guess(branch: Branch, sketch: Sketch, { shoppers, demands }: Auction): Work {
    const guess = new Guess(
      sketch,
      shoppers.map(({ cakeRate }) => cakeRate),
    );
    const asked = demands.some((demand) => demand.some((count) => count > 0));
    yield* guess.deal(asked ? demands : shoppers.map(({ basket }) => tally(basket, sketch)));
    yield* guess.improve(true);
    yield* this.champion.meetGuess(branch, sketch, guess);
  }
}

function tally(kinds: readonly number[], { kindCount }: Sketch): Float64Array {
  const counts = new Float64Array(kindCount);
  for (const kind of kinds) counts[kind]++;
  return counts;
}

/**
 * Rules out each choice that alone would cost an agent more surplus than the bound has `room` for.
 * False if two agents cannot do without the same good.
 */
function* narrow(branch: Branch, sketch: Sketch, auction: Auction, room: number): Work<boolean> {
  for (const [agent, shopper] of auction.shoppers.entries()) {
    const floor = auction.surpluses[agent] - room;
    const { ceiling, margin } = shopper;
    const basket = new Set(shopper.basket);
    for (const kind of new Set(shopper.shelf)) {
      const gain = margin * sketch.values[agent][kind] - auction.prices[kind];
      if (!basket.has(kind)) {
        if (ceiling + gain < floor || !shopper.mayReach(floor, kind, true))
          branch.close(agent, kind);
      } else if (sketch.supply[kind] === 1) {
        if (ceiling - gain >= floor && shopper.mayReach(floor, kind, false)) continue;
        if (branch.left[kind] === 0) return false;
        branch.give(agent, kind, 1);
      }
      yield;
    }
  }
  return true;
}

/** The dearest contested kind, and who asks for it most. None if no kind has two possible takers. */
function hardestChoice(
  branch: Branch,
  { demands, prices }: Auction,
): { agent: number; kind: number } | undefined {
  let choice: { agent: number; kind: number } | undefined;
  let highest = -Infinity;
  branch.left.forEach((left, kind) => {
    let [agent, takers] = [-1, 0];
    for (let other = 0; other < demands.length; other++) {
      if (!branch.isOpen(other, kind)) continue;
      if (takers++ === 0 || demands[other][kind] > demands[agent][kind]) agent = other;
    }
    if (takers < 2) return;
    const doubt = 0.05 + Math.max(0, 1 - demands[agent][kind] / left);
    if (prices[kind] * doubt <= highest) return;
    highest = prices[kind] * doubt;
    choice = { agent, kind };
  });
  return choice;
}
