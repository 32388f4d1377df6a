import * as z from 'zod/mini';
import { openFile, type ReadOptions } from './files/open-file.js';
import type { ParseOptions } from './files/parse-instance.js';
import type { Instance } from './model/instance.js';
import { checked } from './model/schema-check.js';

export { breachesOf, resultOf, stepOf, type TraceStep } from './engine/read-trace.js';
export { observe, type RecordOptions, record } from './engine/record.js';
export type { Result } from './engine/result.js';
export { RunFailure } from './engine/run-failure.js';
export { type NotionVerdict, type VerdictOptions, verdictOf } from './engine/verdict-of.js';
export { parseInstance } from './files/parse-instance.js';
export { loadReplay, parseReplay } from './files/read-replay.js';
export { saveReplay } from './files/save-replay.js';
export type { Bundle } from './model/allocation.js';
export { InputError } from './model/input-error.js';
export type { Interval } from './model/intervals.js';
export { Rational } from './model/rational.js';
export type { Breach, Check } from './proofs/check.js';
export type { Notion } from './search/notions.js';
export type { TraceEvent } from './trace/events.js';
export type { MachineInput, Step } from './trace/machine-input.js';
export type { InvariantRow, Moment, OwnAlgorithm, OwnInvariant } from './trace/own-algorithm.js';
export type { Trace } from './trace/trace.js';
export type { Instance };

export interface LoadOptions extends ReadOptions, ParseOptions {}

const readOptions = z.partial(
  z.strictObject({
    divisible: z.array(z.string()),
    agentsIn: z.enum(['rows', 'columns']),
    ignore: z.array(z.string()),
    decimal: z.enum(['point', 'comma']),
    encoding: z.string(),
    sheet: z.string(),
  }),
);

/** Reads an instance from a file of any format that the command reads, a replay included. */
export async function loadInstance(
  path: string,
  { onNotice, ...options }: LoadOptions = {},
): Promise<Instance> {
  const { instance, notices } = await openFile(path, checked(readOptions, options));
  for (const notice of notices) onNotice?.(notice);
  return instance;
}
