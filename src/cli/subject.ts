import type { Source } from '../debugger/model/branches.js';
import { DEFAULT_ALGORITHM } from '../engine/algorithms.js';
import { finishRun, planRun } from '../engine/record.js';
import { type OpenedFile, openFile, type ReadOptions } from '../files/open-file.js';
import { wholeTrace } from '../files/read-replay.js';
import { checkSaveTarget, saveReplay } from '../files/save-replay.js';
import { within } from '../model/input-error.js';
import type { Trace } from '../trace/trace.js';
import type { RunFlags } from './flags.js';
import { tell } from './output.js';
import { readTimeLimit, withProgress } from './search-controls.js';

/** What a command works on: a recording as it stands, or a run that is still to be made. */
export type Subject = Source & {
  readonly name: string;
  /** How the file was read. They have been told on standard error already. */
  readonly notices: readonly string[];
};

/** Opens a file, and tells the user how it was read. */
export async function openAndTell(path: string, options: ReadOptions): Promise<OpenedFile> {
  const opened = await openFile(path, options);
  for (const notice of opened.notices) tell(`${opened.name}: ${notice}`);
  return opened;
}

/** A replay is shown as recorded, unless the flags ask for another run of its instance. */
export async function openSubject(path: string, flags: RunFlags): Promise<Subject> {
  if (flags.save !== undefined) await checkSaveTarget(flags.save);
  const { name, instance, replay, notices } = await openAndTell(path, flags);
  const asksForRun = flags.algorithm !== undefined || flags.factor !== undefined;
  if (replay && !asksForRun && instance === replay.trace.instance)
    return { path, name, notices, replay };
  const recorded = replay && within(name, () => wholeTrace(replay));
  const algorithm = flags.algorithm ?? recorded?.algorithm ?? DEFAULT_ALGORITHM;
  const kept = recorded?.algorithm === algorithm ? recorded.options : {};
  const options = flags.factor === undefined ? kept : { ...kept, factor: flags.factor };
  return { path, name, notices, run: planRun(algorithm, instance, options) };
}

/** The subject's whole trace, saved if the flags say so. Damage is an error. */
export async function completeTrace(
  subject: Subject,
  { save, timeLimit }: RunFlags,
): Promise<Trace> {
  const seconds = readTimeLimit(timeLimit);
  const trace =
    'run' in subject
      ? await withProgress(seconds, (controls) => finishRun(subject.run, controls))
      : within(subject.name, () => wholeTrace(subject.replay));
  if (save !== undefined) {
    await saveReplay(trace, save);
    tell(`saved ${save}`);
  }
  return trace;
}
