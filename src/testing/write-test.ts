import { stat } from 'node:fs/promises';
import type { Inspection } from '../engine/inspection.js';
import { verify } from '../engine/verify.js';
import { fileFault } from '../files/file-fault.js';
import { writeWhole } from '../files/write-whole.js';
import { InputError } from '../model/input-error.js';
import { testSource } from './test-source.js';

/** The ending also keeps a test from being written over an instance or a replay. */
export async function checkTestTarget(path: string): Promise<{ exists: boolean }> {
  if (!/\.(test|spec)\.[cm]?[jt]sx?$/.test(path)) {
    throw new InputError(`${path}: vitest finds a file only if its name ends like .test.ts`);
  }
  return {
    exists: await stat(path).then(
      () => true,
      () => false,
    ),
  };
}

export async function writeTest(
  inspection: Inspection,
  title: string,
  path: string,
): Promise<void> {
  const { rerun } = await verify(inspection, { rerun: true });
  try {
    await writeWhole(path, [testSource(inspection, title, rerun?.same === true)]);
  } catch (error) {
    throw fileFault(path, 'cannot be written', error);
  }
}
