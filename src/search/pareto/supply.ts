import type { Work } from '../work.js';

const ROUNDS = { first: 150, later: 12 };
const FIRST_STEP = 0.5;
const LATER_STEP = 0.15;
const ENTRIES_BEFORE_PAUSING = 2000;
/** Each term is at most its weight, and within 2^-50 of that; a sum's rounding is counted as well. */
const ERROR_PER_TERM = 2 ** -46;

/**
 * Floats that rule out hopeless branches. For any weights, the free items must supply the weighted
 * needs even when each goes to whoever then values it most, and a good never counts for more than
 * the need that it meets. Values and needs are parts of the agent's total.
 */
export class Supply {
  /** `columns` has the goods in the order of the search, and then the lots. */
  constructor(
    readonly columns: readonly Float64Array[],
    readonly goodCount: number,
  ) {}

  /** Tunes the weights in place; says whether the items from `from` on surely cannot meet the needs. */
  *fallsShort(from: number, needs: Float64Array, weights: Float64Array): Work<boolean> {
    const needy = [...needs.keys()].filter((agent) => needs[agent] > 0);
    const error = ERROR_PER_TERM * (this.columns.length + needs.length);
    const received = new Float64Array(needs.length);
    const pauses = needy.length * (this.columns.length - from) > ENTRIES_BEFORE_PAUSING;
    const [rounds, firstStep] =
      from === 0 ? [ROUNDS.first, FIRST_STEP] : [ROUNDS.later, LATER_STEP];
    for (let round = 0; round < rounds && needy.length > 0; round++) {
      received.fill(0);
      for (let item = from; item < this.columns.length; item++) {
        this.#award(item, needy, needs, weights, received);
        if (pauses && item % 64 === 0) yield;
      }
      let [surplus, weightSum] = [0, 0];
      for (const agent of needy) {
        surplus += weights[agent] * (received[agent] - needs[agent]);
        weightSum += weights[agent];
      }
      if (surplus < -error * weightSum) return true;
      const step = firstStep * (1 - round / rounds);
      for (const agent of needy) {
        const lack = Math.max(-1, 1 - received[agent] / needs[agent]);
        // The floor keeps products far from underflow, where the error bound would not hold.
        weights[agent] = Math.max(1e-9, (weights[agent] / weightSum) * (1 + step * lack));
      }
    }
    return false;
  }

  #award(
    item: number,
    needy: readonly number[],
    needs: Float64Array,
    weights: Float64Array,
    received: Float64Array,
  ): void {
    const [values, isGood] = [this.columns[item], item < this.goodCount];
    let [winner, use, bid] = [0, 0, 0];
    for (const agent of needy) {
      const useful = isGood && values[agent] > needs[agent] ? needs[agent] : values[agent];
      if (weights[agent] * useful <= bid) continue;
      winner = agent;
      use = useful;
      bid = weights[agent] * useful;
    }
    received[winner] += use;
  }
}
