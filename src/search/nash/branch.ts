import { indices } from '../../model/indices.js';
import { Rational } from '../../model/rational.js';
import type { Problem } from './problem.js';

/** Goods handed out, the latest first. */
export interface Gift {
  readonly agent: number;
  readonly kind: number;
  readonly count: number;
  readonly earlier: Gift | undefined;
}

/** A part of the search: some goods are given, and each kind is still open to some agents. */
export class Branch {
  private constructor(
    readonly problem: Problem,
    /** Each agent's value of the goods that she has. */
    readonly held: Rational[],
    /** How many of each kind are still to be given. */
    readonly left: Int32Array,
    private readonly open: Uint8Array,
    public gifts: Gift | undefined,
    /** The prices that bounded it, or its parent, best. */
    public prices: Float64Array | undefined,
  ) {}

  /** An optimum gives no good to somebody who does not value it. */
  static root(problem: Problem): Branch {
    const { agentCount, kinds, logs } = problem;
    const open = new Uint8Array(agentCount * kinds.length);
    logs.forEach((row, agent) => {
      for (let kind = 0; kind < kinds.length; kind++) {
        if (row[kind] > -Infinity) open[agent * kinds.length + kind] = 1;
      }
    });
    const left = Int32Array.from(kinds, ({ length }) => length);
    const held = logs.map(() => Rational.ZERO);
    return new Branch(problem, held, left, open, undefined, undefined);
  }

  copy(): Branch {
    const { problem, held, left, open, gifts, prices } = this;
    return new Branch(problem, held.slice(), left.slice(), open.slice(), gifts, prices);
  }

  isOpen(agent: number, kind: number): boolean {
    return this.left[kind] > 0 && this.open[agent * this.left.length + kind] === 1;
  }

  /** She gets no more of this kind. */
  close(agent: number, kind: number): void {
    this.open[agent * this.left.length + kind] = 0;
  }

  give(agent: number, kind: number, count: number): void {
    const worth = this.problem.value(agent, kind).times(Rational.of(count));
    this.held[agent] = this.held[agent].plus(worth);
    this.left[kind] -= count;
    this.gifts = { agent, kind, count, earlier: this.gifts };
  }

  /** Gives a kind away if only one agent may have it. False if nobody may. */
  settle(kind: number): boolean {
    if (this.left[kind] === 0) return true;
    let taker = -1;
    for (let agent = 0; agent < this.held.length; agent++) {
      if (!this.isOpen(agent, kind)) continue;
      if (taker >= 0) return true;
      taker = agent;
    }
    if (taker >= 0) this.give(taker, kind, this.left[kind]);
    return taker >= 0;
  }

  /** Two branches that between them keep an optimum, if this one has one. */
  split(agent: number, kind: number): { taking: Branch; forgoing: Branch } {
    const [taking, forgoing] = [this.copy(), this.copy()];
    taking.give(agent, kind, 1);
    taking.closeSwaps(agent, kind);
    for (const peer of indices(this.held.length)) {
      if (this.areAlike(agent, peer)) forgoing.close(peer, kind);
    }
    return { taking, forgoing };
  }

  /** An optimum is Pareto optimal: nobody has a good that she and the owner would gain by swapping. */
  private closeSwaps(owner: number, owned: number): void {
    const { rank } = this.problem;
    for (let kind = 0; kind < this.left.length; kind++) {
      const ownersGain = rank(owner, kind) - rank(owner, owned);
      if (ownersGain < 0) continue;
      for (let other = 0; other < this.held.length; other++) {
        const othersGain = rank(other, owned) - rank(other, kind);
        if (othersGain >= 0 && ownersGain + othersGain > 0) this.close(other, kind);
      }
    }
  }

  /** Whether the two could trade places for the rest of the search. */
  private areAlike(first: number, second: number): boolean {
    return (
      this.problem.twins[first] === this.problem.twins[second] &&
      this.held[first].equals(this.held[second]) &&
      this.left.every((_, kind) => this.isOpen(first, kind) === this.isOpen(second, kind))
    );
  }
}
