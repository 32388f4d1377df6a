#!/usr/bin/env node
import { isPrecompiled, loadPrecompiled } from './cli/precompiled.js';

async function start(args: readonly string[]): Promise<void> {
  const { main } = isPrecompiled(args) ? loadPrecompiled() : await import('./cli/main.js');
  const status = await main(args);
  // A search stopped by Ctrl-C has set a status of its own.
  process.exitCode = status || process.exitCode;
}

void start(process.argv.slice(2));
