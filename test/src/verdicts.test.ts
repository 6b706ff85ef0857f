// What could pass for a result, and would drop work in silence.
import * as m from 'millrace';
import { allPaths } from '../support/paths.js';
import { asAsync } from '../support/sources.js';

const no = async () => false;
const pairs = [
  [1, 1],
  [2, 2],
];

describe.each(Object.entries(allPaths))('%s', (_, run) => {
  test.each([
    ...'filter reject takeWhile takeUntil dropWhile splitWhen filterKeys filterValues rejectValues groupAdjacent dedupeAdjacent find findIndex anyMatch allMatch noneMatch partitioningBy'
      .split(' ')
      .map(name => [name, m[name](no)]),
    ['filterBy', m.filterBy(0, no)],
    ['rejectBy', m.rejectBy(pair => pair, no)],
    ['filtering', m.filtering(no, m.counting())],
    ['distinctWith', m.distinctWith({ equals: no })],
    ['diffBy', m.diffBy(pairs, 0, no)],
    ['gather', m.gather({ create: () => ({}), add() {}, isDone: no })],
    ['collector', m.collector({ create: () => ({}), add() {}, isDone: no })],
    ['and', m.filter(m.and(no))],
    ['or', m.filter(m.or(no))],
    ['not', m.filter(m.not(no))],
    ['xor', m.filter(m.xor(no, no))],
    ['where', m.filter(m.where(0, no))],
    ['caseOf', m.map(m.caseOf(no, String))],
    ['filter', m.filter(m.compose(no, String))],
    ['filter', m.flatMap(pair => m.filter(no)(pair))],
  ])('a promise is no verdict in %s', async (name, step) => {
    await expect(async () => run(pairs, step, m.counting())).rejects.toThrow(
      `${name}: the callback gave a promise`,
    );
  });
});

test('an async onClose in a sync run is an error, and its rejection is handled', async () => {
  const step = m.onClose(async () => Promise.reject(new Error('late')));
  for (const run of [xs => m.pipe(xs, step, m.toArray()), xs => [...step(xs)]]) {
    expect(() => run([1])).toThrow(/^onClose: .*collectAsync/);
  }
  await expect(m.collectAsync(step, m.toArray())(asAsync([1]))).rejects.toThrow('late');
});

test.each([
  ...'innerJoin leftJoin fullJoin groupJoin intersectionBy differenceBy'
    .split(' ')
    .map(name => [name, [String, String]]),
  ['groupJoin', [String, String, { n: m.counting() }]],
  ['asOfJoin', [Number, Number, 'length']],
  ['diffBy', [String, ['length']]],
])('%s does not take a string for its other side', (name, args) => {
  expect(() => m[name]('abc', ...args)).toThrow(`${name}: expected a list`);
});
