import { algorithmNamed } from '../engine/algorithms.js';
import { statechartOf, toMermaid } from '../engine/statechart.js';
import { EXIT, print, printJson } from './output.js';

export async function chart(name: string, flags: { readonly json?: boolean }): Promise<number> {
  const statechart = statechartOf(algorithmNamed(name).machine);
  const lines = toMermaid(statechart);
  await (flags.json
    ? printJson([{ algorithm: name, ...statechart, mermaid: lines.join('\n') }])
    : print(lines));
  return EXIT.done;
}
