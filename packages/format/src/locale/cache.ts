import { remember } from '@exactmoney/core/internal';

/** Looks a value up, or makes and keeps it. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  return cache.get(key) ?? remember(cache, key, make());
}
