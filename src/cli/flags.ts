import type { Command } from 'commander';
import type { ReadOptions } from '../files/open-file.js';

/** The flags of a command that runs an algorithm on a file. */
export interface RunFlags extends ReadOptions {
  readonly algorithm?: string;
  readonly factor?: string;
  readonly save?: string;
  readonly json?: boolean;
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export const FILE_HELP = 'an instance or a replay, or - for standard input';

export function withJsonFlag(command: Command): Command {
  return command.option('--json', 'print JSON, with exact numbers as strings');
}

export function withReadFlags(command: Command): Command {
  return command.option(
    '--divisible <item>',
    'treat this good as an even cake (repeatable)',
    collect,
  );
}

export function withRunFlags(command: Command): Command {
  command
    .option('--algorithm <name>', 'the algorithm to run (default: prop-alpha)')
    .option('--factor <c>', 'run prop-alpha with c·α in place of α, such as 1/2 (default: 1)')
    .option('--save <out>', 'write the replay to this file');
  return withJsonFlag(withReadFlags(command));
}
