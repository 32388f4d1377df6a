import type { Rational } from '../../model/rational.js';
import { larger } from '../whole-numbers.js';
import type { Work } from '../work.js';
import type { Family } from './best-cake.js';
import type { Deal } from './deal.js';

const STEPS_BEFORE_PAUSING = 50;

/**
 * Whether no way to finish the deal has a factor below this one. Each agent must still gain some
 * amount, and agents of one taste must all find theirs in what is free.
 */
export function* isHopeless(
  deal: Deal,
  groups: readonly (readonly number[])[],
  family: Family,
  { numerator, denominator }: Rational,
): Work<boolean> {
  const count = BigInt(deal.piles.length);
  const needsOfTaste = new Map<number, bigint>();
  for (const group of groups) {
    const agent = group[0];
    const { values, total, goodsTotal, first } = deal.outlooks[agent];
    let [free, bestFree, bestOutside] = [total, 0n, 0n];
    deal.owners.forEach((owner, good) => {
      if (owner >= 0) free -= values[good];
      else bestFree = larger(bestFree, values[good]);
      if (owner !== agent) bestOutside = larger(bestOutside, values[good]);
    });
    // Amounts are multiplied by this, and a good's allowance is `allowed` times its value.
    const scale = count * total * denominator;
    const allowed = goodsTotal * numerator;
    // Her envy of the n − 1 others, added up, bounds how far she may fall short of her share.
    const shareAllowance = (family === 'EF' ? count - 1n : count) * allowed * bestOutside;
    let wanted = total * total * denominator - shareAllowance;
    for (const [other] of family === 'EF' ? groups : []) {
      if (other === agent) continue;
      const best = larger(bestFree, deal.best(agent, deal.piles[other]));
      wanted = larger(wanted, scale * deal.worth(agent, other) - count * allowed * best);
    }
    const need = wanted - scale * deal.worth(agent, agent);
    if (need > 0n) {
      const needs = (needsOfTaste.get(first) ?? 0n) + need * BigInt(group.length);
      // A smaller factor raises a need that has any allowance in it, so then even a tie is hopeless.
      if (needs > scale * free - (family === 'PROP' && bestOutside > 0n ? 1n : 0n)) return true;
      needsOfTaste.set(first, needs);
    }
    if (deal.owners.length + groups.length > STEPS_BEFORE_PAUSING) yield;
  }
  return false;
}
