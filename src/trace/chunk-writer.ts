import { append, type Chunks, chunkOf, itemAt, setItem } from './chunks.js';

/**
 * A changing copy of a long list, in plain arrays: a draft's proxies cost ten times as much for
 * each item. It copies a chunk when it first writes to it, and shares the rest.
 */
export class ChunkWriter<Item> {
  readonly chunks: Item[][];
  /** How many chunks it has copied. */
  copies = 0;
  readonly #original: Chunks<Item>;

  constructor(original: Chunks<Item>) {
    this.#original = original;
    this.chunks = [...original] as Item[][];
  }

  at(index: number): Item {
    return itemAt(this.chunks, index);
  }

  set(index: number, item: Item): void {
    this.#own(chunkOf(index));
    setItem(this.chunks, index, item);
  }

  append(item: Item): void {
    if (this.chunks.length > 0) this.#own(this.chunks.length - 1);
    append(this.chunks, item);
  }

  #own(chunk: number): void {
    if (this.chunks[chunk] !== this.#original[chunk]) return;
    this.chunks[chunk] = [...this.chunks[chunk]];
    this.copies++;
  }
}
