import { isComposite } from './equality.js';
import { emptyTable, lookUp, store } from './table.js';

/**
 * A Map under the equality rule. A subclass would not be deeply equal to a plain Map, so this is a
 * plain one, with methods of its own that swap a key for the equal one that came first.
 */
export function mapOf<K, V>(entries: Iterable<readonly [K, V]>): Map<K, V> {
  const map = new Map<K, V>();
  const firstKeys = emptyTable<K>();
  for (const name of ['get', 'has', 'set', 'delete'] as const) {
    const method: (key: K, value: V) => unknown = map[name];
    const firstOf = (key: K): K =>
      lookUp(firstKeys, key) ?? (name === 'set' ? store(firstKeys, key, key) : key);
    Object.defineProperty(map, name, {
      value: (key: K, value: V) => method.call(map, isComposite(key) ? firstOf(key) : key, value),
      writable: true,
    });
  }
  for (const [key, value] of entries) map.set(key, value);
  return map;
}
