import * as m from '../../../dist/server.js';
import { groupBy, mapValues, none, optionOf, quantileOf, some, sum } from './plain.js';

const meanOf = (rows, numberOf) => sum(rows, numberOf) / rows.length;
const sortedPrices = d => Float64Array.from(d.prices).sort();
const checked = o => (o.units < 10 ? { _tag: 'Right', right: o.id } : { _tag: 'Left', left: o.id });
const isLast = d => o => o.id === d.orders.length - 1;

function countsOf(rows, keyOf) {
  const counts = new Map();
  for (const row of rows) counts.set(keyOf(row), (counts.get(keyOf(row)) ?? 0) + 1);
  return counts;
}

export const collectors = {
  'a sum over zip': [
    d => [m.zip(d.prices, d.units), m.summing(([price, units]) => price * units)],
    d => d.prices.reduce((total, price, i) => total + price * d.units[i], 0),
  ],
  'a sum over nested flatMaps': [
    d => [
      d.customers,
      m.flatMap(({ id }) =>
        m.pipe(
          m.range(0, 5),
          m.map(n => id * n),
        ),
      ),
      m.summing(),
    ],
    d => {
      let total = 0;
      for (const { id } of d.customers) for (let n = 0; n < 5; n++) total += id * n;
      return total;
    },
  ],
  'teeing, counting, summing, averaging, min and max': [
    d => [
      d.orders,
      m.teeing([
        m.counting(),
        m.summing('units'),
        m.averaging('price'),
        m.min('price'),
        m.max('price'),
      ]),
    ],
    d => {
      let [units, total, least, most] = [0, 0, Infinity, -Infinity];
      for (const o of d.orders) {
        units += o.units;
        total += o.price;
        least = Math.min(least, o.price);
        most = Math.max(most, o.price);
      }
      return [d.orders.length, units, some(total / d.orders.length), some(least), some(most)];
    },
  ],
  'summarizing and deviation': [
    d => [
      d.prices,
      m.teeing(m.summarizing(), m.deviation(), (all, spread) => [all.value.mean, spread.value]),
    ],
    ({ prices }, mean = meanOf(prices, n => n)) => [
      mean,
      Math.sqrt(sum(prices, n => (n - mean) ** 2) / (prices.length - 1)),
    ],
  ],
  correlating: [
    d => [d.orders, m.collectingAndThen(m.correlating('units', 'price'), fit => fit.value.slope)],
    ({ orders }, x = meanOf(orders, o => o.units), y = meanOf(orders, o => o.price)) =>
      sum(orders, o => (o.units - x) * (o.price - y)) / sum(orders, o => (o.units - x) ** 2),
  ],
  summingBigInt: [
    d => [d.units, m.summingBigInt(BigInt), String],
    d => String(d.units.reduce((total, n) => total + BigInt(n), 0n)),
  ],
  median: [d => [d.prices, m.median()], d => some(quantileOf(sortedPrices(d), 0.5))],
  quantile: [
    d => [d.prices, m.quantile([0.9, 0.99])],
    (d, sorted = sortedPrices(d)) => some([0.9, 0.99].map(p => quantileOf(sorted, p))),
  ],
  approxQuantile: [
    d => [d.units, m.approxQuantile(0.95), m.orElseThrow(), Math.round],
    d => Math.round(quantileOf(Float64Array.from(d.units).sort(), 0.95)),
  ],
  countingDistinct: [
    d => [d.orders, m.countingDistinct('customer')],
    d => new Set(d.orders.map(o => o.customer)).size,
  ],
  approxDistinct: [
    d => [d.orders, m.approxDistinct('shop')],
    d => new Set(d.orders.map(o => o.shop)).size,
  ],
  mode: [
    d => [d.orders, m.mode('shop')],
    d =>
      some(
        [...countsOf(d.orders, o => o.shop)].reduce((best, each) =>
          each[1] > best[1] ? each : best,
        )[0],
      ),
  ],
  'minBy and maxBy': [
    d => [d.orders, m.teeing([m.minBy('price'), m.maxBy('price')])],
    d =>
      [
        d.orders.reduce((a, b) => (b.price < a.price ? b : a)),
        d.orders.reduce((a, b) => (b.price > a.price ? b : a)),
      ].map(some),
  ],
  'minAll and maxAll': [
    d => [d.orders, m.teeing([m.minAll('units'), m.maxAll('units')])],
    d =>
      [Math.min, Math.max].map(pick => {
        const extreme = d.orders.reduce((n, o) => pick(n, o.units), d.orders[0].units);
        return d.orders.filter(o => o.units === extreme);
      }),
  ],
  top: [
    d => [d.orders, m.top(10, 'price')],
    d => d.orders.toSorted((a, b) => b.price - a.price).slice(0, 10),
  ],
  bottom: [
    d => [d.orders, m.bottom(10, 'price')],
    d => d.orders.toSorted((a, b) => a.price - b.price).slice(0, 10),
  ],
  sampling: [
    d => [d.orders, m.sampling(10), sample => sample.length],
    d => {
      const sample = d.orders.slice(0, 10);
      for (let i = 10; i < d.orders.length; i++) {
        const at = Math.floor(Math.random() * (i + 1));
        if (at < 10) sample[at] = d.orders[i];
      }
      return sample.length;
    },
  ],
  'allMatch, anyMatch and noneMatch': [
    d => [
      d.orders,
      m.teeing([
        m.allMatch(o => o.units > 0),
        m.anyMatch(o => o.price < 0),
        m.noneMatch(o => o.id < 0),
      ]),
    ],
    ({ orders }) => [
      orders.every(o => o.units > 0),
      orders.some(o => o.price < 0),
      !orders.some(o => o.id < 0),
    ],
  ],
  find: [d => [d.orders, m.find(isLast(d))], d => some(d.orders.find(isLast(d)))],
  findIndex: [d => [d.orders, m.findIndex(isLast(d))], d => some(d.orders.findIndex(isLast(d)))],
  findMap: [
    (d, id = d.orders.length - 1) => [
      d.orders,
      m.findMap(o => (o.id === id ? some(o.shop) : none)),
    ],
    d => some(d.orders.find(isLast(d)).shop),
  ],
  'first, nth, last and single': [
    d => [
      d.orders,
      m.filter(o => o.units > 4),
      m.teeing([m.first(), m.nth(3), m.last(), m.single()]),
    ],
    (d, kept = d.orders.filter(o => o.units > 4)) =>
      [kept[0], kept[3], kept.at(-1), kept.length === 1 ? kept[0] : undefined].map(optionOf),
  ],
  reducing: [
    d => [d.orders, m.reducing(0, (n, o) => n + o.units)],
    d => d.orders.reduce((n, o) => n + o.units, 0),
  ],
  folding: [
    d => [d.units, m.folding({ empty: 0, concat: (a, b) => a ^ b })],
    d => d.units.reduce((a, b) => a ^ b, 0),
  ],
  collector: [
    d => [
      d.units,
      m.collector({
        create: () => Array(10).fill(0),
        add: (counts, n) => void counts[n]++,
        finish: counts => counts,
      }),
    ],
    d => {
      const counts = Array(10).fill(0);
      for (const n of d.units) counts[n]++;
      return counts;
    },
  ],
  forEach: [
    (d, ids = []) => [d.orders, m.forEach(o => void (o.coupon && ids.push(o.id))), () => ids],
    (d, ids = []) => {
      for (const o of d.orders) if (o.coupon) ids.push(o.id);
      return ids;
    },
  ],
  joining: [
    d => [d.orders, m.mapping(o => o.shop, m.joining(', '))],
    d => d.orders.map(o => o.shop).join(', '),
  ],
  toArray: [
    d => [d.orders, m.map(o => o.price * o.units), m.toArray()],
    d => d.orders.map(o => o.price * o.units),
  ],
  'flatMapping and toSet': [
    d => [
      d.carts,
      m.flatMapping(
        cart => cart.lines,
        m.mapping(o => o.customer, m.toSet()),
      ),
      set => set.size,
    ],
    d => new Set(d.carts.flatMap(cart => cart.lines.map(o => o.customer))).size,
  ],
  toCollection: [
    d => [d.prices, m.toCollection(() => new Set()), set => set.size],
    d => new Set(d.prices).size,
  ],
  toTypedArray: [
    d => [d.orders, m.map(o => o.price), m.toTypedArray(Float64Array)],
    d => Float64Array.from(d.orders, o => o.price),
  ],
  toMap: [
    d => [d.orders, m.toMap('id', 'price')],
    d => new Map(d.orders.map(o => [o.id, o.price])),
  ],
  toRecord: [d => [d.stock, m.toRecord()], d => Object.fromEntries(d.stock)],
  groupingBy: [d => [d.orders, m.groupingBy('customer')], d => groupBy(d.orders, o => o.customer)],
  'groupingBy and filtering': [
    d => [
      d.orders,
      m.groupingBy(
        'shop',
        m.filtering(o => o.coupon, m.counting()),
      ),
    ],
    d =>
      mapValues(
        groupBy(d.orders, o => o.shop),
        group => group.filter(o => o.coupon).length,
      ),
  ],
  'groupingBy a record': [
    d => [
      d.orders,
      m.groupingBy(o => ({ shop: o.shop, status: o.status }), m.counting()),
      counts => [...counts.values()],
    ],
    d => [...countsOf(d.orders, o => `${o.shop}|${o.status}`).values()],
  ],
  partitioningBy: [
    d => [d.orders, m.partitioningBy(o => o.units > 4)],
    d => [d.orders.filter(o => o.units > 4), d.orders.filter(o => o.units <= 4)],
  ],
  switchingOn: [
    d => [
      d.orders,
      m.switchingOn('status', {
        open: m.counting(),
        paid: m.summing('price'),
        sent: m.summing('units'),
      }),
    ],
    d => {
      const totals = { open: 0, paid: 0, sent: 0 };
      for (const o of d.orders) {
        if (o.status === 'open') totals.open++;
        else if (o.status === 'paid') totals.paid += o.price;
        else totals.sent += o.units;
      }
      return totals;
    },
  ],
  binningBy: [
    d => [
      d.orders,
      m.binningBy('price', [1000, 10_000], m.counting()),
      bins => bins.map(bin => bin.result),
    ],
    d => {
      const counts = [0, 0, 0];
      for (const { price } of d.orders) counts[price < 1000 ? 0 : price < 10_000 ? 1 : 2]++;
      return counts;
    },
  ],
  separating: [
    d => [d.orders, m.map(checked), m.separating()],
    (d, results = d.orders.map(checked)) => ({
      left: results.filter(r => r._tag === 'Left').map(r => r.left),
      right: results.filter(r => r._tag === 'Right').map(r => r.right),
    }),
  ],
  sequencing: [
    d => [d.orders, m.map(checked), m.sequencing()],
    (d, results = d.orders.map(checked)) =>
      results.find(r => r._tag === 'Left') ?? { _tag: 'Right', right: results.map(r => r.right) },
  ],
  diffBy: [
    d => [
      d.orders,
      m.diffBy(d.orders.slice(9), 'id', ['price']),
      diff => [diff.added, diff.removed, diff.changed.length],
    ],
    d => {
      const saved = new Map(d.orders.slice(9).map(o => [o.id, o]));
      const [added, changed] = [[], []];
      for (const o of d.orders) {
        const before = saved.get(o.id);
        if (!before) added.push(o);
        else if (before.price !== o.price) changed.push([before, o]);
        saved.delete(o.id);
      }
      return [added, [...saved.values()], changed.length];
    },
  ],
  'partial and merging': [
    (d, mean = m.averaging('price')) => [
      d.orders,
      m.chunk(1000),
      m.map(m.partial(mean)),
      m.merging(mean),
    ],
    d => some(meanOf(d.orders, o => o.price)),
  ],
};
