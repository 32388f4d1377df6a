import { InputError } from '../model/input-error.js';
import { Rational } from '../model/rational.js';
import { readValue } from '../model/read-number.js';
import { valueInWords } from '../model/schema-check.js';

/** Reads a value from JSON data: a number, or a string that holds one. */
export function jsonValue(given: unknown, digitLimit?: number): Rational {
  if (typeof given === 'number' || typeof given === 'string' || typeof given === 'bigint') {
    return readValue(given, digitLimit);
  }
  throw new InputError(`must be a number, not ${valueInWords(given)}`);
}

/** Collects one agent's values of the goods, and makes no rationals while they are whole numbers. */
export class RowBuilder {
  readonly #whole: Float64Array;
  #exact?: (Rational | undefined)[];

  constructor(length: number) {
    this.#whole = new Float64Array(length);
  }

  /** Whether `given` was a plain whole number, which is then stored. Otherwise call `set`. */
  trySet(index: number, given: unknown): boolean {
    if (typeof given !== 'number' || !Number.isSafeInteger(given) || given < 0) return false;
    this.#whole[index] = given;
    return true;
  }

  set(index: number, value: Rational): void {
    if (value.denominator === 1n && this.trySet(index, Number(value.numerator))) return;
    this.#exact ??= new Array(this.#whole.length);
    this.#exact[index] = value;
  }

  build(): Float64Array | Rational[] {
    const exact = this.#exact;
    if (!exact) return this.#whole;
    return Array.from(this.#whole, (whole, index) => exact[index] ?? Rational.of(whole));
  }
}
