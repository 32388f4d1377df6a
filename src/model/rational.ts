import { gcd, roughBitLength } from './gcd.js';

const FLOAT_RANGE = 1n << 1000n;
const KEPT_BITS = 72;

/** An exact fraction, always in lowest terms with a positive denominator. */
export class Rational {
  static readonly ZERO: Rational = new Rational(0n, 1n);
  static readonly ONE: Rational = new Rational(1n, 1n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** The fraction of two whole numbers. Throws on any other number, so nothing is ever rounded. */
  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const top = wholeNumber(numerator);
    const bottom = wholeNumber(denominator);
    if (bottom === 1n) return new Rational(top, 1n);
    if (bottom === 0n) throw new RangeError('division by zero');
    const divisor = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
    return new Rational(top / divisor, bottom / divisor);
  }

  static sum(terms: Iterable<Rational>): Rational {
    let total = Rational.ZERO;
    for (const term of terms) total = total.plus(term);
    return total;
  }

  static min(first: Rational, second: Rational): Rational {
    return second.lessThan(first) ? second : first;
  }

  static max(first: Rational, second: Rational): Rational {
    return first.lessThan(second) ? second : first;
  }

  // Sums and products reduce as in Knuth 4.5.1: with one short operand, every gcd is a short one.
  plus(other: Rational): Rational {
    if (other.isZero()) return this;
    if (this.isZero()) return other;
    const shared = gcd(this.denominator, other.denominator);
    const ownPart = this.denominator / shared;
    const top = this.numerator * (other.denominator / shared) + other.numerator * ownPart;
    if (top === 0n) return Rational.ZERO;
    const divisor = gcd(top, shared);
    return new Rational(top / divisor, ownPart * (other.denominator / divisor));
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    if (this.isZero() || other.isZero()) return Rational.ZERO;
    const first = gcd(this.numerator, other.denominator);
    const second = gcd(other.numerator, this.denominator);
    return new Rational(
      (this.numerator / first) * (other.numerator / second),
      (this.denominator / second) * (other.denominator / first),
    );
  }

  dividedBy(other: Rational): Rational {
    if (other.isZero()) throw new RangeError('division by zero');
    const sign = other.numerator < 0n ? -1n : 1n;
    return this.times(new Rational(sign * other.denominator, sign * other.numerator));
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  /** -1, 0 or 1, as this is less than, equal to or greater than the other. */
  compare(other: Rational): number {
    const alike = this.denominator === other.denominator;
    const left = alike ? this.numerator : this.numerator * other.denominator;
    const right = alike ? other.numerator : other.numerator * this.denominator;
    return left < right ? -1 : left > right ? 1 : 0;
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  lessThan(other: Rational): boolean {
    return this.compare(other) < 0;
  }

  atLeast(other: Rational): boolean {
    return this.compare(other) >= 0;
  }

  isZero(): boolean {
    return this.numerator === 0n;
  }

  isPositive(): boolean {
    return this.numerator > 0n;
  }

  isNegative(): boolean {
    return this.numerator < 0n;
  }

  floor(): bigint {
    const quotient = this.numerator / this.denominator;
    return this.isNegative() && this.denominator !== 1n ? quotient - 1n : quotient;
  }

  /** A float within two units in the last place, however long the two terms are. */
  toNumber(): number {
    const size = this.isNegative() ? -this.numerator : this.numerator;
    if (size < FLOAT_RANGE && this.denominator < FLOAT_RANGE) {
      return Number(this.numerator) / Number(this.denominator);
    }
    const topShift = roughBitLength(size) - KEPT_BITS;
    const bottomShift = roughBitLength(this.denominator) - KEPT_BITS;
    const ratio =
      Number(this.numerator >> BigInt(topShift)) / Number(this.denominator >> BigInt(bottomShift));
    // In two halves, because the whole power may overflow where the result does not.
    const halfScale = 2 ** ((topShift - bottomShift) / 2);
    return ratio * halfScale * halfScale;
  }

  /** `"3/4"`, or `"3"` for a whole number. */
  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

function wholeNumber(value: bigint | number): bigint {
  if (typeof value === 'bigint') return value;
  if (!Number.isSafeInteger(value)) throw new RangeError(`${value} is not an exact whole number`);
  return BigInt(value);
}
