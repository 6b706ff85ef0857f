// Operators that hold elements, at two sizes, for the contender `millrace` or `baseline`.
// The baseline is a plainly linear loop, and for sorting lodash. A hash table that outgrows the
// processor's caches slows down for both.
import _ from 'lodash';
import * as m from '../../dist/server.js';
import { flights } from '../harness/flights.js';
import { serve } from '../harness/serve.js';
import { delayOf } from '../peers/callbacks.js';

const idOf = f => f.id;
const halfId = f => f.id >> 1;

const contenders = {
  millrace: {
    distinctBy: xs => m.pipe(xs, m.distinctBy(halfId), m.counting()),
    differenceBy: (xs, others) => m.pipe(xs, m.differenceBy(others, idOf), m.counting()),
    innerJoin: (xs, others) =>
      m.pipe(
        xs,
        m.innerJoin(others, idOf, idOf),
        m.summing(([a, b]) => a.delay + b.distance),
      ),
    windowed: xs =>
      m.pipe(
        xs,
        m.windowed(10),
        m.summing(window => window[9].delay),
      ),
    takeLast: xs => m.pipe(xs, m.takeLast(xs.length / 2), m.summing(delayOf)),
    sortBy: xs => m.pipe(xs, m.sortBy(delayOf), m.toArray()),
  },
  baseline: {
    distinctBy: xs => new Set(xs.map(halfId)).size,
    differenceBy: (xs, others) => {
      const ids = new Set(others.map(idOf));
      return xs.filter(f => !ids.has(f.id)).length;
    },
    innerJoin: (xs, others) => {
      const byId = new Map();
      for (const other of others) byId.set(other.id, [other]);
      return xs.reduce(
        (sum, a) => (byId.get(a.id) ?? []).reduce((inner, b) => inner + a.delay + b.distance, sum),
        0,
      );
    },
    windowed: xs =>
      xs.reduce((sum, _, i) => (i < 9 ? sum : sum + xs.slice(i - 9, i + 1)[9].delay), 0),
    takeLast: xs => xs.slice(xs.length / 2).reduce((sum, f) => sum + f.delay, 0),
    sortBy: xs => _.sortBy(xs, delayOf),
  },
};

const jobs = [100_000, 1_000_000].flatMap(size => {
  const records = flights(size);
  const others = records.filter(f => f.id % 2);
  return Object.entries(contenders[process.argv[2]]).map(([name, run]) => [
    `${name} ${size}`,
    () => run(records, others),
  ]);
});
serve(Object.fromEntries(jobs));
