import type { Command } from 'commander';
import type { ReadOptions } from '../files/open-file.js';

export const FILE_HELP = 'an instance or a replay, or - for standard input';

/** Gathers the values of a repeatable flag. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** The flags that say how to read a file. */
export function withReadFlags(command: Command): Command {
  return command.option(
    '--divisible <item>',
    'treat this good as an even cake (repeatable)',
    collect,
  );
}

/** The file and its reading flags as the user could type them again, a phrase for each. */
export function sourcePhrases(path: string, { divisible = [] }: ReadOptions): string[][] {
  return [
    [/^-./.test(path) ? `./${path}` : path],
    ...divisible.map((item) => ['--divisible', item]),
  ];
}
