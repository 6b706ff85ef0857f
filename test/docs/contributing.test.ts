// The steps that CONTRIBUTING.md walks through.
import fc from 'fast-check';
import * as m from 'millrace';
import { assertCollector, assertOperator } from 'millrace/testing';
import { read } from '../support/project.js';
import { throwing, tracked } from '../support/sources.js';
import { bySign } from './contributing/bySign.js';
import { everyNth } from './contributing/everyNth.js';
import { totalEvery } from './contributing/totalEvery.js';

test.each(['everyNth', 'totalEvery', 'bySign'])('the page shows %s as it is here', name => {
  const source = read(`test/docs/contributing/${name}.ts`).replaceAll('../../../', '../');
  expect(read('CONTRIBUTING.md')).toContain(source);
});

test('everyNth keeps the contract', () => {
  expect([...everyNth(2)('abcde')]).toEqual(['a', 'c', 'e']);
  assertOperator(fc.integer(), everyNth(2));
});

test('totalEvery keeps the contract', () => {
  expect([...totalEvery(2)([1, 2, 3, 4, 5])]).toEqual([3, 7, 5]);
  assertOperator(fc.integer(), totalEvery(2));
});

test('bySign keeps the contract, merges, and stops when both sides have', () => {
  assertCollector(
    fc.integer(),
    bySign(n => n, m.toArray()),
  );
  expect(
    m.pipe(
      m.range(-2, Infinity),
      bySign(n => n, m.first()),
    ),
  ).toEqual({ negative: m.some(-2), other: m.some(0) });
});

test("bySign closes its downstream's iterator on an error", () => {
  const other = tracked([1, 2, 3]);
  const zipped = m.flow(
    m.zipWith(other, n => n),
    m.toArray(),
  );
  expect(() => bySign(n => n || throwing('broken')(), zipped)([1, 0])).toThrow('broken');
  expect([other.opened, other.closed]).toEqual([1, 1]);
});
