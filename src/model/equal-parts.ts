import { firstIndex } from './indices.js';
import type { Instance } from './instance.js';
import type { Interval } from './intervals.js';
import { Rational } from './rational.js';

const knownSeams = new WeakMap<Instance, readonly Rational[]>();

/** From left to right: where a cake ends, and where some agent's value for a length changes. */
function seamsOf(instance: Instance): readonly Rational[] {
  const known = knownSeams.get(instance);
  if (known) return known;
  const seams = instance.cakes.flatMap((_, cake) => {
    const changesBySliceCount = new Map([[1, new Set([1])]]);
    for (const valuation of instance.valuations) {
      const slices = valuation.cake.slicesOf(cake);
      const changes = changesBySliceCount.get(slices.length) ?? new Set();
      changesBySliceCount.set(slices.length, changes);
      for (let slice = 1; slice < slices.length; slice++) {
        if (!slices[slice].equals(slices[slice - 1])) changes.add(slice);
      }
    }
    return [...changesBySliceCount]
      .flatMap(([count, changes]) =>
        [...changes].map((at) => Rational.of(cake * count + at, count)),
      )
      .sort((first, second) => first.compare(second))
      .filter((point, index, all) => index === 0 || !point.equals(all[index - 1]));
  });
  knownSeams.set(instance, seams);
  return seams;
}

/**
 * Parts of the cake that every agent values alike: each stretch between two seams is cut into equal
 * lengths, and the first part has the leftmost of each. No finite number of queries can do this.
 */
export function equalParts(
  instance: Instance,
  { from, to }: Interval,
  count: number,
): Interval[][] {
  const seams = seamsOf(instance);
  const parts = Array.from({ length: count }, (): Interval[] => []);
  let seam = firstIndex(seams.length, (index) => from.lessThan(seams[index]));
  for (let start = from; start.lessThan(to); seam++) {
    const length = Rational.min(seams[seam], to).minus(start).dividedBy(Rational.of(count));
    for (const part of parts) {
      const end = start.plus(length);
      part.push({ from: start, to: end });
      start = end;
    }
  }
  return parts;
}
