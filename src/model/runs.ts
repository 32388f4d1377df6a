/** The goods from `start` up to, but not including, `end`. Algorithm 1 deals only in such runs. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

/** Goods in any order, as the fewest runs, in input order. */
export function runsOf(goods: readonly number[]): Run[] {
  const runs: { start: number; end: number }[] = [];
  for (const good of Int32Array.from(goods).sort()) {
    const last = runs.at(-1);
    if (last && last.end >= good) last.end = good + 1;
    else runs.push({ start: good, end: good + 1 });
  }
  return runs;
}

/** Runs in any order, as the fewest runs, in input order. */
export function joinedRuns(parts: readonly Run[]): Run[] {
  const runs: { start: number; end: number }[] = [];
  for (const { start, end } of parts.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && last.end >= start) last.end = Math.max(last.end, end);
    else runs.push({ start, end });
  }
  return runs;
}

/** All other goods. The runs must be in input order. */
export function runsOutside(runs: readonly Run[], goodCount: number): Run[] {
  const gaps: Run[] = [];
  let start = 0;
  for (const run of runs) {
    if (start < run.start) gaps.push({ start, end: run.start });
    start = run.end;
  }
  if (start < goodCount) gaps.push({ start, end: goodCount });
  return gaps;
}
