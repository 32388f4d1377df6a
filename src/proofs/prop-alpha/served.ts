import { firstIndex } from '../../model/indices.js';
import { memo } from '../../model/memo.js';
import type { Rational } from '../../model/rational.js';
import { holdingOf } from '../../trace/board.js';
import { worthOfHolding } from '../../trace/holding-summary.js';
import type { Invariant } from '../invariant.js';
import { scaledAlpha } from './explain-lemma.js';
import type { Rounds } from './rounds.js';

/** PROP-alpha for one agent at a time, from the step that gives her a bundle. */
export function served(rounds: Rounds, factor: Rational): Invariant {
  const { timeline } = rounds;
  const { instance } = timeline;
  const awards = rounds.all.flatMap((round) => (round.award ? [{ round, ...round.award }] : []));
  const standing = memo((row: number) => {
    const { round, step, winner } = awards[row];
    const valuation = instance.valuations[winner];
    const good = valuation.goods.bestIn(rounds.goodsOutside(round));
    const held = valuation.normalised(
      worthOfHolding(valuation, holdingOf(timeline.boardAt(step), winner)),
    );
    const allowance = valuation.normalised(
      factor.times(valuation.alpha).times(valuation.goods.value(good)),
    );
    const left = held.plus(allowance);
    const right = valuation.normalised(valuation.share(rounds.agentCount));
    return { good, held, allowance, left, right, holds: left.atLeast(right) };
  });
  return {
    name: 'served',
    title: 'Served',
    statement: `a bundle, with ${scaledAlpha(factor)} of the best good outside it, makes an equal share`,
    changes: awards.map(({ step }) => step),
    rowsAt: (step) => ({
      agents: awards
        .slice(
          0,
          firstIndex(awards.length, (index) => awards[index].step > step),
        )
        .map(({ winner }) => winner),
      sides: standing,
      holds: (row) => standing(row).holds,
      explain(row, { ratio }) {
        const { good, held, allowance, left, right } = standing(row);
        const { round, winner, step: awardStep } = awards[row];
        return [
          {
            text: `${instance.agents[winner]}'s bundle, from round ${round.number}, is ${ratio(held)} of her total.`,
            step: awardStep,
          },
          {
            text:
              good === undefined
                ? 'No good lies outside it.'
                : `Her best good outside it is ${instance.goods[good]}, and ${scaledAlpha(factor)} of that is ${ratio(allowance)}.`,
          },
          { text: `Together that is ${ratio(left)}, against an equal share of ${ratio(right)}.` },
        ];
      },
    }),
  };
}
