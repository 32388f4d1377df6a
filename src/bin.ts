#!/usr/bin/env node
import { main } from './cli/main.js';

const status = await main(process.argv.slice(2));
// A search stopped by Ctrl-C has set a status of its own.
process.exitCode = status || process.exitCode;
