import { InputError, within } from '../model/input-error.js';
import type { Instance } from '../model/instance.js';
import { makeDivisible } from '../model/make-divisible.js';
import { decodeAsFarAsValid, decodeText } from './decode.js';
import { parseInstance } from './parse-instance.js';
import { type Replay, readReplay } from './read-replay.js';
import { looksLikeReplay } from './replay-header.js';
import { readBytes, sourceName } from './source.js';
import { looksLikeSpliddit, readSpliddit } from './spliddit.js';

export interface ReadOptions {
  /** Goods to treat as even cakes. */
  readonly divisible?: readonly string[];
}

export interface OpenedFile {
  /** What messages call the file. */
  readonly name: string;
  /** With the options applied. Where they change nothing, a replay's very own instance. */
  readonly instance: Instance;
  /** Present if the file is a replay. It may be damaged. */
  readonly replay?: Replay;
  /** What the user should know about how the file was read. */
  readonly notices: readonly string[];
}

/** Opens an instance or a replay, which it tells apart by their content. `-` is standard input. */
export async function openFile(path: string, options: ReadOptions = {}): Promise<OpenedFile> {
  const name = sourceName(path);
  const bytes = await readBytes(path);
  return within(name, () => {
    const decoded = decodeAsFarAsValid(bytes);
    const isReplay = looksLikeReplay(decoded.text) || path.endsWith('.jsonl');
    const replay = isReplay ? readReplay(decoded) : undefined;
    const read =
      replay?.trace.instance ??
      readInstance(decoded.badLine ? decodeText(bytes) : decoded.text, path);
    const instance = within('--divisible', () => makeDivisible(read, options.divisible ?? []));
    return { name, instance, replay, notices: [] };
  });
}

function readInstance(text: string, path: string): Instance {
  if (!/\S/.test(text)) throw new InputError('the file is empty');
  if (/^\s*[{[]/.test(text)) return parseInstance(text);
  return looksLikeSpliddit(text) || path.endsWith('.instance')
    ? readSpliddit(text)
    : parseInstance(text);
}
