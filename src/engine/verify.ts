import { type Breach, everApplies } from '../proofs/check.js';
import type { TraceEvent } from '../trace/events.js';
import type { Trace } from '../trace/trace.js';
import { knownAlgorithm } from './algorithms.js';
import { firstDifference } from './first-difference.js';
import type { Inspection } from './inspection.js';
import { record } from './record.js';

/** In each part, `holds: null` is no pass: it never applied, or was not rechecked. */
export interface Verification {
  readonly algorithm: string;
  readonly steps: number;
  /** Whether nothing failed. */
  readonly ok: boolean;
  readonly invariants: readonly { name: string; holds: boolean | null; breach?: Breach }[];
  readonly guarantees: readonly { name: string; holds: boolean | null }[];
  readonly rerun?: Rerun;
}

export interface Rerun {
  /** `null` for an algorithm that we do not have. */
  readonly same: boolean | null;
  readonly step?: number;
  readonly recorded?: TraceEvent;
  readonly today?: TraceEvent;
}

export async function verify(
  inspection: Inspection,
  { rerun = false } = {},
): Promise<Verification> {
  const { trace } = inspection;
  const invariants = inspection.invariants.map((invariant) => {
    const breach = inspection.breachOf(invariant);
    const { name } = invariant;
    return breach
      ? { name, holds: false, breach }
      : { name, holds: everApplies(invariant) || null };
  });
  const isComplete = inspection.whyIncomplete() === undefined;
  const guarantees = inspection.proof.guarantees.map((guarantee) => ({
    name: guarantee.name,
    holds: isComplete ? guarantee.holds(inspection.judgement()) : null,
  }));
  const again = rerun ? await runAgain(trace) : undefined;
  const holdsAll = [...invariants, ...guarantees].every(({ holds }) => holds !== false);
  return {
    algorithm: trace.algorithm,
    steps: trace.events.length,
    // A rerun that was asked for and could not be made has not passed.
    ok: isComplete && holdsAll && (!again || again.same === true),
    invariants,
    guarantees,
    ...(again && { rerun: again }),
  };
}

async function runAgain({ algorithm, instance, options, events }: Trace): Promise<Rerun> {
  if (!knownAlgorithm(algorithm)) return { same: null };
  const today = await record(algorithm, instance, options);
  const difference = firstDifference(events, today.events);
  if (!difference) return { same: true };
  return {
    same: false,
    step: difference.step,
    recorded: difference.first,
    today: difference.second,
  };
}
