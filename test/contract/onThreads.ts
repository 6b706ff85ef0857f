// The collectors of threads.test.ts, in a module that a worker can load.
import * as m from 'millrace';
import { portable } from 'millrace/parallel';
import { collectors } from './collectors.js';
import { operators } from './operators.js';
import { unwrapped } from './vocabulary.js';

class Shop {}
export const SHOPS = [new Shop(), new Shop(), new Shop()];

class Getter {
  stored;
  constructor(n) {
    this.stored = n;
  }
  get n() {
    return this.stored;
  }
}
class Private {
  #n;
  constructor(n) {
    this.#n = n;
  }
  static read = value => value.#n;
}
class Method {
  stored;
  constructor(n) {
    this.stored = n;
  }
  toString() {
    return `${this.stored}`;
  }
}
const SYMBOL = Symbol.for('n');

/** Ways to hide a number in an element, and to read it back. */
export const awkward = {
  'a getter': [n => new Getter(n), x => x.n],
  'a private field': [n => new Private(n), Private.read],
  'a method': [n => new Method(n), x => +`${x}`],
  'a symbol key': [n => ({ [SYMBOL]: n }), x => x[SYMBOL]],
  'a hidden property': [n => Object.defineProperty({}, 'n', { value: n }), x => x.n],
  'a URL': [n => ({ at: [new URL(`file:///${n}`)] }), x => +x.at[0].pathname?.slice(1)],
  'a field of an error': [n => Object.assign(new RangeError('bad'), { n }), x => x.n],
  'an aggregated error': [
    n => new AggregateError([Object.assign(Error(), { n })]),
    x => x.errors?.[0].n,
  ],
};

/** What comes first. The steps after it run on the calling thread, on what the workers have kept. */
export const heads = {
  nothing: () => m.map(x => x),
  take: () => m.take(100),
  sort: () => m.sortBy(() => 0),
  top: () => m.top(100, () => 0),
};

const shopOf = x => x.shop;
const others = SHOPS.map((shop, n) => ({ shop, other: n }));
const ended = step => m.flow(step, m.toArray());

/** Each way to compare the `shop` of an element, which is an object. */
export const keyed = key => ({
  distinct: ended(m.flow(m.map(key), m.distinct())),
  distinctBy: ended(m.distinctBy(key)),
  duplicatesBy: ended(m.duplicatesBy(key)),
  dedupeAdjacent: ended(m.flow(m.map(key), m.dedupeAdjacent())),
  groupAdjacentBy: ended(m.groupAdjacentBy(key)),
  perKey: ended(m.perKey(key, m.take(1))),
  innerJoin: ended(m.innerJoin(others, key, key)),
  leftJoin: ended(m.leftJoin(others, key, key, 'other')),
  fullJoin: ended(m.fullJoin(others, key, key)),
  groupJoin: ended(m.groupJoin(others, key, key, { count: m.counting() })),
  asOfJoin: ended(m.asOfJoin(others, 'n', () => 0, 'other', { by: key })),
  rangeJoin: ended(m.rangeJoin(others, 'n', [() => 0, () => null], 'other', { by: key })),
  aggregateAdjacentBy: ended(m.aggregateAdjacentBy({ key }, { count: m.counting() })),
  mode: m.mode(key),
  intersectionBy: ended(m.intersectionBy(others, key)),
  differenceBy: ended(m.differenceBy(others, key)),
  diffBy: m.flow(
    m.distinctBy('n'),
    m.take(1),
    m.diffBy(others, key, () => true),
  ),
  groupingBy: m.groupingBy(key, m.counting()),
  'listed keys': m.groupingBy(key, m.counting(), { keys: others.map(key) }),
  aggregateBy: m.aggregateBy({ key }, { count: m.counting() }),
  toMap: m.toMap(key, { keep: 'first' }),
  toSet: m.mapping(key, m.toSet()),
  equals: ended(m.filterBy(key, m.equals(key(others[0])))),
  isIn: ended(m.filterBy(key, m.isIn(others.map(key)))),
  preferring: ended(m.sortBy(m.preferring(key, [key(others[2])]))),
  'a rolling window': ended(m.rolling(3, m.groupingBy(key, m.counting()))),
  'a plain function': xs => m.pipe(xs, m.groupingBy(key, m.counting())),
});

export const keys = {
  'an object': shopOf,
  'an array': x => [x.shop],
  'an Option': x => m.some(x.shop),
  'a record': x => ({ shop: x.shop }),
};

export const rows = { ...operators, ...collectors };

/** A step of the contract's tables, on numbers that are hidden in the source's elements or in the worker's. */
export const onAwkward = portable(import.meta.url, (name, head, kind, isMadeThere) => {
  const [hide, read] = awkward[kind];
  const { step, element = unwrapped } = rows[name];
  return m.flow(
    m.map(isMadeThere ? hide : unwrapped),
    heads[head](),
    m.map(x => element(read(x))),
    name in operators ? ended(step(unwrapped)) : step(unwrapped),
  );
});

export const recordOf = n => ({ n, shop: SHOPS[n % 3] });

export const onKeys = portable(import.meta.url, (name, head, key, isMadeThere) =>
  m.flow(m.map(isMadeThere ? recordOf : unwrapped), heads[head](), keyed(keys[key])[name]),
);

export const onPlain = portable(import.meta.url, name => {
  const { step, element = unwrapped } = rows[name];
  return m.flow(m.map(element), name in operators ? ended(step(unwrapped)) : step(unwrapped));
});
