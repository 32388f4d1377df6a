import type { Trace } from '../trace/trace.js';
import { Inspection } from './inspection.js';

const inspections = new WeakMap<Trace, Inspection>();

/** For a trace from a user's code. A frozen one cannot change, so its inspection is kept. */
export function inspect(trace: Trace): Inspection {
  if (!trace?.instance?.valuations || !Array.isArray(trace.events)) {
    const hint = trace instanceof Promise ? '; this is a promise, so await it first' : '';
    throw new TypeError(`expected a trace from record or loadReplay${hint}`);
  }
  const inspection = inspections.get(trace) ?? new Inspection(trace);
  if (Object.isFrozen(trace) && Object.isFrozen(trace.events)) inspections.set(trace, inspection);
  return inspection;
}
