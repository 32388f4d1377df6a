import { indices } from './indices.js';
import { createInstance, type Instance, partsOf } from './instance.js';
import { unknownName } from './unknown-name.js';

/** Turns the named goods into even cakes, which follow any others in the instance's own order. */
export function makeDivisible(instance: Instance, names: readonly string[]): Instance {
  if (names.length === 0) return instance;
  const items = [...instance.goods, ...instance.cakes];
  const unknown = names.find((name) => !items.includes(name));
  if (unknown !== undefined) throw unknownName('item', unknown, items);
  const wanted = new Set(names);
  const all = indices(instance.goods.length);
  const divided = all.filter((good) => wanted.has(instance.goods[good]));
  if (divided.length === 0) return instance;
  const kept = all.filter((good) => !wanted.has(instance.goods[good]));
  return createInstance({
    goods: kept.map((good) => instance.goods[good]),
    cakes: [...instance.cakes, ...divided.map((good) => instance.goods[good])],
    agents: partsOf(instance).agents.map(({ name, cakes }, agent) => {
      const { goods } = instance.valuations[agent];
      return {
        name,
        goods: kept.map((good) => goods.value(good)),
        cakes: [...cakes, ...divided.map((good) => [goods.value(good)])],
      };
    }),
  });
}
