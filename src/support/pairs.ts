import { fail } from './checks.js';

export function isPair(value: unknown): boolean {
  return Array.isArray(value) && value.length === 2;
}

export const pairOf = <K, V>(key: K, value: V): [K, V] => [key, value];

const refuse = (name: string, value: unknown): never => fail(name, 'a [key, value] pair', value);

export const keyOfPair =
  <K>(name: string) =>
  (pair: readonly [K, unknown]): K =>
    isPair(pair) ? pair[0] : refuse(name, pair);

export const valueOfPair =
  <V>(name: string) =>
  (pair: readonly [unknown, V]): V =>
    isPair(pair) ? pair[1] : refuse(name, pair);
