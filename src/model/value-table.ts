import { gcd } from './gcd.js';
import { Rational } from './rational.js';

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** How a row of values is stored: as whole numbers in typed arrays where they fit, or as fractions. */
export interface ValueTable {
  /** Floats that are ordered, ties included, exactly as the values are. */
  readonly keys: Float64Array;
  /** Running sums, from 0, in proportion to the exact ones and each within two ulps. */
  readonly running: Float64Array;
  value(index: number): Rational;
  sum(indices: readonly number[]): Rational;
  sumOfRun(start: number, end: number): Rational;
}

/** Values that are never negative. A `Float64Array` must hold safe whole numbers, and is kept. */
export function tableOf(values: Float64Array | readonly Rational[]): ValueTable {
  if (values instanceof Float64Array) {
    return wholeTable(values, 1n) ?? fractionTable(Array.from(values, (v) => Rational.of(v)));
  }
  const unit = commonDenominator(values);
  if (unit === undefined) return fractionTable(values);
  const weights = Float64Array.from(values, (v) => Number(v.numerator * (unit / v.denominator)));
  return wholeTable(weights, unit) ?? fractionTable(values);
}

function commonDenominator(values: readonly Rational[]): bigint | undefined {
  let unit = 1n;
  for (const { denominator } of values) {
    if (unit % denominator !== 0n) unit *= denominator / gcd(unit, denominator);
    if (unit > LARGEST_SAFE) return undefined;
  }
  return unit;
}

/** Below 2^53, floats add whole numbers exactly. */
function wholeTable(weights: Float64Array, unit: bigint): ValueTable | undefined {
  const running = new Float64Array(weights.length + 1);
  let total = 0;
  for (let index = 0; index < weights.length; index++) {
    total += weights[index];
    running[index + 1] = total;
  }
  if (total > Number.MAX_SAFE_INTEGER) return undefined;
  return {
    keys: weights,
    running,
    value: (index) => Rational.of(weights[index], unit),
    sum: (indices) =>
      Rational.of(
        indices.reduce((sum, index) => sum + weights[index], 0),
        unit,
      ),
    sumOfRun: (start, end) => Rational.of(running[end] - running[start], unit),
  };
}

function fractionTable(values: readonly Rational[]): ValueTable {
  const sums = [Rational.ZERO];
  for (const value of values) sums.push(sums[sums.length - 1].plus(value));
  const total = sums[values.length];
  return {
    keys: ranksOf(values),
    running: Float64Array.from(sums, (sum) => sum.dividedBy(total).toNumber()),
    value: (index) => values[index],
    sum: (indices) => Rational.sum(indices.map((index) => values[index])),
    sumOfRun: (start, end) => sums[end].minus(sums[start]),
  };
}

function ranksOf(values: readonly Rational[]): Float64Array {
  const order = values.map((_, index) => index).sort((a, b) => values[a].compare(values[b]));
  const ranks = new Float64Array(values.length);
  for (let place = 1; place < order.length; place++) {
    const [previous, index] = [order[place - 1], order[place]];
    ranks[index] = ranks[previous] + (values[index].equals(values[previous]) ? 0 : 1);
  }
  return ranks;
}
