import type { Inspection } from '../engine/inspection.js';
import { CHEAP_NOTIONS } from '../fairness/verdict.js';
import { witnessInWords } from '../fairness/witness-words.js';
import { amount, percent } from '../model/figures.js';
import { cakeInWords } from '../model/item-words.js';
import { listed } from '../model/words.js';

const MOST_ITEMS = 12;

/** Who gets what, and which notions hold. */
export function* report(inspection: Inspection): Generator<string> {
  const { instance } = inspection;
  for (const [agent, bundle] of inspection.allocation().entries()) {
    const valuation = instance.valuations[agent];
    const worth = valuation.worth(bundle);
    const items = [
      ...cakeInWords(instance, bundle.pieces),
      ...bundle.goods.map((good) => instance.goods[good]),
    ];
    yield `${instance.agents[agent]} gets ${listed(items, MOST_ITEMS) || 'nothing'}`;
    yield `  worth ${amount(worth)} to her, ${percent(valuation.normalised(worth))} of her total`;
  }
  yield '';
  const { verdicts, factors } = inspection.judgement();
  for (const notion of CHEAP_NOTIONS) {
    const verdict = verdicts[notion];
    yield verdict.holds
      ? `✓ ${notion}`
      : `✗ ${notion.padEnd(10)}  ${witnessInWords(instance, verdict.witness)}`;
  }
  yield '';
  for (const [family, factor] of Object.entries(factors)) {
    yield `${family} factor: ${factor === null ? 'none suffices' : amount(factor)}`;
  }
}
