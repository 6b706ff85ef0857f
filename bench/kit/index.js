// How long the testing kit takes to check three rules on a record, with its search for boundaries and without.
import fc from 'fast-check';
import { between, gt, lt, where } from '../../dist/server.js';
import { assertPartition } from '../../dist/testing.js';
import { goal, ratio } from '../harness/report.js';
import { typical } from '../harness/results.js';

const orders = fc.record({ cents: fc.nat(1_000_000), grams: fc.nat(100_000), note: fc.string() });
const rules = [lt(5000), between(5000, 90_000), gt(90_000)].map(test => where('cents', test));
const isPartitioned = order => rules.filter(rule => rule(order)).length === 1;

function timeOf(check) {
  const times = Array.from({ length: 20 }, (_, seed) => {
    const start = performance.now();
    check(seed);
    return performance.now() - start;
  });
  return typical(times);
}

const kit = timeOf(seed => assertPartition(orders, rules, { seed }));
const plain = timeOf(seed =>
  fc.assert(fc.property(orders, isPartitioned), { seed, numRuns: 1000 }),
);
goal('a check of three rules on a record, ms', kit, { atMost: 100 });
console.log(`       it takes ${ratio(kit / plain)} of the time of 1,000 random values alone`);
