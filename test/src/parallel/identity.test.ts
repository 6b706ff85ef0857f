// The checks of what cloning would change, on this thread.
import * as m from 'millrace';
import { elementCheck, requireCloneableKeys } from '../../../src/parallel/identity.js';
import { foldOf } from '../../../src/build/folds/collector.js';
import { partialAggregationOf } from '../../../src/merging/partialAggregation.js';
import { never } from '../../support/sources.js';

class Circle {}
class Square {}
const OPEN = { status: 'open' };
const checkOf = (...steps) => elementCheck(foldOf('test', m.flow(...steps, m.counting())));

describe('elements', () => {
  const circle = new Circle();
  const cyclic = { circle };
  cyclic.self = cyclic;

  test.each([
    ['itself', circle],
    ['a field', { a: null, b: [circle] }],
    ['a key of a Map', new Map([[circle, 1]])],
    ['a member of a Set', new Set([circle])],
    ['a cycle', cyclic],
  ])('an instance is found as %s', (_, element) => {
    expect(() => checkOf(m.onlyTypes(Circle))([1, new Square(), element])).toThrow(
      "collectParallel: on another thread, an instance of Circle arrives as a plain object; test a field, or make it in the collector's module",
    );
  });

  const isCircle = m.instanceOf(Circle);
  test.each(
    Object.entries({
      and: m.filter(m.and(Boolean, isCircle)),
      or: m.filter(m.or(Boolean, isCircle)),
      xor: m.filter(m.xor(Boolean, isCircle)),
      compose: m.filter(m.compose(isCircle, x => x)),
      rejectBy: m.rejectBy('shape', isCircle),
      'after take and flatMap': m.flow(m.take(1), m.flatten(), m.map(isCircle)),
      groupingBy: m.groupingBy(isCircle),
      partitioningBy: m.partitioningBy(isCircle),
      'a downstream': m.groupingBy(
        String,
        m.partitioningBy(Boolean, m.teeing([m.anyMatch(isCircle)])),
      ),
    }),
  )('a test of class is found in %s', (_, step) => {
    expect(() => checkOf(step)([circle])).toThrow('an instance of Circle');
  });

  test.each([m.equals(OPEN), m.isIn([1, OPEN]), m.equals([[OPEN]])])(
    'an object that is looked for is refused, and one like it is not (%#)',
    test => {
      expect(() => checkOf(m.filter(test))([{ OPEN }])).toThrow(
        'an object that is compared by identity arrives as a copy',
      );
      expect(() => checkOf(m.filter(test))([{ ...OPEN }, null])).not.toThrow();
    },
  );

  test('they are not looked into if no test needs that', () => {
    const untouchable = {
      get field() {
        return never();
      },
    };
    const tests = [m.equals(1), m.equals(null), m.isIn(['a', null, [1]]), m.gt(0)];
    expect(() => checkOf(...tests.map(test => m.filter(test)))([untouchable])).not.toThrow();
  });

  test('a class that survives cloning passes, and is tried once', () => {
    let clones = 0;
    const counted = () =>
      Object.defineProperty(Buffer.alloc(1), 'constructor', { get: () => (clones++, Buffer) });
    const check = checkOf(m.onlyTypes(Buffer, Blob));
    check([counted(), new Blob([])]);
    const first = clones;
    check([counted()]);
    expect([first > 0, clones]).toEqual([true, first]);
  });
});

describe('states', () => {
  const check = (collector, key) => {
    const { partial } = partialAggregationOf('test', collector(key));
    const state = partial.create();
    partial.add(state, key);
    return () => requireCloneableKeys(partial, state);
  };
  const itself = x => x;

  test.each(
    Object.entries({
      groupingBy: () => m.groupingBy(itself),
      'an array key': () => m.groupingBy(x => [1, [x]]),
      'listed keys': key => m.groupingBy(itself, m.counting(), { keys: [key] }),
      toMap: () => m.toMap(itself),
      toSet: () => m.toSet(),
      distinct: () => m.flow(m.distinct(), m.counting()),
      'distinct arrays': () =>
        m.flow(
          m.distinctBy(x => [x]),
          m.counting(),
        ),
      "a user's Set": () =>
        m.collector({ create: () => new Set(), add: (set, x) => set.add(x), merge: itself }),
      'a downstream': () =>
        m.groupingBy(
          () => 0,
          m.partitioningBy(
            () => false,
            m.teeing([m.counting(), m.flatMapping(x => [x], m.toSet())]),
          ),
        ),
    }),
  )('an object as a key is refused in %s, and no other key', (_, collector) => {
    expect(check(collector, OPEN)).toThrow(
      'collectParallel: the key [object Object] is compared by identity, which cloning for another thread loses; use an id as the key',
    );
    for (const key of [1, null]) expect(check(collector, key)).not.toThrow();
  });

  test('an object that is only held is not', () => {
    const holders = m.teeing([m.toArray(), m.last(), m.folding({ empty: 0, concat: (_, b) => b })]);
    expect(check(() => holders, OPEN)).not.toThrow();
  });

  test('what a replayed step has kept is checked for the steps after it', () => {
    expect(check(() => m.flow(m.take(2), m.onlyTypes(Circle), m.counting()), new Circle())).toThrow(
      'Circle',
    );
  });
});
