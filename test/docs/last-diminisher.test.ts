import { parseInstance, record } from 'fairtrace';
import 'fairtrace/vitest';
import { expect, it } from 'vitest';
import * as lastDiminisher from '../../docs/last-diminisher.js';

it('leaves enough cake, and ends PROP1', async () => {
  const instance = parseInstance({
    agents: ['Ada', 'Ben', 'Cleo'],
    goods: [{ name: 'piano', values: [9, 4, 6] }],
    cakes: [{ name: 'field', values: [[1, 5], [3, 3], 6] }],
  });
  const trace = await record(lastDiminisher, instance);
  expect(trace).toHoldInvariant('enough-cake');
  expect(trace).toBeFair('PROP1');
});
