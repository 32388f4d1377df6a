// V8 compiles a function when it first runs, so the bytecode is taken after the commonest commands.
import { writeFileSync } from 'node:fs';
import { BYTECODE, loadPrecompiled } from '../src/cli/precompiled.js';

const { main, script } = loadPrecompiled();
for (const line of [
  'run replays/estate.json --json',
  'run replays/estate.json --json --algorithm efm',
  'run replays/estate.json --json --algorithm max-nash',
]) {
  if ((await main(line.split(' '))) !== 0) throw new Error(`fairtrace ${line} has failed`);
}
writeFileSync(BYTECODE, script.createCachedData());
