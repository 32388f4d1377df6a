/** An instance's JSON as the brute force takes it, with a value for each agent. */
export function spelledOut({ agents, goods, cakes }) {
  const spell = ({ name, values }) => ({
    name,
    values: Array.isArray(values) ? values : agents.map(() => values),
  });
  return { agents, goods: goods.map(spell), cakes: cakes.map(spell) };
}
