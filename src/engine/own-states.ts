import type { AnyMachineSnapshot } from 'xstate';
import type { TraceEvent } from '../trace/events.js';

// Our own machines' states follow from their events. A user's are known only while it runs, and a
// replay does not keep them.
const states = new WeakMap<TraceEvent, string>();

export function noteState(event: TraceEvent, { _nodes }: AnyMachineSnapshot): TraceEvent {
  const innermost = _nodes.reduce((found, node) =>
    node.path.length > found.path.length ? node : found,
  );
  states.set(event, innermost.path.join('.'));
  return event;
}

export function notedState(event: TraceEvent): string | undefined {
  return states.get(event);
}
