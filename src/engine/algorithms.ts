import type { AnyStateMachine } from 'xstate';
import { propAlphaMachine } from '../../machines/prop-alpha/machine.js';
import type { Instance } from '../model/instance.js';
import { Rational } from '../model/rational.js';
import { findNamed, unknownName } from '../model/unknown-name.js';
import type { Prove } from '../proofs/proof.js';
import { PropAlphaProof } from '../proofs/prop-alpha/proof.js';
import { factorOf } from '../trace/factor-option.js';
import type { Options } from '../trace/trace.js';

export interface Algorithm {
  readonly name: string;
  /** What it does and promises, in a line. */
  readonly summary: string;
  readonly machine: AnyStateMachine;
  readonly prove: Prove;
  /** Why it does not apply to the instance, and which algorithm does. */
  whyNot(instance: Instance): string | undefined;
  /** Checks the options, and gives them as a replay's header records them. */
  readOptions(given: Options): Options;
}

export const DEFAULT_ALGORITHM = 'prop-alpha';

export const ALGORITHMS: readonly Algorithm[] = [
  {
    name: 'prop-alpha',
    summary: 'Algorithm 1: fills a bag for one agent at a time; PROP-alpha',
    machine: propAlphaMachine,
    whyNot: () => undefined,
    prove: (timeline, options) => new PropAlphaProof(timeline, options),
    readOptions(given) {
      refuseOtherOptions(given, ['factor']);
      const factor = factorOf(given);
      return factor.equals(Rational.ONE) ? {} : { factor: factor.toString() };
    },
  },
];

/** For a name that the user asks to run. */
export function algorithmNamed(name: string): Algorithm {
  return findNamed('algorithm', name, ALGORITHMS);
}

/** For the name in a replay, which may be somebody else's algorithm. */
export function knownAlgorithm(name: string): Algorithm | undefined {
  return ALGORITHMS.find((algorithm) => algorithm.name === name);
}

function refuseOtherOptions(given: Options, known: readonly string[]): void {
  const other = Object.keys(given).find((key) => given[key] !== undefined && !known.includes(key));
  if (other !== undefined) throw unknownName('option', other, known);
}
