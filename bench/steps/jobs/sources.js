import * as m from '../../../dist/server.js';
import { none, optionOf, some } from './plain.js';

export const sources = {
  zip: [
    d => [m.zip(d.prices, d.units), m.map(([price, units]) => price * units)],
    d => d.prices.map((price, i) => price * d.units[i]),
  ],
  zipLongest: [
    d => [m.zipLongest(d.prices, d.customers)],
    d => d.prices.map((price, i) => [some(price), optionOf(d.customers[i])]),
  ],
  'range and cartesian': [
    d => [m.cartesian(d.customers, m.range(0, 5)), m.map(([{ id }, week]) => 5 * id + week)],
    d => {
      const slots = [];
      for (const { id } of d.customers) {
        for (let week = 0; week < 5; week++) slots.push(5 * id + week);
      }
      return slots;
    },
  ],
  concat: [
    d => [m.concat(d.prices, d.units), m.filter(n => n > 5)],
    d => d.prices.concat(d.units).filter(n => n > 5),
  ],
  'cycle and zipWith': [
    d => [d.orders, m.zipWith(m.cycle(['ann', 'bob', 'cy']), ({ id }, agent) => ({ id, agent }))],
    (d, agents = ['ann', 'bob', 'cy']) =>
      d.orders.map(({ id }, i) => ({ id, agent: agents[i % 3] })),
  ],
  interleave: [
    d => [m.interleave(d.prices, d.units)],
    d => {
      const both = [];
      for (let i = 0; i < d.prices.length; i++) both.push(d.prices[i], d.units[i]);
      return both;
    },
  ],
  mergeSorted: [
    d => [m.mergeSorted([d.orders, d.customers], 'id')],
    d => d.orders.concat(d.customers).sort((a, b) => a.id - b.id),
  ],
  'defer and fromRecord': [
    d => [m.defer(() => d.customers), m.flatMap(customer => m.fromRecord(customer))],
    d => d.customers.flatMap(customer => Object.entries(customer)),
  ],
  fromNullable: [
    d => [d.orders, m.flatMap(order => m.fromNullable(order.coupon))],
    d => d.orders.flatMap(order => order.coupon ?? []),
  ],
  fromOption: [
    d => [d.units, m.flatMap(n => m.fromOption(n > 4 ? some(n) : none))],
    d => d.units.flatMap(n => (n > 4 ? [n] : [])),
  ],
  iterate: [
    d => [m.iterate(1, n => (n * 75) % 65_537), m.take(d.orders.length)],
    d => {
      const terms = [];
      for (let n = 1; terms.length < d.orders.length; n = (n * 75) % 65_537) terms.push(n);
      return terms;
    },
  ],
  generate: [
    (d, id = 0) => [m.generate(() => ({ id: id++ })), m.take(d.orders.length)],
    d => Array.from({ length: d.orders.length }, (_, id) => ({ id })),
  ],
  unfold: [
    d => [m.unfold(0, at => (at < d.units.length ? some([at, at + d.units[at]]) : none))],
    d => {
      const offsets = [];
      for (let at = 0; at < d.units.length; at += d.units[at]) offsets.push(at);
      return offsets;
    },
  ],
  walk: [
    d => [m.walk({ id: -1, lines: d.carts }, node => node.lines ?? []), m.map(node => node.id)],
    d => {
      const ids = [];
      const visit = node => {
        ids.push(node.id);
        node.lines?.forEach(visit);
      };
      visit({ id: -1, lines: d.carts });
      return ids;
    },
  ],
};
