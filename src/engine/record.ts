import { nanoid } from 'nanoid';
import { lastValueFrom, type Observable, toArray } from 'rxjs';
import { InputError } from '../model/input-error.js';
import type { Instance } from '../model/instance.js';
import type { SearchControls } from '../search/search.js';
import type { TraceEvent } from '../trace/events.js';
import type { Options, Trace } from '../trace/trace.js';
import { algorithmNamed } from './algorithms.js';
import { runMachine } from './run-machine.js';

/** A run that is checked and ready: its trace so far, which is empty, and its events to come. */
export interface PlannedRun {
  readonly start: Trace;
  events(controls?: SearchControls): Observable<TraceEvent>;
}

/** The algorithm's own options, and the controls of its searches, which a replay does not keep. */
export interface RecordOptions extends Options, SearchControls {}

export function planRun(name: string, instance: Instance, given: Options = {}): PlannedRun {
  const algorithm = algorithmNamed(name);
  if (!instance?.valuations) {
    throw new InputError('that is not an instance; read it with parseInstance first');
  }
  const options = algorithm.readOptions(given);
  const obstacle = algorithm.whyNot(instance);
  if (obstacle !== undefined) throw new InputError(obstacle);
  return {
    start: { id: nanoid(), algorithm: algorithm.name, options, instance, events: [] },
    events: (controls) => runMachine(algorithm.machine, instance, options, controls),
  };
}

export async function finishRun(run: PlannedRun, controls?: SearchControls): Promise<Trace> {
  const all = await lastValueFrom(run.events(controls).pipe(toArray()));
  return Object.freeze({ ...run.start, events: Object.freeze(all) });
}

/**
 * Runs an algorithm to its end. `prop-alpha` takes the option `factor`, which is 1 by default.
 * A search gives its best so far after `timeLimit` seconds, 60 by default.
 */
export async function record(
  algorithm: string,
  instance: Instance,
  { timeLimit, signal, onProgress, ...options }: RecordOptions = {},
): Promise<Trace> {
  return finishRun(planRun(algorithm, instance, options), { timeLimit, signal, onProgress });
}

/** The events that `record` would collect, as they happen. Each subscription is a run of its own. */
export function observe(
  algorithm: string,
  instance: Instance,
  { timeLimit, signal, onProgress, ...options }: RecordOptions = {},
): Observable<TraceEvent> {
  return planRun(algorithm, instance, options).events({ timeLimit, signal, onProgress });
}
