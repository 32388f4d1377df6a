import type { QueryCounts } from '../model/cake-queries.js';
import type { Interval } from '../model/intervals.js';
import type { Rational } from '../model/rational.js';

export interface RoundStarted {
  readonly type: 'round-started';
  /** Counted from 1. */
  readonly round: number;
}

export interface GoodAddedToBag {
  readonly type: 'good-added-to-bag';
  readonly good: number;
}

export interface FillingStopped {
  readonly type: 'filling-stopped';
  /** The paper's o, which stays outside the bag; `null` when the queue has run out. */
  readonly next: number | null;
}

/** All free cake left of `at` joins the bag. */
export interface KnifeCut {
  readonly type: 'knife-cut';
  /** Whose mark the knife follows. */
  readonly agent: number;
  readonly at: Rational;
}

/** The agent takes the bag, and any free goods and cake listed here. Once for each agent. */
export interface BundleAssigned {
  readonly type: 'bundle-assigned';
  readonly agent: number;
  readonly goods?: readonly number[];
  readonly pieces?: readonly Interval[];
}

export interface RunFinished {
  readonly type: 'run-finished';
  readonly queries: QueryCounts;
}

/** One decision of an algorithm. Agents and goods are positions in the instance, from 0. */
export type TraceEvent =
  RoundStarted | GoodAddedToBag | FillingStopped | KnifeCut | BundleAssigned | RunFinished;

/** Freezes plain data all the way down. */
export function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    for (const part of Array.isArray(value) ? value : Object.values(value)) frozen(part);
    Object.freeze(value);
  }
  return value;
}
