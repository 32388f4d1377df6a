import { Rational } from 'fairtrace';
import { enqueueActions, setup } from 'xstate';

export const machine = setup({
  guards: {
    goodsRemain: ({ context }) => context.goods.length > 0,
    twoOrMoreWait: ({ context }) => context.waiting.length > 1,
  },
  actions: {
    pickBestGood: enqueueActions(({ context: { instance, goods }, enqueue }) => {
      const agent = (instance.goods.length - goods.length) % instance.agents.length;
      const worth = (good) => instance.valuations[agent].goods.value(good);
      const good = goods.reduce((best, other) =>
        worth(best).lessThan(worth(other)) ? other : best,
      );
      enqueue.assign({ goods: goods.filter((other) => other !== good) });
      enqueue.emit({ type: 'good-dealt', agent, good });
    }),
    // Each agent in turn may trim the piece to her share of the cake. The last to trim takes it.
    trimAndServe: enqueueActions(({ context: { cake, shares, knife, waiting }, enqueue }) => {
      let [agent, to] = [waiting[0], cake.end];
      for (const other of waiting) {
        const mark = cake.cut(other, knife, shares[other]);
        if (mark?.lessThan(to)) [agent, to] = [other, mark];
      }
      enqueue.assign({ knife: to, waiting: waiting.filter((other) => other !== agent) });
      enqueue.emit({ type: 'bundle-assigned', agent, pieces: [{ from: knife, to }] });
    }),
    giveTheRest: enqueueActions(({ context: { cake, knife, waiting }, enqueue }) => {
      enqueue.emit({
        type: 'bundle-assigned',
        agent: waiting[0],
        pieces: [{ from: knife, to: cake.end }],
      });
    }),
  },
}).createMachine({
  id: 'last-diminisher',
  context: ({ input: { instance, cake } }) => ({
    instance,
    cake,
    goods: [...instance.goods.keys()],
    waiting: [...instance.agents.keys()],
    knife: Rational.ZERO,
    shares: instance.agents.map((_, agent, { length }) =>
      cake.eval(agent, Rational.ZERO, cake.end).dividedBy(Rational.of(length)),
    ),
  }),
  initial: 'picking',
  states: {
    picking: {
      on: { step: [{ guard: 'goodsRemain', actions: 'pickBestGood' }, { target: 'trimming' }] },
    },
    trimming: {
      on: {
        step: [
          { guard: 'twoOrMoreWait', actions: 'trimAndServe' },
          { target: 'done', actions: 'giveTheRest' },
        ],
      },
    },
    done: { type: 'final' },
  },
});

export const invariants = [
  {
    name: 'enough-cake',
    statement: 'the free cake holds a share for each agent who waits',
    rows: ({ instance, waiting, free }) =>
      waiting.map((agent) => {
        const { cake } = instance.valuations[agent];
        return {
          agent,
          left: cake.worthOfAll(free.pieces),
          right: cake.total.times(Rational.of(waiting.length, instance.agents.length)),
        };
      }),
  },
];
