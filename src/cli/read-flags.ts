import type { Command } from 'commander';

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
