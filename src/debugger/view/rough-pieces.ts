import type { Interval } from '../../model/intervals.js';

// Boards share their chunks, and a cut point can be thousands of digits long.
const known = new WeakMap<readonly Interval[], readonly (readonly [number, number])[]>();

/** The ends of each piece as floats, which is all that drawing needs. */
export function roughPieces(pieces: readonly Interval[]): readonly (readonly [number, number])[] {
  const ends =
    known.get(pieces) ?? pieces.map(({ from, to }) => [from.toNumber(), to.toNumber()] as const);
  known.set(pieces, ends);
  return ends;
}
