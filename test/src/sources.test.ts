import fc from 'fast-check';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { assertOperator } from 'millrace/testing';
import { endless, failingAfter, loop, throwing, tracked } from '../support/sources.js';

const lists = fc.array(fc.array(fc.nat(5), { maxLength: 4 }), { maxLength: 4 });
const never = throwing(new Error('This should not have run'));

const positionsOf = xs => [...Array(Math.max(0, ...xs.map(x => x.length))).keys()];

const combiners = {
  concat: [m.concat, xs => xs.flat()],
  zip: [
    m.zip,
    xs =>
      (xs[0] ?? []).slice(0, Math.min(...xs.map(x => x.length))).map((_, i) => xs.map(x => x[i])),
  ],
  cartesian: [
    m.cartesian,
    xs =>
      xs.reduce((tuples, x) => tuples.flatMap(tuple => x.map(value => [...tuple, value])), [[]]),
  ],
  zipLongest: [m.zipLongest, xs => positionsOf(xs).map(i => xs.map(x => O.fromNullable(x[i])))],
  interleave: [
    m.interleave,
    xs => positionsOf(xs).flatMap(i => xs.flatMap(x => x.slice(i, i + 1))),
  ],
  mergeSorted: [
    (...xs) => m.mergeSorted(xs, n => n >> 1),
    xs => xs.flat().sort((a, b) => (a >> 1) - (b >> 1)),
  ],
};

describe.each(Object.entries(combiners))('%s', (name, [combine, model]) => {
  test('matches its model, is lazy and re-iterable, and closes each input once', () => {
    fc.assert(
      fc.property(lists, fc.constantFrom(1, 3, Infinity), (unsorted, count) => {
        const arrays = unsorted.map(list => list.toSorted());
        const inputs = arrays.map(array => tracked(array));
        const combined = combine(...inputs);
        expect(inputs.filter(input => input.opened)).toEqual([]);
        expect([loop(combined, count), loop(combined, count)]).toEqual(
          Array(2).fill(model(arrays).slice(0, count)),
        );
        expect(inputs.map(input => input.ended + input.closed)).toEqual(
          inputs.map(input => input.opened),
        );
      }),
    );
  });

  test('keeps the contract as an operator on either input', () => {
    // These tie in the order of `mergeSorted`, so any array of them is sorted.
    assertOperator(fc.nat(1), xs => combine(xs, [1, 2]));
    assertOperator(fc.nat(1), xs => combine([1, 2], xs));
  });

  test('reads one-shot inputs once, and says so the second time', () => {
    const combined = combine([1, 2].values(), [3, 4].values());
    expect([...combined]).toEqual(
      model([
        [1, 2],
        [3, 4],
      ]),
    );
    expect(() => [...combined]).toThrow(new RegExp(`^${name}: .*cache.*defer`));
  });

  test('refuses an input that is not iterable', () => {
    expect(() => combine([], undefined)).toThrow(`${name}: expected an iterable`);
  });
});

describe.each(['zip', 'cartesian', 'mergeSorted'])('%s closes its other inputs', name => {
  const [combine] = combiners[name];

  test.each([
    ['fails', () => failingAfter([], new Error('broken'))],
    ['cannot be opened', () => m.defer(throwing(new Error('broken')))],
  ])('when one %s', (_, broken) => {
    const other = endless({ returnError: new Error('less important') });
    expect(() => [...combine(other, broken())]).toThrow('broken');
    expect(other.closed).toBe(1);
  });

  test('when one cannot be closed', () => {
    const inputs = [endless(), endless({ returnError: new Error('stuck') }), endless()];
    expect(() => loop(combine(...inputs), 1)).toThrow('stuck');
    expect(inputs.map(input => [input.pulled, input.closed])).toEqual(Array(3).fill([1, 1]));
  });
});

test('concat opens an input only on reaching it', () => {
  expect(loop(m.concat([1], m.defer(never)), 1)).toEqual([1]);
});

test('cartesian ends at once when an input is empty, even beside an endless one', () => {
  expect([...m.cartesian(endless(), [])]).toEqual([]);
});

test('range counts up and down, and does not drift', () => {
  expect([
    [...m.range(2, 5)],
    [...m.range(5, 0, -2)],
    [...m.range(3, 3)],
    [...m.range(3, 0)],
  ]).toEqual([[2, 3, 4], [5, 3, 1], [], []]);
  expect([...m.range(0, 1, 0.1)]).toHaveLength(10);
  expect(m.pipe(m.range(0, Infinity, 0.1), m.nth(10_000))).toEqual(O.some(1000));
  expect(loop(m.range(0, -Infinity, -1), 2)).toEqual([0, -1]);
});

test('iterate, generate, unfold and walk call back only for an element that is wanted', () => {
  expect([loop(m.iterate(1, never), 1), loop(m.walk(1, never), 1)]).toEqual([[1], [1]]);
  expect(
    [m.generate(never), m.unfold(1, never)].map(source => m.pipe(source, m.take(0), m.toArray())),
  ).toEqual([[], []]);
});

test('iterate, generate, unfold and defer start afresh for each traversal', () => {
  let calls = 0;
  const sources = [
    m.iterate(1, n => n * 3),
    m.generate(() => 7),
    m.unfold(1, n => (n < 3 ? O.some([-n, n + 1]) : O.none)),
    m.defer(() => [++calls]),
  ];
  expect(sources.map(source => [...loop(source, 3), ...loop(source, 3)])).toEqual([
    [1, 3, 9, 1, 3, 9],
    Array(6).fill(7),
    [-1, -2, -1, -2],
    [1, 2],
  ]);
});

test('cycle repeats, ends on nothing, and needs cache for a one-shot iterator', () => {
  const source = tracked([1, 2]);
  expect([loop(m.cycle(source), 5), source.ended, source.closed]).toEqual([[1, 2, 1, 2, 1], 2, 1]);
  expect([...m.cycle([])]).toEqual([]);
  expect(() => loop(m.cycle([1].values()), 2)).toThrow(/^cycle: .*cache/);
  expect(loop(m.cycle(m.cache()([1].values())), 2)).toEqual([1, 1]);
});

test('walk matches a recursive walk, and closes every open level', () => {
  const { tree } = fc.letrec(tie => ({
    tree: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 3 })),
  }));
  const model = node => [node, ...node.flatMap(model)];
  fc.assert(
    fc.property(tree, root => void expect([...m.walk(root, node => node)]).toEqual(model(root))),
  );
  const children = endless();
  loop(
    m.walk(0, () => children),
    4,
  );
  expect([children.opened, children.closed]).toEqual([3, 3]);
});

test('fromOption and fromNullable give one element or none', () => {
  expect(
    [
      m.fromOption(O.some(null)),
      m.fromOption(O.none),
      m.fromNullable(''),
      m.fromNullable(undefined),
    ].map(source => [...source]),
  ).toEqual([[null], [], [''], []]);
});

test.each([
  ['range', () => m.range(0, 1, 0)],
  ['range', () => m.range(Infinity, 1)],
  ['range', () => m.range(5)],
  ['range', () => m.range(0, NaN)],
  ['iterate', () => m.iterate(1)],
  ['generate', () => m.generate(1)],
  ['unfold', () => m.unfold(1)],
  ['unfold', () => [...m.unfold(1, () => null)]],
  ['unfold', () => [...m.unfold(1, O.some)]],
  ['defer', () => m.defer([])],
  ['defer', () => [...m.defer(() => 1)]],
  ['cycle', () => m.cycle(1)],
  ['mergeSorted', () => m.mergeSorted(1)],
  ['walk', () => m.walk(1)],
  ['walk', () => [...m.walk(1, () => undefined)]],
  ['fromOption', () => m.fromOption(1)],
])('%s refuses bad input (%#)', (name, attempt) => {
  expect(attempt).toThrow(new RegExp(`^${name}: expected `));
});

test('fromRecord gives the entries of a record, afresh each time, and refuses what is no record', () => {
  const record = Object.assign(Object.create(null), { b: 1, 2: 2, [Symbol()]: 3 });
  const entries = m.fromRecord(record);
  record.a = 4;
  expect([[...entries], m.toRecord()(entries)]).toEqual([
    Object.entries(record),
    { 2: 2, b: 1, a: 4 },
  ]);
  for (const bad of [new Map(), new Set(), [], 'ab', null, Promise.resolve({}), entries]) {
    expect(() => m.fromRecord(bad)).toThrow('fromRecord: expected a record');
  }
});
