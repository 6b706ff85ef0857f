import * as m from '../../../dist/server.js';
import { groupBy, none, some, sum } from './plain.js';

const bytes = new WeakMap();
const bytesOf = ({ orders }) =>
  bytes.get(orders) ??
  bytes.set(orders, Buffer.from(orders.map(order => order.shop).join('\n'))).get(orders);

function runsOf(rows, belongs) {
  const runs = [];
  rows.forEach((row, i) =>
    i && belongs(rows[i - 1], row) ? runs.at(-1).push(row) : runs.push([row]),
  );
  return runs;
}

export const operators = {
  'filter, reject and map': [
    d => [
      d.orders,
      m.filter(o => o.units > 2),
      m.reject(o => o.status === 'open'),
      m.map(o => o.id),
    ],
    d => d.orders.filter(o => o.units > 2 && o.status !== 'open').map(o => o.id),
  ],
  'filterBy, rejectBy and mapNonNullish': [
    d => [
      d.orders,
      m.filterBy('units', m.gt(2)),
      m.rejectBy('status', 'open'),
      m.mapNonNullish('coupon'),
    ],
    d =>
      d.orders
        .filter(o => o.units > 2 && o.status !== 'open' && o.coupon !== null)
        .map(o => o.coupon),
  ],
  onlyTypes: [d => [d.mixed, m.onlyTypes(String)], d => d.mixed.filter(x => typeof x === 'string')],
  exceptTypes: [
    d => [d.mixed, m.exceptTypes(String)],
    d => d.mixed.filter(x => typeof x !== 'string'),
  ],
  filterMap: [
    d => [d.orders, m.filterMap(o => (o.units > 4 ? some(o.price / o.units) : none))],
    d => d.orders.filter(o => o.units > 4).map(o => o.price / o.units),
  ],
  tryMap: [
    d => [d.units, m.tryMap(n => n.toFixed(1))],
    d =>
      d.units.map(n => {
        try {
          return { _tag: 'Right', right: n.toFixed(1) };
        } catch (left) {
          return { _tag: 'Left', left };
        }
      }),
  ],
  flatMap: [
    d => [d.carts, m.flatMap(cart => cart.lines)],
    d => d.carts.flatMap(cart => cart.lines),
  ],
  'chunk and flatten': [
    d => [d.units, m.chunk(8), m.filter(batch => batch[0] > 2), m.flatten()],
    d => {
      const kept = [];
      for (let i = 0; i < d.units.length; i += 8) {
        if (d.units[i] > 2) kept.push(...d.units.slice(i, i + 8));
      }
      return kept;
    },
  ],
  'mapMulti and gather': [
    d => [
      d.orders,
      m.mapMulti((o, emit) => void (o.coupon && emit(o.price))),
      m.gather({
        create: () => ({ last: 0 }),
        add: (state, price, emit) => {
          if (price > state.last) emit(price);
          state.last = price;
        },
      }),
    ],
    d =>
      d.orders
        .filter(o => o.coupon)
        .map(o => o.price)
        .filter((price, i, all) => price > (i ? all[i - 1] : 0)),
  ],
  'a collector inside map': [
    d => [
      d.carts,
      m.map(cart =>
        m.pipe(
          cart.lines,
          m.filter(o => o.units > 2),
          m.summing(o => o.price),
        ),
      ),
    ],
    d =>
      d.carts.map(cart =>
        cart.lines.filter(o => o.units > 2).reduce((total, o) => total + o.price, 0),
      ),
  ],
  'a pipeline inside flatMap': [
    d => [
      d.carts,
      m.flatMap(cart =>
        m.pipe(
          cart.lines,
          m.filter(o => o.units > 2),
          m.map(o => o.id + cart.id),
        ),
      ),
    ],
    d => {
      const ids = [];
      for (const cart of d.carts) {
        for (const o of cart.lines) if (o.units > 2) ids.push(o.id + cart.id);
      }
      return ids;
    },
  ],
  'bindTo and bind': [
    d => [m.range(0, d.orders.length / 4), m.bindTo('row'), m.bind('seat', () => m.range(0, 4))],
    d => {
      const seats = [];
      for (let row = 0; row < d.orders.length / 4; row++) {
        for (let seat = 0; seat < 4; seat++) seats.push({ row, seat });
      }
      return seats;
    },
  ],
  'drop, dropLast and takeLast': [
    d => [d.orders, m.drop(5), m.dropLast(5), m.map(o => o.id), m.takeLast(d.orders.length / 2)],
    d =>
      d.orders
        .slice(5, -5)
        .map(o => o.id)
        .slice(-d.orders.length / 2),
  ],
  'dropWhile, takeWhile and takeUntil': [
    d => [
      d.orders,
      m.dropWhile(o => o.day < 2),
      m.takeWhile(o => o.units > 0),
      m.takeUntil(o => o.id > d.orders.length - 9),
    ],
    d => {
      const kept = [];
      for (let i = d.orders.findIndex(o => o.day >= 2); d.orders[i]?.units > 0; i++) {
        kept.push(d.orders[i]);
        if (d.orders[i].id > d.orders.length - 9) break;
      }
      return kept;
    },
  ],
  'tap, onClose and defaultIfEmpty': [
    (d, log = { seen: 0 }) => [
      d.units,
      m.tap(() => log.seen++),
      m.onClose(() => (log.isDone = true)),
      m.filter(n => n > 4),
      m.defaultIfEmpty(0),
    ],
    (d, log = { seen: 0 }) => {
      const kept = d.units.filter(n => ++log.seen && n > 4);
      log.isDone = true;
      return kept.length ? kept : [0];
    },
  ],
  'cache and concatWith': [
    d => [
      m.pipe(
        d.orders,
        m.map(o => o.id),
        m.cache(),
      ),
      m.concatWith(d.units),
    ],
    d => d.orders.map(o => o.id).concat(d.units),
  ],
  indexed: [
    d => [d.prices, m.indexed(), m.filter(([i]) => i % 2 === 0), m.map(([i, price]) => i * price)],
    d => {
      const terms = [];
      for (const [i, price] of d.prices.entries()) if (i % 2 === 0) terms.push(i * price);
      return terms;
    },
  ],
  intersperse: [
    d => [d.units, m.intersperse(0)],
    d => d.units.flatMap((n, i) => (i ? [0, n] : [n])),
  ],
  pairwise: [
    d => [d.prices, m.pairwise(), m.map(([a, b]) => b - a)],
    d => d.prices.slice(1).map((b, i) => b - d.prices[i]),
  ],
  windowed: [
    d => [d.units, m.windowed(3)],
    d => d.units.slice(2).map((_, i) => d.units.slice(i, i + 3)),
  ],
  scan: [
    d => [d.units, m.scan(0, (total, n) => total + n)],
    (d, total = 0) => d.units.map(n => (total += n)),
  ],
  groupAdjacent: [
    d => [d.units, m.groupAdjacent((a, b) => a < b)],
    d => runsOf(d.units, (a, b) => a < b),
  ],
  groupAdjacentBy: [
    d => [d.orders, m.groupAdjacentBy('day', m.summing('units'))],
    d =>
      runsOf(d.orders, (a, b) => a.day === b.day).map(run => [run[0].day, sum(run, o => o.units)]),
  ],
  splitWhen: [
    d => [d.units, m.concatWith([1]), m.splitWhen(n => n === 9)],
    d => {
      const parts = [[]];
      for (const n of d.units.concat(1)) {
        if (n === 9) parts.push([]);
        else parts.at(-1).push(n);
      }
      return parts;
    },
  ],
  dedupeAdjacent: [
    d => [d.units, m.dedupeAdjacent()],
    d => d.units.filter((n, i) => n !== d.units[i - 1]),
  ],
  distinct: [
    d => [d.orders, m.map(o => o.customer), m.distinct()],
    d => [...new Set(d.orders.map(o => o.customer))],
  ],
  distinctBy: [
    d => [d.orders, m.distinctBy('customer')],
    (d, seen = new Set()) => d.orders.filter(o => !seen.has(o.customer) && seen.add(o.customer)),
  ],
  distinctWith: [
    d => [d.prices, m.distinctWith({ equals: (a, b) => Math.abs(a - b) < 2000 })],
    d => {
      const kept = [];
      for (const price of d.prices) {
        if (!kept.some(other => Math.abs(other - price) < 2000)) kept.push(price);
      }
      return kept;
    },
  ],
  duplicatesBy: [
    d => [d.orders, m.duplicatesBy('customer')],
    (d, counts = new Map()) =>
      d.orders.filter(o => {
        const count = (counts.get(o.customer) ?? 0) + 1;
        counts.set(o.customer, count);
        return count === 2;
      }),
  ],
  intersectionBy: [
    d => [d.orders, m.intersectionBy(d.customers, 'customer', 'id')],
    (d, ids = new Set(d.customers.map(c => c.id))) => d.orders.filter(o => ids.has(o.customer)),
  ],
  differenceBy: [
    d => [d.orders, m.differenceBy(d.customers, 'customer', 'id')],
    (d, ids = new Set(d.customers.map(c => c.id))) => d.orders.filter(o => !ids.has(o.customer)),
  ],
  'sort and reverse': [
    d => [d.prices, m.sort(), m.reverse()],
    d => d.prices.toSorted((a, b) => b - a),
  ],
  sortBy: [
    d => [d.orders, m.sortBy('units', m.desc('price'))],
    d => d.orders.toSorted((a, b) => a.units - b.units || b.price - a.price),
  ],
  // The order is random, so the answers are compared by a figure that does not depend on it.
  shuffle: [
    d => [d.units, m.shuffle(), m.map(Math.sign)],
    d => {
      const deck = d.units.slice();
      for (let i = deck.length - 1; i > 0; i--) {
        const j = Math.floor(Math.random() * (i + 1));
        [deck[i], deck[j]] = [deck[j], deck[i]];
      }
      return deck.map(Math.sign);
    },
  ],
  'combinations and permutations': [
    d => [
      d.units,
      m.take(Math.floor(Math.sqrt(d.units.length))),
      m.combinations(2),
      m.flatMap(m.permutations(2)),
    ],
    d => {
      const [few, pairs] = [d.units.slice(0, Math.sqrt(d.units.length)), []];
      for (let i = 0; i < few.length; i++) {
        for (let j = i + 1; j < few.length; j++) pairs.push([few[i], few[j]], [few[j], few[i]]);
      }
      return pairs;
    },
  ],
  decodeLines: [
    d => [[bytesOf(d)], m.decodeLines()],
    d => new TextDecoder().decode(bytesOf(d)).split(/\r?\n/),
  ],
  'the steps on pairs': [
    d => [
      d.stock,
      m.filterKeys(sku => sku.length > 5),
      m.filterValues(m.gt(2)),
      m.rejectValues(m.gt(8)),
      m.mapKeys(sku => sku.slice(4)),
      m.mapValues(n => 2 * n),
      m.swap(),
    ],
    d =>
      [...d.stock]
        .filter(([sku, n]) => sku.length > 5 && n > 2 && n <= 8)
        .map(([sku, n]) => [2 * n, sku.slice(4)]),
  ],
  'mapToEntry, flatMapValues and keys': [
    d => [
      d.carts,
      m.mapToEntry(cart => cart.lines),
      m.flatMapValues(lines => lines),
      m.keys(),
      m.map(cart => cart.id),
    ],
    d => d.carts.flatMap(cart => cart.lines.map(() => cart.id)),
  ],
  'perKey with take': [
    d => [d.orders, m.perKey('shop', m.take(3)), m.sortBy('id')],
    d =>
      [...groupBy(d.orders, o => o.shop).values()]
        .flatMap(group => group.slice(0, 3))
        .sort((a, b) => a.id - b.id),
  ],
};
