/** Instance data from rows of values, one for each agent. */
export function dataOf(goodRows, cakeRows = []) {
  const items = (prefix, rows) =>
    (rows[0] ?? []).map((_, item) => ({
      name: `${prefix}${item}`,
      values: rows.map((row) => row[item]),
    }));
  return {
    agents: goodRows.map((_, agent) => `a${agent}`),
    goods: items('g', goodRows),
    cakes: items('c', cakeRows),
  };
}

/** Whole numbers from `least` to `most`, the same for the same seed. */
export function randomRows(agents, items, least, most, seed = 1) {
  let state = seed * 7919;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return least + (state % (most - least + 1));
  };
  return Array.from({ length: agents }, () => Array.from({ length: items }, next));
}
