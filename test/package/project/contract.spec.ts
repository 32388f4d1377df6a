import { readFile } from 'node:fs/promises';
import { loadReplay, parseInstance, record, saveReplay } from 'fairtrace';
import 'fairtrace/vitest';
import { expect, it } from 'vitest';

it('records, saves, reloads and asserts', async () => {
  const estate = await readFile('node_modules/fairtrace/replays/estate.json', 'utf8');
  const run = await record('prop-alpha', parseInstance(estate));
  const file = 'estate.replay.jsonl';
  await saveReplay(run, file);

  expect(await loadReplay(file)).toHoldInvariant('lemma-4.4');
  expect(run).toHoldAllInvariants();
  expect(run).toBeFair('PROP-alpha');
  await expect(run).toMatchReplay(file);

  const halved = await record('prop-alpha', run.instance, { factor: '1/2' });
  await expect(expect(halved).toMatchReplay(file)).rejects.toThrow('factor: the default → 1/2');
});
