import type { CheapNotion } from '../fairness/verdict.js';
import type { Trace } from '../trace/trace.js';
import { type Finding, findAllInvariants, findFairness, findInvariant } from './findings.js';

export interface TraceMatchers<Return = void> {
  /** The named invariant breaks at no step. An unknown name throws, under `.not` too. */
  toHoldInvariant(name: string): Return;
  /** The run has finished, and none of its invariants breaks at any step. */
  toHoldAllInvariants(): Return;
  /** The outcome is a complete allocation that meets the notion. */
  toBeFair(notion: CheapNotion): Return;
}

interface MatcherResult {
  readonly pass: boolean;
  message(): string;
}

function resultOf({ holds, message }: Finding): MatcherResult {
  return { pass: holds, message: () => (holds ? `expected a failure, but ${message}` : message) };
}

export const matchers = {
  toHoldInvariant: (trace: Trace, name: string): MatcherResult =>
    resultOf(findInvariant(trace, name)),
  toHoldAllInvariants: (trace: Trace): MatcherResult => resultOf(findAllInvariants(trace)),
  toBeFair: (trace: Trace, notion: string): MatcherResult => resultOf(findFairness(trace, notion)),
};
