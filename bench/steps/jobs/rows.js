import * as m from '../../../dist/server.js';
import { groupBy, sum } from './plain.js';

const indexOf = rows => new Map(rows.map(row => [row.id, row]));
const byPrice = orders => orders.toSorted((a, b) => a.price - b.price);

/** The last of the rates that starts on or before a day. */
function rateOn(rates, day) {
  let [low, high] = [0, rates.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rates[middle].from <= day) low = middle + 1;
    else high = middle;
  }
  return rates[low - 1];
}

export const rows = {
  'derive and select': [
    d => [d.orders, m.derive({ total: o => o.price * o.units }), m.select(['id', 'total'])],
    d => d.orders.map(o => ({ id: o.id, total: o.price * o.units })),
  ],
  'select and distinct': [
    d => [d.orders, m.select(['shop', 'status']), m.distinct()],
    d => [
      ...new Map(
        d.orders.map(({ shop, status }) => [`${shop}|${status}`, { shop, status }]),
      ).values(),
    ],
  ],
  unpivot: [
    d => [
      d.orders,
      m.select(['id', 'units', 'price']),
      m.unpivot(['units', 'price'], 'name', 'value'),
    ],
    d =>
      d.orders.flatMap(({ id, units, price }) => [
        { id, name: 'units', value: units },
        { id, name: 'price', value: price },
      ]),
  ],
  innerJoin: [
    d => [d.orders, m.innerJoin(d.customers, 'customer', 'id', 'city')],
    (d, index = indexOf(d.customers)) =>
      d.orders
        .filter(o => index.has(o.customer))
        .map(o => ({ city: index.get(o.customer).city, ...o })),
  ],
  leftJoin: [
    d => [d.orders, m.leftJoin(d.customers, 'customer', 'id', 'city')],
    (d, index = indexOf(d.customers)) =>
      d.orders.map(o => ({ city: index.get(o.customer)?.city, ...o })),
  ],
  fullJoin: [
    d => [d.carts, m.select('id'), m.fullJoin(d.orders, 'id', 'id', 'price')],
    d => {
      const [orders, carts] = [indexOf(d.orders), indexOf(d.carts)];
      return [
        ...d.carts.map(({ id }) => ({ id, price: orders.get(id)?.price })),
        ...d.orders.filter(o => !carts.has(o.id)).map(({ id, price }) => ({ id, price })),
      ];
    },
  ],
  groupJoin: [
    d => [d.customers, m.groupJoin(d.orders, 'id', 'customer', { spent: m.summing('price') })],
    d => {
      const spent = new Map();
      for (const o of d.orders) spent.set(o.customer, (spent.get(o.customer) ?? 0) + o.price);
      return d.customers.map(c => ({ spent: spent.get(c.id) ?? 0, ...c }));
    },
  ],
  asOfJoin: [
    d => [d.orders, m.asOfJoin(d.rates, 'day', 'from', 'rate')],
    d => d.orders.map(o => ({ rate: rateOn(d.rates, o.day)?.rate, ...o })),
  ],
  rangeJoin: [
    d => [d.orders, m.rangeJoin(d.rates, 'day', ['from', 'to'], 'rate')],
    d =>
      d.orders.map(o => {
        const match = rateOn(d.rates, o.day);
        return { rate: o.day < match?.to ? match.rate : undefined, ...o };
      }),
  ],
  'lag, lead and fillForward': [
    d => [
      d.orders,
      m.attach({ before: m.lag('price'), after: m.lead('price'), latest: m.fillForward('coupon') }),
    ],
    ({ orders }, latest) =>
      orders.map((o, i) => ({
        before: orders[i - 1]?.price,
        after: orders[i + 1]?.price,
        latest: (latest = o.coupon ?? latest),
        ...o,
      })),
  ],
  'perKey with lag and a running sum': [
    d => [
      d.orders,
      m.perKey(
        'customer',
        m.attach({ before: m.lag('price'), spent: m.rolling(Infinity, m.summing('price')) }),
      ),
    ],
    (d, last = new Map()) =>
      d.orders.map(o => {
        const previous = last.get(o.customer);
        const row = { before: previous?.price, spent: (previous?.spent ?? 0) + o.price, ...o };
        last.set(o.customer, row);
        return row;
      }),
  ],
  'rolling and values': [
    d => [d.units, m.rolling(30, m.summing()), m.values()],
    ({ units }, total = 0) => units.map((n, i) => (total += n - (i < 30 ? 0 : units[i - 30]))),
  ],
  rollingBy: [
    d => [d.orders, m.rollingBy('id', 50, m.summing('units')), m.values()],
    ({ orders }, total = 0, oldest = 0) =>
      orders.map(o => {
        while (orders[oldest].id <= o.id - 50) total -= orders[oldest++].units;
        return (total += o.units);
      }),
  ],
  'the ranks': [
    d => [
      d.orders,
      m.attach({
        rank: m.rank('price'),
        dense: m.denseRank('price'),
        percent: m.percentRank('price'),
        row: m.rowNumber('price'),
        quarter: m.ntile(4, 'price'),
      }),
    ],
    ({ orders }) => {
      const [sorted, ranked] = [byPrice(orders), new Array(orders.length)];
      let [rank, dense] = [0, 0];
      sorted.forEach((o, i) => {
        if (o.price !== sorted[i - 1]?.price) [rank, dense] = [i + 1, dense + 1];
        const quarter = 1 + Math.floor((4 * i) / orders.length);
        ranked[o.id] = {
          rank,
          dense,
          percent: (rank - 1) / (orders.length - 1),
          row: i + 1,
          quarter,
          ...o,
        };
      });
      return ranked;
    },
  ],
  ranked: [
    d => [d.orders, m.ranked('price'), m.map(({ element, rank }) => [element.id, rank])],
    (d, rank = 0) =>
      byPrice(d.orders).map((o, i, sorted) => [
        o.id,
        o.price === sorted[i - 1]?.price ? rank : (rank = i + 1),
      ]),
  ],
  aggregateAdjacentBy: [
    d => [d.orders, m.aggregateAdjacentBy('day', { units: m.summing('units') })],
    d => {
      const days = [];
      for (const { day, units } of d.orders) {
        if (days.at(-1)?.day === day) days.at(-1).units += units;
        else days.push({ day, units });
      }
      return days;
    },
  ],
  'aggregateBy, with very many groups': [
    d => [d.orders, m.aggregateBy(['customer', 'status'], { spent: m.summing('price') })],
    d => {
      const groups = new Map();
      for (const { customer, status, price } of d.orders) {
        const key = `${customer}|${status}`;
        const group = groups.get(key);
        if (group) group.spent += price;
        else groups.set(key, { customer, status, spent: price });
      }
      return [...groups.values()];
    },
  ],
  subtotalsBy: [
    d => [d.orders, m.subtotalsBy('shop', { units: m.summing('units') })],
    d => {
      const shops = Array.from(
        groupBy(d.orders, o => o.shop),
        ([shop, group]) => ({ shop, level: 1, units: sum(group, o => o.units) }),
      );
      return [...shops, { shop: undefined, level: 0, units: sum(shops, row => row.units) }];
    },
  ],
  pivot: [
    d => [d.orders, m.pivot('shop', 'status', m.summing('units'))],
    d => {
      const shops = new Map();
      for (const { shop, status, units } of d.orders) {
        if (!shops.has(shop)) shops.set(shop, { shop, open: 0, paid: 0, sent: 0 });
        shops.get(shop)[status] += units;
      }
      return [...shops.values()];
    },
  ],
};
