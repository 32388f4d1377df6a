import { Inspection } from '../engine/inspection.js';
import { resultFrom } from '../engine/result.js';
import type { RunFlags } from './flags.js';
import { EXIT, print, printJson, tell } from './output.js';
import { report } from './report.js';
import { completeTrace, openSubject } from './subject.js';

export async function run(path: string, flags: RunFlags): Promise<number> {
  const subject = await openSubject(path, flags);
  const inspection = new Inspection(await completeTrace(subject, flags));
  const reason = inspection.whyIncomplete();
  if (reason)
    tell(`${subject.name}: ${reason}; the verdicts judge only what was legally handed out`);
  await (flags.json ? printJson([resultFrom(inspection)]) : print(report(inspection)));
  return EXIT.done;
}
