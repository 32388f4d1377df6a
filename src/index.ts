export { observe, record } from './engine/record.js';
export { parseInstance } from './files/parse-instance.js';
export { loadReplay, parseReplay } from './files/read-replay.js';
export { saveReplay } from './files/save-replay.js';
export { InputError } from './model/input-error.js';
export type { Instance } from './model/instance.js';
export type { TraceEvent } from './trace/events.js';
export type { Trace } from './trace/trace.js';
