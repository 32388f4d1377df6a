import { nanoid } from 'nanoid';
import { lastValueFrom, type Observable, toArray } from 'rxjs';
import { InputError } from '../model/input-error.js';
import type { Instance } from '../model/instance.js';
import type { TraceEvent } from '../trace/events.js';
import type { Options, Trace } from '../trace/trace.js';
import { algorithmNamed } from './algorithms.js';
import { runMachine } from './run-machine.js';

/** A run that is checked and ready: its trace so far, which is empty, and its events to come. */
export interface PlannedRun {
  readonly start: Trace;
  readonly events: Observable<TraceEvent>;
}

export function planRun(name: string, instance: Instance, given: Options = {}): PlannedRun {
  const algorithm = algorithmNamed(name);
  if (!instance?.valuations) {
    throw new InputError('that is not an instance; read it with parseInstance first');
  }
  const options = algorithm.readOptions(given);
  return {
    start: { id: nanoid(), algorithm: algorithm.name, options, instance, events: [] },
    events: runMachine(algorithm.machine, instance, options),
  };
}

export async function finishRun({ start, events }: PlannedRun): Promise<Trace> {
  const all = await lastValueFrom(events.pipe(toArray()));
  return Object.freeze({ ...start, events: Object.freeze(all) });
}

/** Runs an algorithm to its end. `prop-alpha` takes the option `factor`, which is 1 by default. */
export async function record(
  algorithm: string,
  instance: Instance,
  options?: Options,
): Promise<Trace> {
  return finishRun(planRun(algorithm, instance, options));
}

/** The events that `record` would collect, as they happen. Each subscription is a run of its own. */
export function observe(
  algorithm: string,
  instance: Instance,
  options?: Options,
): Observable<TraceEvent> {
  return planRun(algorithm, instance, options).events;
}
