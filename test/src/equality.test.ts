import Decimal from 'decimal.js';
import fc from 'fast-check';
import * as m from 'millrace';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { effort } from '../support/effort.js';
import { anyKey as key, Money, Price, Secret, spelt, twinOf } from '../support/keys.js';

const equal = (a, b) => spelt(a) === spelt(b);

const itself = x => x;
const users = {
  equals: (a, b) => m.equals(a)(b),
  isIn: (a, b) => m.isIn([a])(b),
  filterBy: (a, b) => m.pipe([{ b }], m.filterBy('b', a), m.counting()) === 1,
  distinct: (a, b) => m.pipe([a, b], m.distinct(), m.counting()) === 1,
  dedupeAdjacent: (a, b) => m.pipe([a, b], m.dedupeAdjacent(), m.counting()) === 1,
  groupingBy: (a, b) => m.pipe([a, b], m.groupingBy(itself)).size === 1,
  'groupingBy with keys': (a, b) =>
    [...m.pipe([b], m.groupingBy(itself, m.counting(), { keys: [a] })).values()][0] === 1,
  toMap: (a, b) => m.pipe([a, b], m.toMap(itself, itself, itself)).size === 1,
  toSet: (a, b) => m.pipe([a, b], m.toSet()).size === 1,
  "a Set's has": (a, b) => m.pipe([a], m.toSet()).has(b),
  diffBy: (a, b) =>
    m.diffBy([{ id: 1, v: a }], 'id', ['v'])([{ id: 1, v: b }]).unchanged.length === 1,
  // A key of its own kind on the other side keeps the two sides from being refused.
  intersectionBy: (a, b) => m.pipe([b, a], m.intersectionBy([b], itself), m.counting()) === 2,
  preferring: (a, b) => m.preferring(itself, [a]).equals(a, b),
};

test.each(Object.entries(users))('%s follows the equality rule', (_, areEqual) => {
  fc.assert(
    fc.property(key, key, (a, b) => areEqual(a, b) === equal(a, b) && areEqual(a, twinOf(a))),
    effort(500),
  );
});

test('many keys in one table do not run into each other', () => {
  fc.assert(
    fc.property(fc.array(key, { maxLength: 40, size: 'max' }), keys => {
      expect(m.pipe(keys, m.distinct(), m.toArray())).toEqual(
        keys.filter((a, i) => keys.findIndex(b => equal(a, b)) === i),
      );
    }),
  );
});

test.each(Object.entries(users))('%s takes -0 for 0, and NaN for NaN', (_, areEqual) => {
  expect([areEqual(0, -0), areEqual([0, NaN], [-0, NaN])]).toEqual([true, true]);
});

test('the first key met stands in the result', () => {
  const keys = [[1], [1]];
  expect([...m.pipe(keys, m.groupingBy(itself)).keys()][0]).toBe(keys[0]);
  expect([...m.pipe(keys, m.toMap(itself, itself, itself)).keys()][0]).toBe(keys[0]);
});

test('a key counts as it was when met, even if its array is used again', () => {
  const scratch = [];
  expect(
    m.pipe(
      [1, 2, 1],
      m.distinctBy(n => ((scratch[0] = n), scratch)),
      m.toArray(),
    ),
  ).toEqual([1, 2]);
});

test('a Date from another realm is a Date, and an array may hold itself', () => {
  expect(m.equals(new Date(5))(runInNewContext('new Date(5)'))).toBe(true);
  const cyclic = [1];
  cyclic.push([cyclic]);
  expect(m.pipe([cyclic, cyclic, [1]], m.distinct(), m.counting())).toBe(2);
});

test('an object with a getTime of its own is no Date', () => {
  const clock = () =>
    new (class {
      getTime = () => 5;
    })();
  expect([m.equals(clock())(clock()), m.equals(new Date(5))(clock())]).toEqual([false, false]);
});

test('an array that a key holds twice counts by its elements both times', () => {
  const shared = [1];
  expect(m.equals([shared, shared])([[1], [1]])).toBe(true);
});

test.each([
  [[new Date(1)], [1]],
  [[[]], [0]],
  [[[]], [new Date(0)]],
  [[[1], 2], [[1, 2]]],
])('%j and %j differ, though they hold the same numbers', (a, b) => {
  expect([m.equals(a)(b), m.equals(b)(a)]).toEqual([false, false]);
});

describe.each(Object.entries(users))('%s', (_, areEqual) => {
  test.each([
    [{ a: 1, b: [2] }, Object.assign(Object.create(null), { b: [2], a: 1 })],
    [{ a: { b: new Date(1) } }, runInNewContext('({ a: { b: new Date(1) } })')],
    [Buffer.from('ab'), runInNewContext('Uint8Array.of(0, 97, 98).subarray(1)')],
    [new URL('file:///a'), new URL('file:///a')],
    [/a/g, runInNewContext('/a/g')],
    [Float64Array.of(NaN, -0), Float64Array.of(NaN, 0)],
    [BigInt64Array.of(1n), BigInt64Array.of(1n)],
    [new Secret('a'), new Secret('a')],
    [new Price(5, 'EUR'), new Price(5, 'EUR')],
    [new Decimal(0), new Decimal(0).neg()],
    [JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
  ])('takes %p for %p', (a, b) => expect(areEqual(a, b)).toBe(true));

  const tag = Symbol();
  class Hidden {
    toString() {
      return 'hidden';
    }
  }
  class Model {
    equals() {}
    toJSON() {
      return {};
    }
  }
  test.each([
    [{ a: undefined }, {}],
    [{ a: 1 }, ['a', 1]],
    [{ [tag]: 1 }, { [tag]: 2 }],
    [new Money(1), '1'],
    [Uint8Array.of(1), Int8Array.of(1)],
    [Uint8Array.of(1), '1'],
    [new URL('file:///a'), new URL('file:///b')],
    [new URL('file:///a'), 'file:///a'],
    [/a/g, /a/i],
    [new Secret('a'), new Secret('b')],
    [new Price(5, 'EUR'), new Price(5, 'USD')],
    [new Price(5, 'EUR'), new (class extends Price {})(5, 'EUR')],
    [new Secret('a'), Object.assign(new Money(1), { cents: '[redacted]' })],
    [new Hidden(), new Hidden()],
    [Object.assign(new Error('a'), { code: 1 }), Object.assign(new Error('a'), { code: 1 })],
    [new DataView(new ArrayBuffer(1)), new DataView(new ArrayBuffer(1))],
    [new Model(), new Model()],
    [new Map(), new Map()],
  ])('tells %p from %p', (a, b) => expect(areEqual(a, b)).toBe(false));
});

describe('the nodes of a large structure', () => {
  /** Each node counts the reads of its id, which is the work that is done on it. */
  function treeOf(size, parentAt, isLinked, idOf = i => i) {
    const work = { reads: 0 };
    const nodes = Array.from({ length: size }, (_, i) => ({
      get id() {
        work.reads++;
        return idOf(i);
      },
      children: [],
    }));
    nodes.slice(1).forEach((node, i) => {
      nodes[parentAt(i)].children.push(node);
      if (isLinked) node.parent = nodes[parentAt(i)];
    });
    return { nodes, work };
  }
  const shapes = { binary: i => i >> 1, chain: i => i, star: () => 0 };
  const cases = Object.keys(shapes).flatMap(shape =>
    [false, true].map(isLinked => [shape, isLinked]),
  );

  test.each(cases)('a %s, with parent links %s, is read in linear time', (shape, isLinked) => {
    const step = m.flow(m.distinct(), m.toSet());
    for (const inOrder of [itself, nodes => nodes.toReversed()]) {
      const [few, many] = [600, 1800].map(size => {
        const { nodes, work } = treeOf(size, shapes[shape], isLinked);
        expect(step(inOrder(nodes)).size).toBe(size);
        return work.reads;
      });
      expect(many / few).toBeLessThan(4.5);
    }
  });

  test.each(Object.entries(users))('%s compares two of them to the last leaf', (_, areEqual) => {
    const rootOf = (isLinked, idOf?) => treeOf(100, shapes.chain, isLinked, idOf).nodes[0];
    expect(areEqual(rootOf(false), rootOf(false))).toBe(true);
    expect(
      areEqual(
        rootOf(false),
        rootOf(false, i => Math.min(i, 98)),
      ),
    ).toBe(false);
    expect(areEqual(rootOf(true), rootOf(true))).toBe(false);
  });

  test('no depth overflows the stack', () => {
    const [a, b] = [0, 1].map(() => treeOf(15_000, shapes.chain, false).nodes[0]);
    expect(m.equals(a)(b)).toBe(true);
  });

  test('approxDistinct hashes them by what they hold, and refuses a cycle', () => {
    const roots = [600, 600, 601].map(size => treeOf(size, shapes.binary, false).nodes[0]);
    expect(m.approxDistinct()(roots)).toBe(2);
    expect(() => m.approxDistinct()(treeOf(2, shapes.chain, true).nodes)).toThrow(
      'compared by value',
    );
  });
});

test('a selector may reuse a record, but not a value object, which cannot be copied', () => {
  const [record, money] = [{ b: 0, a: [0] }, new Money(0)];
  const groups = m.groupingBy(n => ((record.a[0] = n), record))([1, 2, 1]);
  expect(JSON.stringify([...groups.keys()])).toBe('[{"b":0,"a":[1]},{"b":0,"a":[2]}]');
  const reused = cents => Object.assign(money, { cents });
  for (const step of [m.groupingBy(reused), m.flow(m.groupAdjacentBy(reused), m.toArray())]) {
    expect(() => step([1, 2])).toThrow('used as a key has since been changed to "2"');
  }
});

describe.each([
  ['Map', keys => m.toMap(itself, () => undefined, itself)(keys), 'set'],
  ['Set', keys => m.toSet()(keys), 'add'],
])('a %s of a result', (_, make, put) => {
  test('follows the rule through any changes, and shows the key that was put in', () => {
    const changes = fc.array(fc.tuple(fc.constantFrom(put, put, 'delete', 'has', 'clear'), key), {
      size: 'large',
    });
    fc.assert(
      fc.property(fc.array(key), changes, (start, changes) => {
        const [result, model] = [make(start), new Map()];
        for (const each of start) if (!model.has(spelt(each))) model.set(spelt(each), each);
        for (const [method, each] of changes) {
          const answer = result[method](each);
          if (method !== put) expect(answer).toBe(model[method](spelt(each)));
          else if (!model.has(spelt(each))) model.set(spelt(each), each);
        }
        expect(
          [...result.keys()].map((held, i) => [[...model.values()][i]].includes(held)),
        ).toEqual([...model].map(() => true));
      }),
      effort(25),
    );
  });

  test('lets go of the keys that are deleted or cleared', async () => {
    setFlagsFromString('--expose-gc');
    const result = make([['kept']]);
    const putIn = key => (result[put](key), new WeakRef(key));
    const isHeld = async refs => {
      await new Promise(resolve => setTimeout(resolve));
      runInNewContext('gc')();
      return refs.slice(0, 500).some(ref => ref.deref());
    };
    const deleted = Array.from({ length: 1000 }, (_, i) => [putIn([i]), result.delete([i])][0]);
    expect([await isHeld(deleted), result.has(['kept'])]).toEqual([false, true]);
    const cleared = Array.from({ length: 1000 }, (_, i) => putIn([i]));
    result.clear();
    expect(await isHeld(cleared)).toBe(false);
  });
});
