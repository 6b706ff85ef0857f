import fc from 'fast-check';
import * as m from 'millrace';
import { assertOperator } from 'millrace/testing';
import { node } from '../support/project.js';
import {
  asAsync,
  endless,
  failingAfter,
  loop,
  loopAsync,
  throwing,
  tracked,
} from '../support/sources.js';

describe('combinations and permutations', () => {
  const arrangements = (xs, k) =>
    k
      ? xs.flatMap((x, i) => arrangements(xs.toSpliced(i, 1), k - 1).map(rest => [x, ...rest]))
      : [[]];

  test.each([0, 1, 2, 3, 4])('of %i elements are all there, for each size', length => {
    const xs = [...m.range(0, length)];
    expect([...m.permutations()(xs)]).toEqual(arrangements(xs, length));
    for (const k of [0, 1, 2, 3, 4, 5, Infinity]) {
      expect([...m.permutations(k)(xs)]).toEqual(arrangements(xs, k));
      expect([...m.combinations(k)(xs)]).toEqual(
        arrangements(xs, k).filter(ys => ys.every((y, i) => !i || ys[i - 1] < y)),
      );
    }
  });

  test('of 40 elements come one at a time', () => {
    const xs = [...m.range(0, 40)];
    expect(m.pipe(xs, m.permutations(), m.take(2), m.toArray())).toEqual([
      xs,
      [...xs.slice(0, 38), 39, 38],
    ]);
    expect(loop(m.combinations(20)(xs), 2)).toEqual([xs.slice(0, 20), [...xs.slice(0, 19), 20]]);
  });
});

test('windowed with partial gives a window at each step', () => {
  const sizes = fc.integer({ min: 1, max: 5 });
  fc.assert(
    fc.property(fc.array(fc.nat()), sizes, sizes, (xs, size, step) => {
      const windows = xs.flatMap((_, i) => (i % step ? [] : [xs.slice(i, i + size)]));
      expect([...m.windowed(size, step, { partial: true })(xs)]).toEqual(windows);
    }),
  );
  assertOperator(fc.nat(), m.windowed(3, 1, { partial: true }));
  expect(() => m.windowed(2, 1, { partial: 1 })).toThrow(
    'windowed: expected partial to be a boolean',
  );
});

test('groupJoin gives each element an array of its own', () => {
  const [[, first], [, second]] = m.groupJoin(
    [1],
    n => n,
    n => n,
  )([1, 1]);
  expect(first).not.toBe(second);
});

describe('groupAdjacentBy', () => {
  test('counts 50 million elements under a 64 MB heap', () => {
    const script = `import * as m from 'millrace';
      const runs = m.groupAdjacentBy(n => n < 30e6, m.counting());
      console.log(JSON.stringify(m.pipe(m.range(0, 50e6), runs, m.toArray())));`;
    expect(
      JSON.parse(node(['--max-old-space-size=64', '--input-type=module', '--eval', script])),
    ).toEqual([
      [true, 30e6],
      [false, 20e6],
    ]);
  });

  test('closes what the downstream of each run holds open, also on an early exit', () => {
    const other = endless();
    const zipped = m.flow(
      m.chunk(2),
      m.zipWith(other, pair => pair),
      m.toArray(),
    );
    expect([...m.groupAdjacentBy(n => n > 2, zipped)([1, 2, 3])]).toEqual([
      [false, [[1, 2]]],
      [true, [[3]]],
    ]);
    loop(
      m.groupAdjacentBy(
        n => n,
        m.flow(
          m.zipWith(other, n => n),
          m.toArray(),
        ),
      )([1, 2, 3]),
      1,
    );
    expect([other.opened, other.closed]).toEqual([4, 4]);
  });
});

describe('onClose', () => {
  const paths = {
    collected: (source, steps) => m.pipe(source, ...steps, m.toArray()),
    looped: (source, steps) => loop(m.pipe(source, ...steps)),
    collectAsync: (source, steps) => m.collectAsync(...steps, m.toArray())(asAsync(source)),
    through: (source, steps) => loopAsync(m.through(...steps)(asAsync(source))),
  };
  const endings = {
    'the end': [() => [1, 2], m.take(5)],
    'an early exit': [endless, m.take(1)],
    'an exit before the first element': [endless, m.take(0)],
    'an error of the source': [() => failingAfter([1], 'failed'), m.take(5)],
    'an error of a later step': [endless, m.map(throwing('failed'))],
  };

  describe.each(Object.entries(paths))('%s', (name, run) => {
    test.each(Object.entries(endings))('runs once, at %s', async (_, [make, later]) => {
      const source = tracked(make());
      const states = [];
      const step = m.onClose(() => states.push(source.ended + source.closed));
      await (async () => run(source, [step, later]))().catch(error => expect(error).toBe('failed'));
      expect(states).toEqual([['collected', 'looped'].includes(name) ? 1 : expect.any(Number)]);
    });
  });

  test('runs if the source cannot be opened', () => {
    let runs = 0;
    const view = m.onClose(() => runs++)({ [Symbol.iterator]: throwing('failed') });
    expect(() => [...view]).toThrow('failed');
    expect(() => m.toArray()(view)).toThrow('failed');
    expect(runs).toBe(2);
  });
});

describe.each(['preOrder', 'postOrder', 'breadthFirst'])('walk in %s', order => {
  const levels = nodes => (nodes.length ? [...nodes, ...levels(nodes.flat())] : []);
  const models = {
    preOrder: node => [node, ...node.flatMap(models.preOrder)],
    postOrder: node => [...node.flatMap(models.postOrder), node],
    breadthFirst: root => levels([root]),
  };
  const { tree } = fc.letrec(tie => ({
    tree: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 3 })),
  }));

  test('matches its model, and closes each list of children that it opens', () => {
    fc.assert(
      fc.property(tree, fc.constantFrom(1, 2, 4, Infinity), (root, count) => {
        const lists = [];
        const children = node => lists[lists.push(tracked(node)) - 1];
        expect(loop(m.walk(root, children, { order }), count)).toEqual(
          models[order](root).slice(0, count),
        );
        expect(lists.filter(list => list.opened !== list.ended + list.closed)).toEqual([]);
      }),
    );
  });

  test('goes 100,000 deep', () => {
    expect(m.counting()(m.walk(1, n => (n < 100_000 ? [n + 1] : []), { order }))).toBe(100_000);
  });
});

test('walk refuses an unknown order', () => {
  expect(() => m.walk(1, () => [], { order: 'toString' })).toThrow(
    'walk: expected one of the orders',
  );
});
