import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type * as Command from './main.js';

// Compiling the command takes as long as Node's own start-up, and Node 20 caches no ES module. So
// the build also bundles it as one script, and keeps the bytecode that V8 made of it.

const SCRIPT = new URL('command.cjs', import.meta.url);

/** Bytecode suits only the Node that made it. Any other compiles the script as usual. */
export const BYTECODE = new URL(
  `command-${process.version}-${process.platform}-${process.arch}.bin`,
  import.meta.url,
);

function bytecodeIfAny(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}

export function loadPrecompiled(): typeof Command & { readonly script: Script } {
  const source = readFileSync(SCRIPT, 'latin1');
  const script = new Script(source, { filename: SCRIPT.href, cachedData: bytecodeIfAny() });
  const module = { exports: {} as typeof Command };
  script.runInThisContext()(createRequire(SCRIPT), module);
  return { main: module.exports.main, script };
}

/** Ink is an ES module, and a user's machine must share its classes with the library, which is one. */
export function needsModules(args: readonly string[]): boolean {
  return args.length === 0 || args.some((arg) => arg === 'debug' || arg.startsWith('--machine'));
}
