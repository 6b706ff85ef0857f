import fc from 'fast-check';
import * as m from 'millrace';
import { Temporal } from 'temporal-polyfill';
import { effort } from '../support/effort.js';

const odd = n => n % 2;

test.each([
  ['summing', m.summing()],
  ['a mean for each group', m.groupingBy(odd, m.averaging())],
  ['first', m.first()],
  ['a sort and a take', m.flow(m.sort(), m.take(3), m.toArray())],
  ['distinct in groups', m.groupingBy(odd, m.flow(m.distinct(), m.joining()))],
])('the states of %s merge as a tree of any shape', (_, collector) => {
  const { tree } = fc.letrec(tie => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.record({ leaf: fc.array(fc.nat(9)) }),
      fc.array(tie('tree'), { maxLength: 3 }),
    ),
  }));
  const valuesIn = node => node.leaf ?? node.flatMap(valuesIn);
  const merged = m.merging(collector);
  const stateOf = node =>
    node.leaf ? m.partial(collector)(node.leaf) : m.partial(merged)(node.map(stateOf));
  fc.assert(
    fc.property(tree, root => {
      const expected = collector(valuesIn(root));
      expect(merged([stateOf(root)])).toEqual(expected);
      expect(m.merging(merged)([stateOf(root)])).toEqual(expected);
      expect(merged([m.partial(m.merging(merged))([stateOf(root)])])).toEqual(expected);
    }),
    effort(100),
  );
});

test.each([
  [m.counting(), m.summing(), 'a state of counting, got one of summing'],
  [m.min(), m.max(), 'a state of min, got one of max'],
  [m.toArray(), m.joining(), 'a state of toArray, got one of joining'],
  [
    m.groupingBy(odd, m.counting()),
    m.groupingBy(odd, m.summing()),
    'groups of counting, got one of groups of summing',
  ],
  [
    m.teeing([m.counting()]),
    m.teeing([m.counting(), m.counting()]),
    'got one of [counting, counting]',
  ],
  [
    m.flow(m.take(1), m.counting()),
    m.flow(m.distinct(), m.counting()),
    'a state of take, got one of distinct',
  ],
])('merging refuses the states of another collector (%#)', (ours, theirs, message) => {
  expect(() => m.merging(ours)([m.partial(theirs)([1])])).toThrow(message);
});

test.each([
  [
    'an instance of PlainDate',
    m.flow(m.distinctBy('day'), m.counting()),
    Temporal.PlainDate.from('2026-01-01'),
  ],
  ['an instance of URL', m.groupingBy('day', m.counting()), new URL('file:///')],
  ['a key that is compared by identity', m.countingDistinct('day'), new Map()],
  ['a function', m.toArray(), odd],
])('partial refuses a state that holds %s', (what, collector, day) => {
  expect(() => m.partial(collector)([{ day }])).toThrow(`partial: the state holds ${what}`);
});
