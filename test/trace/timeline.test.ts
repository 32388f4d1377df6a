import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseInstance, record } from '../../src/index.js';
import { initialBoard } from '../../src/trace/board.js';
import { fold } from '../../src/trace/evolve.js';
import { Timeline } from '../../src/trace/timeline.js';
import { instanceData, largeInstanceData, recordCase, seeded } from '../support/instances.js';

function boardsOneByOne({ instance, events }) {
  const boards = [initialBoard(instance)];
  for (const event of events) boards.push(fold(instance, boards.at(-1), [event]));
  return boards;
}

it('seeks to the board that folding up to the step gives, in any order', async () => {
  const property = fc.asyncProperty(
    instanceData(),
    fc.array(fc.nat(), { minLength: 5 }),
    async (data, picks) => {
      const trace = await record('prop-alpha', parseInstance(data));
      const boards = boardsOneByOne(trace);
      const timeline = new Timeline(trace.instance, trace.events);
      for (const step of picks.map((pick) => pick % boards.length))
        expect(timeline.boardAt(step)).toEqual(boards[step]);
    },
  );
  await fc.assert(property, seeded(150));
});

it('does so across snapshots, also when the events come in two batches', async () => {
  const trace = await record(
    'prop-alpha',
    parseInstance(largeInstanceData({ agents: 4, goods: 3000, slices: 3 })),
  );
  const boards = boardsOneByOne(trace);
  const early = new Timeline(trace.instance, trace.events.slice(0, 777));
  expect(early.lastBoard()).toEqual(boards[777]);
  const timeline = new Timeline(trace.instance, trace.events, early);
  const property = fc.property(fc.nat(trace.events.length), (step) => {
    expect(JSON.stringify(timeline.boardAt(step))).toBe(JSON.stringify(boards[step]));
  });
  fc.assert(property, seeded(150));
});

it('gives frozen boards, and refuses a step that is not there', async () => {
  const { instance, events } = await recordCase('estate');
  const timeline = new Timeline(instance, events);
  expect(() => timeline.boardAt(4).bag.goods[0].push(9)).toThrow(TypeError);
  expect(() => timeline.boardAt(19)).toThrow('0 to 18');
});
