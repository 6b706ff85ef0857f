import { areAlike } from '../../../src/testing/alike.js';

test('results are compared by their contents', () => {
  const cyclic = () => {
    const node = { next: {} };
    node.next = node;
    return node;
  };
  const values = () => [
    0,
    -0,
    1,
    Infinity,
    NaN,
    '1',
    null,
    {},
    [],
    [1],
    new Set([1]),
    { a: 1 },
    { b: 1 },
    new Date(1),
    new Date(2),
    new Error('a'),
    new Error('b'),
    /a/,
    /b/,
    undefined,
    'ab',
    new String('ab'),
    () => 1,
    () => 2,
    '() => 1',
    Object.assign(Object.create(null), { c: 1 }),
    cyclic(),
  ];
  const alike = values().flatMap((a, i) =>
    values().flatMap((b, j) => (areAlike(a, b, 0) && i !== j ? [[a, b]] : [])),
  );
  expect(alike).toEqual([
    [0, -0],
    [-0, 0],
  ]);
  expect([
    areAlike(values(), values(), 0),
    areAlike({ a: 1, b: 2 }, { b: 2, a: 1 }, 0),
    areAlike(1, 1.01, 0.1),
  ]).toEqual([true, true, true]);
});

test('the tolerance is relative to the greater number, and to 1 near zero', () => {
  const pairs = [
    [1000, 1090],
    [0, 0.09],
    [1e308, 1.05e308],
    [1000, 1200],
    [0, 0.2],
    [1e308, Infinity],
  ];
  expect(pairs.map(([a, b]) => areAlike(a, b, 0.1))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

class Checked {
  #problem;
  constructor(problem) {
    this.#problem = problem;
  }
  get value() {
    throw new Error(this.#problem);
  }
}

test('a getter that throws shows its error', () => {
  expect(areAlike(new Checked('a'), new Checked('a'), 0)).toBe(true);
  expect(areAlike(new Checked('a'), new Checked('b'), 0)).toBe(false);
});

test('an instance is like its clone, which has no getters', () => {
  const instance = Object.assign(new Checked('a'), { id: 1 });
  expect([areAlike(instance, { id: 1 }, 0), areAlike({ id: 1 }, instance, 0)]).toEqual([
    true,
    true,
  ]);
});

test.each([
  ['a function', true, () => () => 1],
  ['an object of methods', true, () => ({ read() {} })],
  ['an object with a field beside a method', false, () => ({ id: 1, read() {} })],
  ['an empty object', false, () => ({})],
  ['a Set', false, () => new Set([1])],
  ['an instance with a getter', false, () => new Checked('a')],
  [
    'an instance with a getter and a function',
    false,
    () => Object.assign(new Checked('a'), { read() {} }),
  ],
])('whether %s hides its contents is %p', (_, hides, make) => {
  let isHidden = false;
  expect(areAlike(make(), make(), 0, () => (isHidden = true))).toBe(true);
  expect(isHidden).toBe(hides);
});
