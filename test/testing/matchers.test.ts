import { expect, it } from 'vitest';
import { loadReplay } from '../../src/index.js';
import '../../src/vitest.js';
import { projectPath, recordCase } from '../support/instances.js';

const estate = await loadReplay(projectPath('replays/estate.replay.jsonl'));
const half = await loadReplay(projectPath('replays/half-factor.replay.jsonl'));

it('passes what holds', () => {
  expect(estate).toHoldInvariant('lemma-4.4');
  expect(estate).toHoldAllInvariants();
  expect(estate).toBeFair('PROP-alpha');
  expect(half).toHoldInvariant('claim-4.2');
});

it('names the step, the agent and both sides of a failure', () => {
  const words = 'lemma-4.4 breaks at step 9 (round 3) for Cleo: 1/12 < 5/48';
  expect(() => expect(half).toHoldInvariant('lemma-4.4')).toThrow(words);
  expect(() => expect(half).toHoldAllInvariants()).toThrow(words);
  expect(() => expect(half).toHoldAllInvariants()).toThrow(
    'served breaks at step 10 for Cleo: 5/16 < 1/3',
  );
  expect(() => expect(estate).toBeFair('PROP')).toThrow(
    /step 18 is not PROP: Dev holds 8.85.*177\/20 < 25/,
  );
});

it('can be negated', async () => {
  expect(half).not.toHoldInvariant('lemma-4.4');
  expect(() => expect(estate).not.toBeFair('PROP1')).toThrow('the outcome is PROP1');
  const house = await recordCase('house');
  expect(() => expect(house).not.toHoldInvariant('claim-4.2')).toThrow('never applies');
});

it('takes an unknown name for an error, negated or not', () => {
  expect(() => expect(estate).toHoldInvariant('lemma-44')).toThrow('did you mean "lemma-4.4"?');
  expect(() => expect(estate).not.toHoldInvariant('nonsense')).toThrow('unknown invariant');
  expect(() => expect(estate).not.toBeFair('fair')).toThrow('unknown notion');
  expect(() => expect(recordCase('house')).not.toHoldAllInvariants()).toThrow('await it first');
});

it('does not pass an unfinished or an illegal run', () => {
  const unfinished = { ...estate, events: estate.events.slice(0, 5) };
  const illegal = { ...estate, events: estate.events.toSpliced(1, 0, estate.events[1]) };
  expect(() => expect(unfinished).toHoldAllInvariants()).toThrow('has not finished');
  expect(() => expect(illegal).toBeFair('PROP1')).toThrow('conservation breaks at step 3');
});
