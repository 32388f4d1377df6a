import { InputError } from '../model/input-error.js';
import type { Instance } from '../model/instance.js';
import { allocationFromJson, type ReadAllocation } from './allocation-json.js';
import { decodeAsFarAsValid } from './decode.js';
import { withinAsync } from './file-fault.js';
import { readJson } from './json.js';
import type { Notify } from './reading.js';
import { looksLikeReplay } from './replay-header.js';
import { readBytes, sourceName } from './source.js';
import type { Grid } from './table/grid.js';
import { isZip, textOf, withoutFence } from './text.js';

/** Opens anybody's allocation of the instance, as JSON or as a table. `-` is standard input. */
export async function openAllocation(path: string, instance: Instance): Promise<ReadAllocation> {
  const bytes = await readBytes(path);
  return withinAsync(sourceName(path), async () => {
    const notices: string[] = [];
    const notify: Notify = (notice) => void notices.push(notice);
    const fromTable = async (grid: Grid): Promise<ReadAllocation> => {
      const { allocationFromTable } = await import('./table/allocation-table.js');
      return { allocation: allocationFromTable(instance, grid), notices };
    };
    if (isZip(bytes)) {
      const { firstSheet } = await import('./xlsx/read-workbook.js');
      return fromTable(await firstSheet(bytes));
    }
    const text = withoutFence(await textOf(bytes, decodeAsFarAsValid(bytes), undefined, notify));
    if (!/\S/.test(text)) throw new InputError('the file is empty');
    if (looksLikeReplay(text)) {
      throw new InputError('this is a replay, not an allocation; run --json prints its allocation');
    }
    if (!/^\s*[{[]/.test(text) && !/\.json$/i.test(path)) {
      return fromTable((await import('./table/read-csv.js')).gridOf(text));
    }
    const read = readJson(text, (data) => allocationFromJson(instance, data));
    return { ...read, notices: [...notices, ...read.notices] };
  });
}
