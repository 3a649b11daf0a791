/** Looks a value up, or makes and keeps it. A full cache starts again, which bounds it. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = make();
    if (cache.size >= 500) cache.clear();
    cache.set(key, value);
  }
  return value;
}
