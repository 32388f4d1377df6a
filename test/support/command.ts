import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { projectPath } from './instances.js';

export const BIN = projectPath('dist/bin.cjs');

/** Runs the built command, with no terminal. */
export function fairtrace(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd: projectPath('.'),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}

export const jsonLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A folder that lasts for one test. `file(name)` is a path in it; with content, it is written. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'fairtrace-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const file = (name, content?) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, file };
}
