import { describe, expect, it } from 'vitest';
import { parseInstance } from '../../src/index.js';
import { openDebugger, runOf } from '../support/debugger.js';
import { largeInstanceData } from '../support/instances.js';

const estate = () => openDebugger(runOf('estate'), { rows: 36 });
const flowing = (screen) => screen.replace(/→ \d+$/gm, '').replace(/\s+/g, ' ');

describe('why', () => {
  it('puts the numbers into Lemma 4.4, and follows its proof', async () => {
    const text = flowing(await (await estate()).type(':14\nw'));
    expect(text).toContain('Why Lemma 4.4 holds for Cleo');
    expect(text).toContain('2 × (1/4 − 0.840 × 0.160) = 0.231');
    expect(text).toContain(
      '− 0.108 round 1, Case 2: Dev took clock and 93.6% of orchard − 0.140 round 2',
    );
    expect(text).toContain('here it is 3.360, which does');
  });

  it('says why the factor breaks it', async () => {
    const session = await openDebugger(runOf('half-factor', 'prop-alpha', { factor: '1/2' }), {
      rows: 36,
    });
    expect(flowing(await session.type('!wx'))).toMatch(
      /1\/12 < 5\/48.*it is 11\/8, which does not.*why the lemma breaks/,
    );
  });

  it('jumps from a line to its step', async () => {
    expect(await (await estate()).type(':14\nwjjjjjj\n')).toMatch(/step 5\/18.*Goods/s);
  });

  it('says when an invariant will apply', async () => {
    const session = await estate();
    expect(await session.type('<tab><tab>w')).toContain('Claim 4.2 does not apply here');
    expect(await session.type('j\n')).toContain('step 9/18');
  });

  it("tells an agent's history, with the rounds that she lost", async () => {
    const text = flowing(await (await estate()).type('G<shift-tab>jjw'));
    expect(text).toContain(
      'Round 1 goes to Dev. To Cleo the bag was 8.56 short, and she marked 7% of savings',
    );
    expect(text).toMatch(/the cake could not make that up.*Cleo needs 3.56 more.*Cleo takes rug/);
  });

  it("tells a good's history, also where it moved with the bag", async () => {
    const screen = await (await estate()).type('G<shift-tab><shift-tab>jw');
    expect(screen).toContain('piano is with Ada');
    expect(screen.match(/→ \d+/g)).toEqual(['→ 3', '→ 7', '→ 8', '→ 9']);
  });

  it('gives the witnesses of the verdicts at the end', async () => {
    expect(flowing(await (await estate()).type('Gw'))).toContain(
      'PROP: Dev holds 8.85 and values an equal share at 25.00',
    );
  });
});

describe('watches', () => {
  it('plots what an agent holds, over the same columns as the timeline', async () => {
    const [watch, timeline] = (await (await estate()).type(':watch Ada\n:9\n'))
      .split('\n')
      .slice(-3);
    expect(watch).toMatch(/Ada +14\.00 _+█+$/);
    expect(watch.indexOf('█')).toBe(timeline.indexOf('●'));
  });

  it('marks where an invariant is broken, and leaves out where it does not apply', async () => {
    const session = await openDebugger(runOf('half-factor', 'prop-alpha', { factor: '1/2' }));
    const screen = await session.type(':watch lemma-4.4-live\n:watch claim-4.2\nG');
    expect(screen).toMatch(/lemma-4.4-live +-0.021 +_+█+✗+\n claim-4.2 +0.250 {15,}█+\n/);
    expect(await session.type(':unwatch\n')).not.toContain('lemma-4.4-live');
  });
});

it('lights the state and the last transition in the statechart', async () => {
  const screen = await (await estate()).type(':3\nvl');
  expect(screen).toContain('● cutting');
  expect(screen.split('\n').filter((row) => row.includes('═'))).toEqual([
    expect.stringMatching(/○ marking.*▸ cutting/),
  ]);
});

describe('what if', () => {
  it('lands where the fork parts, switches, and shows who gains', async () => {
    const session = await estate();
    expect(await session.type(':set Ben piano 30\n')).toMatch(
      /step 4\/.*fork +Ben's value of piano: 15 → 30 +parts at step 4/s,
    );
    expect(await session.type('f')).toMatch(/step 4\/18.*original/s);
    expect(flowing(await session.type('d'))).toMatch(
      /Original: Dev needs 5.85 more.*Ben loses \d+/,
    );
    expect(await session.type(':drop\n')).not.toContain('parts at');
  });

  it('does not take a moved good for a changed decision', async () => {
    const session = await estate();
    await session.type(':move ring 6\n');
    expect(session.state.fork.diff).toMatchObject({
      step: null,
      setup: ['ring: place 10 → 6'],
    });
    await session.type(':move car 1\n');
    expect(session.state.fork.inspection.instance.goods.slice(0, 2)).toEqual(['car', 'clock']);
    expect(session.state.step).toBe(2);
    expect(session.state.fork.diff.setup).toEqual(['the goods come in another order']);
  });

  it('adds changes up, and plays the keys that were typed meanwhile', async () => {
    const session = await estate();
    await session.type(':factor 1/2\n:set Dev orchard [1, 2]\n:move Dev 1\ngll');
    expect(session.state.step).toBe(2);
    expect(session.state.fork.diff.setup).toEqual([
      'factor: the default → 1/2',
      'Dev: place 4 → 1',
      "Dev's value of orchard: 1, 0 and 6 → 1 and 2",
    ]);
  });

  it('reads names that have spaces in them', async () => {
    const session = await openDebugger(
      runOf(parseInstance(largeInstanceData({ agents: 3, goods: 12 }))),
    );
    await session.type(
      ':set agent 2 good 11 1/3\n:break agent 2\n:break good "good 3"\n:watch agent 1\n',
    );
    expect(session.state.fork.diff.setup).toEqual([
      expect.stringMatching(/^agent 2's value of good 11: \d+ → 1\/3$/),
    ]);
    expect(
      [...session.state.breakpoints, ...session.state.watches].map(({ name }) => name),
    ).toEqual(['agent 2', 'good 3', 'agent 1']);
  });
});
