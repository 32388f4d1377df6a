import { InputError, within } from '../model/input-error.js';
import type { Instance } from '../model/instance.js';
import { allocationFromJson, type ReadAllocation } from './allocation-json.js';
import { decodeText } from './decode.js';
import { readJson } from './json.js';
import { looksLikeReplay } from './replay-header.js';
import { readBytes, sourceName } from './source.js';
import { withoutFence } from './text.js';

/** Opens anybody's allocation of the instance. `-` is standard input. */
export async function openAllocation(path: string, instance: Instance): Promise<ReadAllocation> {
  const bytes = await readBytes(path);
  return within(sourceName(path), () => {
    const text = withoutFence(decodeText(bytes));
    if (!/\S/.test(text)) throw new InputError('the file is empty');
    if (looksLikeReplay(text)) {
      throw new InputError('this is a replay, not an allocation; run --json prints its allocation');
    }
    return readJson(text, (data) => allocationFromJson(instance, data));
  });
}
