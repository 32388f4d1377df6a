import { Inspection } from '../engine/inspection.js';
import { CHEAP_NOTIONS } from '../fairness/verdict.js';
import { witnessInWords } from '../fairness/witness-words.js';
import { exactInequality, LONGEST_FRACTION } from '../model/figures.js';
import { unknownName } from '../model/unknown-name.js';
import { printable } from '../model/words.js';
import { type Breach, breachInWords, everApplies } from '../proofs/check.js';
import type { Trace } from '../trace/trace.js';

/** The answer to one question about a trace, with words for either outcome. */
export interface Finding {
  readonly holds: boolean;
  readonly message: string;
}

const inspections = new WeakMap<Trace, Inspection>();

/** A frozen trace cannot change, so several assertions may share one inspection of it. */
function inspect(trace: Trace): Inspection {
  if (!trace?.instance?.valuations || !Array.isArray(trace.events)) {
    const hint = trace instanceof Promise ? '; this is a promise, so await it first' : '';
    throw new TypeError(`expected a trace from record or loadReplay${hint}`);
  }
  const inspection = inspections.get(trace) ?? new Inspection(trace);
  if (Object.isFrozen(trace) && Object.isFrozen(trace.events)) inspections.set(trace, inspection);
  return inspection;
}

function broken(inspection: Inspection, breaches: readonly Breach[]): Finding {
  const lines = breaches.flatMap((breach) => [
    breachInWords(breach),
    `  step ${breach.step}: ${inspection.describe(breach.step)}`,
  ]);
  return { holds: false, message: lines.map(printable).join('\n') };
}

export function findInvariant(trace: Trace, name: string): Finding {
  const inspection = inspect(trace);
  const invariant = inspection.invariantNamed(name);
  const breach = inspection.breachOf(invariant);
  if (breach) return broken(inspection, [breach]);
  const message = everApplies(invariant)
    ? `${name} holds at every step`
    : `${name} never applies in this run`;
  return { holds: true, message };
}

export function findAllInvariants(trace: Trace): Finding {
  const inspection = inspect(trace);
  const breaches = inspection.breaches();
  if (breaches.length > 0) return broken(inspection, breaches);
  const reason = inspection.whyIncomplete();
  return { holds: !reason, message: reason ?? 'no invariant breaks at any step' };
}

export function findFairness(trace: Trace, name: string): Finding {
  const inspection = inspect(trace);
  const notion = CHEAP_NOTIONS.find((known) => known === name);
  if (!notion) throw unknownName('notion', String(name), CHEAP_NOTIONS);
  const reason = inspection.whyIncomplete();
  if (reason)
    return { holds: false, message: printable(`the outcome is not ${notion}, since ${reason}`) };
  const verdict = inspection.judgement().verdicts[notion];
  if (verdict.holds) return { holds: true, message: `the outcome is ${notion}` };
  const { held, allowance, wanted } = verdict.witness;
  const sides = exactInequality(held.plus(allowance), wanted, LONGEST_FRACTION);
  const witness = witnessInWords(inspection.instance, verdict.witness);
  return {
    holds: false,
    message: printable(
      `the outcome at step ${trace.events.length} is not ${notion}: ${witness} (${sides})`,
    ),
  };
}
