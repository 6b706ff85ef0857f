import * as m from 'millrace';
import { tracked } from '../support/sources.js';

test('groupingBy and partitioningBy give arrays by default, and keys are listed once', () => {
  expect([...m.groupingBy(n => n % 3, undefined, { keys: [2, 0, 2].values() })([1, 2, 5])]).toEqual(
    [
      [2, [2, 5]],
      [0, []],
    ],
  );
  expect(m.partitioningBy(n => n % 2)([1, 2, 3])).toEqual([[1, 3], [2]]);
});

test('a filter, a grouping and a tee together read their source once', () => {
  const [late, early, later] = [25, -3, 70].map(delay => ({ origin: 'SFO', delay }));
  const flights = tracked([late, early, later]);
  const report = m.pipe(
    flights,
    m.filterBy('delay', m.gt(0)),
    m.groupingBy(f => f.origin, m.teeing({ late: m.counting(), worst: m.top(3, f => f.delay) })),
  );
  expect(report).toEqual(new Map([['SFO', { late: 2, worst: [later, late] }]]));
  expect([flights.opened, flights.pulled]).toEqual([1, 3]);
});
