import type { EnvyMatrix } from './envy-matrix.js';

/** The agents, parted by whether a path leads to them from an envied agent. */
export interface Parting {
  /** S: nobody envies them, and no outsider likes their bundles as much as her own. */
  readonly sharers: readonly number[];
  readonly outsiders: readonly number[];
  /** For an outsider who is not envied, the outsider before her on a shortest such path. */
  readonly reachedFrom: ReadonlyMap<number, number>;
}

export function partAgents(matrix: EnvyMatrix): Parting {
  const outsiders = matrix.agents.filter((agent) => matrix.isEnvied(agent));
  const sharers = matrix.agents.filter((agent) => !matrix.isEnvied(agent));
  const reachedFrom = new Map<number, number>();
  // The list grows as it is walked, which makes this a breadth-first search.
  for (const outsider of outsiders) {
    let kept = 0;
    for (const agent of sharers) {
      if (matrix.pointsTo(outsider, agent)) {
        reachedFrom.set(agent, outsider);
        outsiders.push(agent);
      } else sharers[kept++] = agent;
    }
    sharers.length = kept;
  }
  return { sharers, outsiders, reachedFrom };
}

/**
 * With no sharers, a cycle in which each agent points to the next. It walks against the arrows from
 * the first agent. The paths lead back to envied agents, so the walk cannot close without envy.
 */
export function envyCycle(matrix: EnvyMatrix, { reachedFrom }: Parting): number[] {
  const walk = new Set<number>();
  let agent = 0;
  while (!walk.has(agent)) {
    const here = agent;
    walk.add(here);
    agent = reachedFrom.get(here) ?? matrix.agents.findIndex((other) => matrix.envies(other, here));
  }
  const walked = [...walk];
  return [agent, ...walked.slice(walked.indexOf(agent) + 1).reverse()];
}
