import { fileURLToPath } from 'node:url';
import type { RunFlags } from './flags.js';
import { openSubject } from './subject.js';
import { printTrace } from './trace.js';

/** The built command lives in `dist`, beside `replays`. */
const EXAMPLE = fileURLToPath(new URL('../replays/estate.json', import.meta.url));

export async function debug(path: string = EXAMPLE, flags: RunFlags): Promise<number> {
  return printTrace(await openSubject(path, flags), flags);
}
