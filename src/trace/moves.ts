import { current, type Draft, isDraft } from 'immer';
import type { Instance } from '../model/instance.js';
import { carve, hasLength, type Interval } from '../model/intervals.js';
import { cakeInWords } from '../model/item-words.js';
import { listed } from '../model/words.js';
import type { Board, Holding, Place } from './board.js';
import { append, itemAt, itemsOf, setItem } from './chunks.js';

/** Whoever can receive something. */
export type Holder = Exclude<Place, 'free'>;

/** A part of a draft as plain data, which is far quicker to read through. */
export function settled<Value>(value: Value): Value {
  return isDraft(value) ? current(value as Draft<Value>) : value;
}

/** The few ways in which things move on a board. Each refuses what would put one in two places. */
export class Moves {
  /** How many things have moved: a measure of what it costs to replay these moves. */
  count = 0;

  constructor(
    readonly instance: Instance,
    readonly board: Draft<Board>,
  ) {}

  fault(reason: string, holder?: Holder): void {
    const agent = typeof holder === 'number' ? { agent: holder } : {};
    this.board.fault ??= { step: this.board.step, reason, ...agent };
  }

  /** Whether the good is free; a fault if it is not. */
  requireFree(good: number, holder?: Holder): boolean {
    const place = itemAt(this.board.places, good);
    if (place === 'free') return true;
    const where =
      typeof place === 'number' ? `with ${this.instance.agents[place]}` : `in the ${place}`;
    this.fault(`${this.instance.goods[good]} is already ${where}`, holder);
    return false;
  }

  giveGood(good: number, holder: Holder): void {
    if (!this.requireFree(good, holder)) return;
    this.#putGood(good, holder, this.#holding(holder));
  }

  giveCake(piece: Interval, holder: Holder): void {
    if (!hasLength(piece)) return;
    const { inside, outside } = carve(settled(this.board.freeCake), piece);
    if (!(inside[0]?.from.equals(piece.from) && inside[0].to.equals(piece.to))) {
      const taken = inside.reduce((rest, free) => carve(rest, free).outside, [piece]);
      this.fault(`${listed(cakeInWords(this.instance, taken), 3)} is already taken`, holder);
      return;
    }
    this.board.freeCake = outside;
    append(this.#holding(holder).pieces, piece);
    this.count++;
  }

  /** Moves all that one holder has to another. */
  handOver(from: Holder, to: Holder): void {
    const { goods, pieces } = settled(this.#holding(from));
    this.#empty(from);
    const target = this.#holding(to);
    for (const good of itemsOf(goods)) this.#putGood(good, to, target);
    for (const piece of itemsOf(pieces)) append(target.pieces, piece);
  }

  #putGood(good: number, holder: Holder, holding: Draft<Holding>): void {
    setItem(this.board.places, good, holder);
    append(holding.goods, good);
    this.count++;
  }

  #holding(holder: Holder): Draft<Holding> {
    return holder === 'bag' ? this.board.bag : itemAt(this.board.holdings, holder);
  }

  #empty(holder: Holder): void {
    if (holder === 'bag') this.board.bag = { goods: [], pieces: [] };
    else setItem(this.board.holdings, holder, { goods: [], pieces: [] });
  }
}
