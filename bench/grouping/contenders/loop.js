// A Map of plain states, with a joined string for several keys.
import { rowsIn as rowsInMap } from './d3.js';

const finished = (groups, finish) => new Map(Array.from(groups, ([key, g]) => [key, finish(g)]));

function middleOf(prices) {
  const sorted = Float64Array.from(prices).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const answers = {
  sum(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = r.shop;
      let g = groups.get(key);
      if (!g) groups.set(key, (g = { items: 0 }));
      g.items += r.items;
    }
    return groups;
  },
  means(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = r.till;
      let g = groups.get(key);
      if (!g) groups.set(key, (g = { count: 0, items: 0, points: 0, price: 0 }));
      g.count++;
      g.items += r.items;
      g.points += r.points;
      g.price += r.price;
    }
    return finished(groups, g => [g.items / g.count, g.points / g.count, g.price / g.count]);
  },
  daily(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = r.day.getTime();
      let g = groups.get(key);
      if (!g) groups.set(key, (g = { count: 0, total: 0 }));
      g.count++;
      g.total += r.price;
    }
    return finished(groups, g => [g.total / g.count]);
  },
  extremes(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = r.product;
      let g = groups.get(key);
      if (!g) groups.set(key, (g = { least: Infinity, most: -Infinity }));
      if (r.price < g.least) g.least = r.price;
      if (r.price > g.most) g.most = r.price;
    }
    return groups;
  },
  top(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = r.customer;
      let g = groups.get(key);
      if (!g) groups.set(key, (g = { first: -Infinity, second: -Infinity }));
      if (r.price <= g.second) continue;
      g.second = Math.min(g.first, r.price);
      g.first = Math.max(g.first, r.price);
    }
    return groups;
  },
  pair(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = `${r.shop}|${r.brand}`;
      let g = groups.get(key);
      if (!g) groups.set(key, (g = { items: 0 }));
      g.items += r.items;
    }
    return groups;
  },
  six(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = `${r.shop}|${r.till}`;
      let g = groups.get(key);
      if (!g) {
        groups.set(
          key,
          (g = { count: 0, items: 0, points: 0, total: 0, least: Infinity, most: -Infinity }),
        );
      }
      g.count++;
      g.items += r.items;
      g.points += r.points;
      g.total += r.price;
      if (r.price < g.least) g.least = r.price;
      if (r.price > g.most) g.most = r.price;
    }
    return finished(groups, g => [g.count, g.items, g.points, g.total / g.count, g.least, g.most]);
  },
  median(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = `${r.till}|${r.clerk}`;
      let g = groups.get(key);
      if (!g) groups.set(key, (g = []));
      g.push(r.price);
    }
    return finished(groups, g => [middleOf(g)]);
  },
  dated(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = `${r.shop}|${r.day.getTime()}`;
      let g = groups.get(key);
      if (!g) groups.set(key, (g = { count: 0, total: 0 }));
      g.count++;
      g.total += r.price;
    }
    return groups;
  },
  wide(rows) {
    const groups = new Map();
    for (const r of rows) {
      const key = `${r.shop}|${r.brand}|${r.product}|${r.till}|${r.clerk}|${r.customer}`;
      let g = groups.get(key);
      if (!g) groups.set(key, (g = { count: 0, total: 0 }));
      g.count++;
      g.total += r.price;
    }
    return groups;
  },
};

export const rowsIn = groups => rowsInMap(finished(groups, Object.values));
