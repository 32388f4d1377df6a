import type { Figures } from '../model/figures.js';
import { bundleInWords, pointInWords } from '../model/item-words.js';
import { counted, listed } from '../model/words.js';
import { bundleOf } from '../trace/board.js';
import type { Timeline } from '../trace/timeline.js';

/** What a step did, with no claim about why. These words fit any algorithm. */
export function plainWords(timeline: Timeline, step: number, figures: Figures): string {
  const { instance } = timeline;
  const { agents, goods, cakes } = instance;
  const event = timeline.eventAt(step);
  if (!event) {
    const items = listed([counted(goods.length, 'good'), counted(cakes.length, 'cake')]);
    return `The start: ${items} to divide among ${counted(agents.length, 'agent')}.`;
  }
  switch (event.type) {
    case 'round-started':
      return `Round ${event.round} begins.`;
    case 'good-added-to-bag':
      return `The bag takes ${goods[event.good]}.`;
    case 'filling-stopped':
      return event.next === null
        ? 'Filling stops: no goods are left.'
        : `Filling stops before ${goods[event.next]}.`;
    case 'knife-cut':
      return `The knife cuts at ${agents[event.agent]}'s mark, ${pointInWords(instance, event.at, figures)}.`;
    case 'bundle-assigned': {
      const bundle = bundleOf(timeline.boardAt(step), event.agent);
      const worth = figures.amount(instance.valuations[event.agent].worth(bundle));
      return `${agents[event.agent]} takes ${bundleInWords(instance, bundle, figures)}, worth ${worth} to her.`;
    }
    case 'run-finished':
      return `The run ends, after ${event.queries.eval} eval and ${event.queries.cut} cut queries.`;
  }
}
