#!/usr/bin/env node
import { loadPrecompiled, needsModules } from './cli/precompiled.js';

const args = process.argv.slice(2);
const { main } = needsModules(args) ? await import('./cli/main.js') : loadPrecompiled();
const status = await main(args);
// A search stopped by Ctrl-C has set a status of its own.
process.exitCode = status || process.exitCode;
