import { firstValueFrom, lastValueFrom, toArray } from 'rxjs';
import { expect, it } from 'vitest';
import { observe, record } from '../../src/index.js';
import { caseInstance, recordCase } from '../support/instances.js';

const estate = caseInstance('estate');

it('emits events that are frozen all the way down', async () => {
  const { events } = await recordCase('estate');
  const isFrozen = (value) =>
    typeof value !== 'object' || (Object.isFrozen(value) && Object.values(value).every(isFrozen));
  expect(events).toHaveLength(18);
  expect(isFrozen(events)).toBe(true);
});

it('streams the same events to each subscriber, who may leave early', async () => {
  const stream = observe('prop-alpha', estate);
  expect(await firstValueFrom(stream)).toEqual({ type: 'round-started', round: 1 });
  expect(await lastValueFrom(stream.pipe(toArray()))).toEqual((await recordCase('estate')).events);
});

it('records a factor in lowest terms, and the default not at all', async () => {
  expect((await recordCase('estate', { factor: 0.5 })).options).toEqual({ factor: '1/2' });
  expect((await recordCase('estate', { factor: '2/2' })).options).toEqual({});
});

it.each([
  ['prop-alfa', estate, {}, 'unknown algorithm "prop-alfa"; did you mean "prop-alpha"?'],
  ['prop-alpha', estate, { facter: 1 }, 'unknown option "facter"; did you mean "factor"?'],
  ['prop-alpha', estate, { factor: '-1' }, 'factor: must be 0 or more'],
  ['prop-alpha', estate, { factor: 'half' }, 'factor: "half" is not a number'],
  ['prop-alpha', { agents: ['Ada'] }, {}, 'parseInstance'],
])('refuses bad arguments (%#)', async (algorithm, instance, options, message) => {
  await expect(record(algorithm, instance, options)).rejects.toThrow(message);
});
