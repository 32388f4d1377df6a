import { Inspection } from '../engine/inspection.js';
import { resultFrom } from '../engine/result.js';
import type { RunFlags } from './flags.js';
import { EXIT, print, printJson, tell } from './output.js';
import { sourcePhrases } from './read-flags.js';
import { completeTrace, openSubject } from './subject.js';

export async function run(path: string, flags: RunFlags): Promise<number> {
  const subject = await openSubject(path, flags);
  const inspection = new Inspection(await completeTrace(subject, flags));
  const reason = inspection.whyIncomplete();
  if (reason)
    tell(`${subject.name}: ${reason}; the verdicts judge only what was legally handed out`);
  if (flags.json) await printJson([resultFrom(inspection)]);
  else {
    const { runReport } = await import('./report/run-report.js');
    await print(runReport(inspection, sourcePhrases(path, flags)));
  }
  return EXIT.done;
}
