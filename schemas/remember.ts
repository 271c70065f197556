/** A Map or a WeakMap. */
interface Memory<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value under `key`, made and kept the first time that it is asked for. */
export function remembered<K, V>(memory: Memory<K, V>, key: K, make: () => NoInfer<V>): V {
  let value = memory.get(key);
  if (value === undefined) {
    value = make();
    memory.set(key, value);
  }
  return value;
}

/** The same for a value that rests on all of `keys`. Only the last one made under `owner` is kept. */
export function rememberedForAll<K, V>(
  memory: Memory<K, { keys: readonly unknown[]; value: V }>,
  owner: K,
  keys: readonly unknown[],
  make: () => NoInfer<V>,
): V {
  const known = memory.get(owner);
  if (known?.keys.every((key, i) => key === keys[i])) return known.value;
  const value = make();
  memory.set(owner, { keys, value });
  return value;
}
