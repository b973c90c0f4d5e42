interface Store<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** A map's value for a key, which is computed and kept if the map lacks it. */
export function remember<K, V>(map: Store<K, V>, key: K, compute: (key: K) => V): V {
  if (!map.has(key)) map.set(key, compute(key));
  return map.get(key)!;
}

export function memoise<K, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new Map<K, V>();
  return (key) => remember(cache, key, compute);
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}
