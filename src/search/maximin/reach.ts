import { Rational } from '../../model/rational.js';
import { inWholeNumbers, larger, sumOf } from '../whole-numbers.js';
import type { Work } from '../work.js';
import type { Hoard, Piles } from './hoard.js';

/** Piles that the cake can all bring up to the level, if there are any. */
export function* reach(hoard: Hoard, level: Rational): Work<Piles | undefined> {
  const filling = new Filling(hoard, level);
  yield filling.start();
  return filling.found;
}

/** Equal goods, which are interchangeable. The first `left` of them are in no pile. */
interface Stack {
  readonly size: bigint;
  readonly firstPlace: number;
  left: number;
}

/** Fills one pile after another, each from its best good down. */
class Filling {
  found?: Piles;
  readonly #pileCount: number;
  readonly #stacks: Stack[] = [];
  readonly #piles: number[][] = [];
  readonly #level: bigint;
  /** Every pile of goods is worth a multiple of this. */
  readonly #grain: bigint;
  readonly #allCake: bigint;
  #freeWorth: bigint;
  #freeCount: number;

  constructor({ sizes, cake, pileCount }: Hoard, level: Rational) {
    [this.#grain, this.#level, this.#allCake] = inWholeNumbers([Rational.ONE, level, cake]).wholes;
    this.#pileCount = pileCount;
    this.#freeWorth = sumOf(sizes) * this.#grain;
    this.#freeCount = sizes.length;
    sizes.forEach((size, place) => {
      if (size === sizes[place - 1]) this.#stacks[this.#stacks.length - 1].left++;
      else this.#stacks.push({ size: size * this.#grain, firstPlace: place, left: 1 });
    });
  }

  start(): Work {
    return this.#openPile(this.#allCake);
  }

  *#openPile(cake: bigint): Work {
    const toFill = this.#pileCount - this.#piles.length;
    if (this.#leastCakeFor(toFill) > cake) return;
    if (toFill === 1 || this.#freeCount === 0) {
      const rest = this.#stacks.flatMap(({ firstPlace, left }) =>
        Array.from({ length: left }, (_, index) => firstPlace + index),
      );
      this.found = [...this.#piles.map((pile) => [...pile]), rest];
      return;
    }
    // The best free good is in some pile, and the piles are interchangeable.
    const best = this.#stacks.findIndex(({ left }) => left > 0);
    this.#piles.push([]);
    yield this.#add(best, this.#level, this.#freeWorth, cake);
    this.#piles.pop();
  }

  /** `inReach` is the worth of the free goods in this stack and those after it. */
  *#add(index: number, gap: bigint, inReach: bigint, cake: bigint): Work {
    const stack = this.#stacks[index];
    const pile = this.#piles[this.#piles.length - 1];
    pile.push(stack.firstPlace + --stack.left);
    this.#freeWorth -= stack.size;
    this.#freeCount--;
    if (stack.size >= gap) yield this.#openPile(cake);
    else yield* this.#extend(index, gap - stack.size, inReach - stack.size, cake);
    this.#freeCount++;
    this.#freeWorth += stack.size;
    stack.left++;
    pile.pop();
  }

  *#extend(from: number, gap: bigint, inReach: bigint, cake: bigint): Work {
    const stacks = this.#stacks;
    let [index, smaller] = [from, inReach];
    // Of the goods that close the gap alone, the least does as well as any.
    let closer: number | undefined;
    for (; index < stacks.length && stacks[index].size >= gap; index++) {
      if (stacks[index].left === 0) continue;
      closer = index;
      smaller -= stacks[index].size * BigInt(stacks[index].left);
    }
    const toFill = BigInt(this.#pileCount - this.#piles.length);
    const spare = this.#freeWorth + cake - gap - toFill * this.#level;
    if (closer !== undefined && (stacks[closer].size - gap) * (toFill + 1n) <= spare) {
      yield this.#add(closer, gap, 0n, cake);
      // Nothing fills a gap better than a good of its very size.
      if (this.found || stacks[closer].size === gap) return;
      closer = undefined;
    }
    // Cake closes a pile only when no good fits: one that does would save its whole worth in cake.
    if (smaller === 0n && gap <= cake) yield this.#openPile(cake - gap);
    for (; index < stacks.length && !this.found && smaller + cake >= gap; index++) {
      if (stacks[index].left === 0) continue;
      yield this.#add(index, gap, smaller, cake);
      smaller -= stacks[index].size * BigInt(stacks[index].left);
    }
    if (!this.found && closer !== undefined && stacks[closer].size - gap <= spare) {
      yield this.#add(closer, gap, 0n, cake);
    }
  }

  /** Two lower bounds on the cake that the piles still to fill will need. */
  #leastCakeFor(toFill: number): bigint {
    const [count, grain, level] = [BigInt(toFill), this.#grain, this.#level];
    const grains = this.#freeWorth / grain;
    const [lack, odd] = [level - (grains / count) * grain, grains % count];
    const ifCrumbled = (count - odd) * larger(0n, lack) + odd * larger(0n, lack - grain);

    // The piles with the fewest goods hold at best the largest ones.
    const shortPiles = toFill - (this.#freeCount % toFill);
    let goods = shortPiles * Math.floor(this.#freeCount / toFill);
    let ifCounted = BigInt(shortPiles) * level;
    for (const { size, left } of this.#stacks) {
      if (goods <= 0 || ifCounted <= 0n) break;
      if (left > 0) ifCounted -= size * BigInt(Math.min(left, goods));
      goods -= left;
    }
    return larger(ifCrumbled, ifCounted);
  }
}
