// One contender of the race, with the argument <contender>: a sum by two keys, of 400,000 rows in very many groups.
import { aggregateBy, pipe, summing } from '../../dist/server.js';
import { serveLong } from '../harness/serve.js';
import { checksum } from './questions.js';

let seed = 1;
const below = n => (seed = (seed * 48_271) % 2_147_483_647) % n;
const shops = Array.from({ length: 100 }, (_, i) => `shop ${i}`);
const salesOf = items =>
  Array.from({ length: 400_000 }, () => ({
    shop: shops[below(100)],
    item: below(items),
    price: below(9999) / 4,
  }));

const totalsOf = {
  pipe: sales => pipe(sales, aggregateBy(['shop', 'item'], { total: summing('price') })),
  plain(sales) {
    const groups = new Map();
    for (const { shop, item, price } of sales) {
      const key = `${shop}|${item}`;
      const group = groups.get(key);
      if (group) group.total += price;
      else groups.set(key, { shop, item, total: price });
    }
    return [...groups.values()];
  },
}[process.argv[2]];

const [fewer, more] = [salesOf(1020), salesOf(6600)];
await serveLong({ '100,000': () => totalsOf(fewer), '300,000': () => totalsOf(more) }, rows =>
  checksum(rows.map(Object.values)),
);
