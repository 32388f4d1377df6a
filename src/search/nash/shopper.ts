import { type Sketch, toppedUp } from './sketch.js';

/** After this many steps a knapsack settles for its bound with divisible goods. */
const KNAPSACK_EFFORT = 1500;

/**
 * One agent, alone before given prices. She takes whole goods, and any amount of the cake that is
 * cheapest for her, to make her surplus, log(value) − money, largest. That is a knapsack problem.
 */
export class Shopper {
  /** The kind of each good that is open to her, from the best bargain to the worst. */
  readonly shelf: number[] = [];
  /** The price of a unit of value in her cheapest lot, and that lot. */
  cakeRate = Infinity;
  lot = -1;
  /** The best kinds that `shop` found, and what she then has in goods. */
  basket: number[] = [];
  worth = 0;
  /** If goods could be cut: her surplus, the whole units that she adds, and the price of value at the margin. */
  ceiling = 0;
  idealUnits = 0;
  margin = 0;

  readonly #values: Float64Array;
  readonly #held: number;
  readonly #step: number;
  readonly #error: number;
  readonly #rates: Float64Array;
  #prices: Float64Array;
  #sorted = false;
  #doubtful: number[] = [];
  #picked: number[] = [];
  #best = 0;
  #enough = 0;
  #effort = 0;

  constructor(sketch: Sketch, agent: number) {
    this.#values = sketch.values[agent];
    this.#held = sketch.held[agent];
    this.#step = sketch.steps[agent];
    this.#error = sketch.error;
    this.#rates = new Float64Array(sketch.kindCount);
    this.#prices = this.#rates;
    for (let kind = 0; kind < sketch.kindCount; kind++) {
      if (this.#values[kind] === 0) continue;
      for (let copy = 0; copy < sketch.supply[kind]; copy++) this.shelf.push(kind);
    }
  }

  see(prices: Float64Array): void {
    const { shelf } = this;
    const [values, rates] = [this.#values, this.#rates];
    this.#prices = prices;
    this.cakeRate = Infinity;
    for (let item = rates.length; item < prices.length; item++) {
      if (prices[item] / values[item] >= this.cakeRate) continue;
      this.cakeRate = prices[item] / values[item];
      this.lot = item;
    }
    for (const kind of shelf) rates[kind] = prices[kind] / values[kind];
    if (!this.#sorted || shelf.length > 200) shelf.sort((a, b) => rates[a] - rates[b]);
    this.#sorted = true;
    // Prices move little between calls, which suits an insertion sort.
    for (let place = 1; place < shelf.length; place++) {
      const kind = shelf[place];
      let to = place;
      for (; to > 0 && rates[shelf[to - 1]] > rates[kind]; to--) shelf[to] = shelf[to - 1];
      shelf[to] = kind;
    }
  }

  /** An upper bound on her surplus, and the surplus itself unless the steps ran out. */
  shop(): number {
    return this.#solve(this.shelf, this.#held, 0, -Infinity);
  }

  /** Whether her surplus may reach `floor` if she must take one of a kind, or must leave one. */
  mayReach(floor: number, kind: number, takes: boolean): boolean {
    const rest = this.shelf.slice();
    rest.splice(rest.indexOf(kind), 1);
    const worth = this.#held + (takes ? this.#values[kind] : 0);
    return this.#solve(rest, worth, takes ? this.#prices[kind] : 0, floor) > floor;
  }

  /** Bounds her surplus if the goods that she takes are worth exactly so many of her units. */
  ceilingAt(units: number, goods: readonly number[] = this.shelf, held = this.#held): number {
    const surplus = toppedUp(held + units * this.#step, this.cakeRate);
    // Rounding must not push the amount just past what her cheap goods reach.
    let missing = units * this.#step * (1 - this.#error);
    let cost = 0;
    for (const kind of goods) {
      if (missing <= this.#values[kind]) return surplus - cost - missing * this.#rates[kind];
      missing -= this.#values[kind];
      cost += this.#prices[kind];
    }
    return missing > 0 ? -Infinity : surplus - cost;
  }

  #solve(goods: readonly number[], held: number, paid: number, floor: number): number {
    const [values, prices, rates] = [this.#values, this.#prices, this.#rates];
    let [worth, cost, taken] = [held, paid, 0];
    for (; taken < goods.length; taken++) {
      const kind = goods[taken];
      if (rates[kind] >= this.cakeRate || rates[kind] * (worth + values[kind]) > 1) break;
      worth += values[kind];
      cost += prices[kind];
    }
    const nextRate = taken < goods.length ? rates[goods[taken]] : Infinity;
    const margin = Math.min(nextRate, this.cakeRate, 1 / worth);
    const ceiling = toppedUp(worth, Math.min(nextRate, this.cakeRate)) - cost;
    this.margin = margin;
    this.ceiling = ceiling;
    let limit = ceiling;
    if (this.#step > 0 && ceiling > floor) {
      const ideal = nextRate < this.cakeRate ? Math.max(worth, 1 / nextRate) : worth;
      const units = Math.floor((ideal - held) / this.#step);
      limit =
        Math.max(this.ceilingAt(units, goods, held), this.ceilingAt(units + 1, goods, held)) - paid;
      this.idealUnits = units;
    }
    if (limit <= floor) return limit;

    let best = toppedUp(worth, this.cakeRate) - cost;
    if (taken < goods.length) {
      const kind = goods[taken];
      const withNext = toppedUp(worth + values[kind], this.cakeRate) - cost - prices[kind];
      if (withNext > best) [best, worth, taken] = [withNext, worth + values[kind], taken + 1];
    }
    this.basket = goods.slice(0, taken);
    this.worth = worth;
    this.#best = Math.max(best, floor);

    // To go against the margin on a good costs its gain, so only goods near the margin are in doubt.
    const room = ceiling - this.#best;
    this.#enough = limit - 4 * this.#error;
    if (this.#best >= this.#enough) return limit;
    [this.#picked, this.#doubtful, worth, cost] = [[], [], held, paid];
    for (const kind of goods) {
      const gain = margin * values[kind] - prices[kind];
      if (gain > room) {
        this.#picked.push(kind);
        worth += values[kind];
        cost += prices[kind];
      } else if (gain >= -room) this.#doubtful.push(kind);
    }
    this.#effort = KNAPSACK_EFFORT;
    this.#extend(0, worth, cost);
    return this.#effort > 0 ? this.#best : limit;
  }

  #extend(from: number, worth: number, cost: number): void {
    const goods = this.#doubtful;
    const surplus = toppedUp(worth, this.cakeRate) - cost;
    if (surplus > this.#best) {
      this.#best = surplus;
      if (surplus >= this.#enough) this.#effort = 0;
      this.basket = this.#picked.slice();
      this.worth = worth;
    }
    for (let place = from; place < goods.length && this.#effort > 0; place++) {
      const kind = goods[place];
      if (place > from && kind === goods[place - 1]) continue;
      if (this.#ceilingFrom(place, worth, cost) <= this.#best) return;
      this.#picked.push(kind);
      this.#extend(place + 1, worth + this.#values[kind], cost + this.#prices[kind]);
      this.#picked.pop();
    }
  }

  #ceilingFrom(from: number, held: number, paid: number): number {
    let worth = held;
    let cost = paid;
    for (let place = from; place < this.#doubtful.length; place++) {
      const kind = this.#doubtful[place];
      const rate = this.#rates[kind];
      this.#effort--;
      if (rate >= this.cakeRate) break;
      if (rate * (worth + this.#values[kind]) > 1) return toppedUp(worth, rate) - cost;
      worth += this.#values[kind];
      cost += this.#prices[kind];
    }
    return toppedUp(worth, this.cakeRate) - cost;
  }
}
