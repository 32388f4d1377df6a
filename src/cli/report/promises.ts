import { knownAlgorithm } from '../../engine/algorithms.js';
import type { Inspection } from '../../engine/inspection.js';
import { Rational } from '../../model/rational.js';
import { listed } from '../../model/words.js';
import { factorOf } from '../../trace/factor-option.js';
import { meaningOf } from './notion-words.js';
import { paragraph, shortName } from './page.js';

/** What people hope for, and what they would call it. */
const HOPES = [
  ['PROP', 'an equal share for everybody'],
  ['EF', 'freedom from envy'],
  ['PO', 'that no better division exists'],
] as const;

function promiseInWords(name: string): string {
  const [, family, bound] = /^(EF|PROP) factor at most (.+)$/.exec(name) ?? [];
  if (family === undefined) return meaningOf(name) ?? 'its outcome has this property';
  const meaning = meaningOf(`${family}-alpha`) ?? '';
  return meaning.replace('a part (α) of', `${shortName(bound)} × α times`);
}

/** Why the algorithm's guarantee does not reach this run, if it does not. */
export function whyNoGuarantee(inspection: Inspection): string | undefined {
  const { algorithm, options, events } = inspection.trace;
  if (inspection.whyIncomplete()) {
    return 'This run is no legal division of everything, so nothing is guaranteed.';
  }
  if (events.some((event) => 'optimal' in event && event.optimal === false)) {
    return 'The search stopped before it could prove this division the best, so nothing is guaranteed beyond what is ticked above. A longer --time-limit may find a better one.';
  }
  if (algorithm === 'prop-alpha' && factorOf(options).lessThan(Rational.ONE)) {
    return 'With a --factor below 1, Algorithm 1 guarantees nothing: it aims higher than can always be had. Only what is ticked above holds.';
  }
  if (!knownAlgorithm(algorithm) || inspection.proof.guarantees.length === 0) {
    return `No guarantee is known for this run of ${shortName(algorithm)}. Only what is ticked above holds.`;
  }
  return undefined;
}

/** What the algorithm guarantees on every input, and what it does not. */
export function promises(inspection: Inspection, columns: number): string[] {
  const reason = whyNoGuarantee(inspection);
  if (reason) return paragraph(reason, columns);
  const { guarantees } = inspection.proof;
  const lines = guarantees.flatMap((guarantee) => {
    const isBroken = guarantee.holds(inspection.judgement()) === false;
    const text = `It guarantees that ${promiseInWords(guarantee.name)}. (${shortName(guarantee.name)})`;
    return paragraph(isBroken ? `${text} This run does not meet that.` : text, columns, '• ');
  });
  const hopes = HOPES.filter(([notion]) => !guarantees.some(({ name }) => name === notion));
  const words = listed(hopes.map(([, hope]) => hope)).replace(' and ', ', or ');
  const names = hopes.map(([notion]) => notion).join(', ');
  return [...lines, ...paragraph(`It does not guarantee ${words}. (${names})`, columns, '• ')];
}
