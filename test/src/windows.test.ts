// Which kind of window a fold gets. None of it shows in a result.
import * as m from 'millrace';
import { collectorOf, foldOf } from '../../src/builders/folds/collector.js';
import { leafFold } from '../../src/builders/folds/leaf.js';
import { selectorAndRest, windowsOver } from '../../src/windows/windows.js';

const isOdd = n => n % 2 === 1;

function kindOf(window) {
  const { name } = window.constructor;
  if (name === 'Mapped') return kindOf(window.next);
  return name === 'SideBySide' ? window.branches.map(kindOf) : name;
}
const kindFor = (collector, isEndless) =>
  kindOf(windowsOver('test', foldOf('test', collector), isEndless)().window);

test.each([
  ['a sum', m.summing('n'), 'SumWindow', 'Growing'],
  ['an extreme', m.max('n'), 'LeaderWindow', 'Growing'],
  ['a deviation', m.deviation(), 'TwoStacks', 'Growing'],
  ['a count', m.counting(), 'TwoStacks', 'Growing'],
  ['a filtered sum', m.filtering(isOdd, m.summing()), 'TwoStacks', 'Growing'],
  ['a partial sum', m.partial(m.summing()), 'TwoStacks', 'TwoStacks'],
  ['groups of sums', m.groupingBy(isOdd, m.summing()), 'Rerun', 'TwoStacks'],
  ['groups of arrays', m.groupingBy(isOdd), 'Rerun', 'Rerun'],
  ['a Monoid of numbers', m.folding({ empty: 0, concat: Math.max }), 'TwoStacks', 'TwoStacks'],
  [
    'a Monoid of arrays',
    m.folding({ empty: [], concat: (a, b) => [...a, ...b] }),
    'Rerun',
    'Rerun',
  ],
  ['a teeing with an array', m.teeing([m.summing(), m.toArray()]), 'Rerun', 'Rerun'],
  [
    'a teeing',
    m.teeing([m.averaging(), m.first()]),
    ['SumWindow', 'TwoStacks'],
    ['Growing', 'TwoStacks'],
  ],
])('%s gets its kind of window', (_, collector, sliding, endless) => {
  expect([kindFor(collector, false), kindFor(collector, true)]).toEqual([sliding, endless]);
});

test.each([
  ['summing', m.summing, true],
  ['max', m.max, true],
  ['deviation', m.deviation, true],
  ['maxBy, which needs the element', m.maxBy, false],
  ['median, which runs again', m.median, false],
  ['a filter', f => m.filtering(f, m.summing()), false],
  ['a map into an array', f => m.mapping(f, m.toArray()), false],
])('the selector of %s runs before the window, or in it', (_, make, isBefore) => {
  const [select] = selectorAndRest(foldOf('test', make(isOdd)));
  expect(select).toBe(isBefore ? isOdd : undefined);
});

test('a window reuses the states that can be cleared', () => {
  let created = 0;
  const fold = leafFold('test', {
    create: () => (created++, { count: 0 }),
    add: state => (state.count++, false),
    finish: ({ count }) => count,
    merge: (left, right) => Object.assign(left, { count: left.count + right.count }),
    sliding: { clear: state => Object.assign(state, { count: 0 }) },
  });
  const collector = collectorOf('test', fold);
  const filtered = m.flow(
    m.filter(isOdd),
    m.flatMap(n => [n]),
    collector,
  );
  expect(m.pipe(m.range(0, 1000), m.rolling(4, filtered), m.values(), m.last())).toEqual(m.some(2));
  expect(created).toBeLessThan(20);
});
