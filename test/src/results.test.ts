import { jest } from '@jest/globals';
import fc from 'fast-check';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { runInNewContext } from 'node:vm';

describe('an Option', () => {
  test("is fp-ts's", () => {
    expect([m.some(null), m.none]).toStrictEqual([O.some(null), O.none]);
    expect([O.some(null), O.none].map(m.isSome)).toEqual([true, false]);
    expect([O.some(null), O.none].map(m.isNone)).toEqual([false, true]);
  });

  test('gives its value, even a null one, or else the fallback', () => {
    expect([O.some(null), O.none].map(m.orElse(7))).toEqual([null, 7]);
    expect(m.orElseThrow()(O.some(undefined))).toBeUndefined();
  });

  test('with no value throws an error that is made only then', () => {
    const makeError = jest.fn(() => RangeError('empty'));
    m.orElseThrow(makeError)(O.some(1));
    expect(makeError).not.toHaveBeenCalled();
    expect(() => m.orElseThrow(makeError)(O.none)).toThrow(RangeError);
    expect(() => m.orElseThrow()(O.none)).toThrow('orElseThrow: expected a value, got none');
    expect(() => m.orElseThrow('empty')).toThrow('orElseThrow: expected a function');
  });

  test.each([
    ['isSome', m.isSome],
    ['isNone', m.isNone],
    ['orElse', m.orElse(0)],
    ['orElseThrow', m.orElseThrow()],
  ])('is all that %s takes', (name, step) => {
    for (const value of [null, 1, [1]]) {
      expect(() => step(value)).toThrow(`${name}: expected an Option`);
    }
  });

  test('can be opened inside a collector that merges', () => {
    const greatest = m.groupingBy(n => n % 2, m.flow(m.max(), m.orElse(null)), { keys: [0, 1] });
    const states = [[1], [5, 3]].map(m.partial(greatest));
    expect(m.pipe(states, m.merging(greatest), m.toPlain())).toEqual({ 0: null, 1: 5 });
  });
});

describe('toPlain', () => {
  const plain = m.toPlain();

  test('goes into Maps, Sets, Options, arrays and plain objects', () => {
    const shared = new Set([O.some(O.none), O.some([new Map([[true, 1]])])]);
    const converted = [null, [{ true: 1 }]];
    expect(plain(new Map([[null, { a: shared, b: shared }]]))).toStrictEqual({
      null: { a: converted, b: converted },
    });
    expect(plain(runInNewContext('({ a: [new Map([[1n, new Set([2])]])] })'))).toEqual({
      a: [{ 1: [2] }],
    });
  });

  test('copies JSON as it is', () => {
    fc.assert(
      fc.property(fc.json(), text => {
        expect(JSON.stringify(plain(JSON.parse(text)))).toBe(JSON.stringify(JSON.parse(text)));
      }),
    );
  });

  test('leaves other values alone', () => {
    class Box {
      content = [1];
    }
    for (const value of [new Date(), new Box(), Uint8Array.of(1), /a/, () => {}, undefined, 1n]) {
      expect(plain([value])[0]).toBe(value);
    }
    expect(plain({ _tag: 'None', id: 1 })).toEqual({ _tag: 'None', id: 1 });
  });

  test('spells a Date in ISO form, and __proto__ as any other key', () => {
    expect(
      JSON.stringify(
        plain(
          new Map([
            [new Date(0), 1],
            ['__proto__', { a: 2 }],
          ]),
        ),
      ),
    ).toBe('{"1970-01-01T00:00:00.000Z":1,"__proto__":{"a":2}}');
    expect(JSON.stringify(plain(JSON.parse('{"__proto__":{"a":2}}')))).toBe(
      '{"__proto__":{"a":2}}',
    );
  });

  const cyclic = new Map();
  cyclic.set('self', [cyclic]);
  test.each([
    ['nest one groupingBy in another', new Map([[['SFO', 3], 1]])],
    ['group by a string', new Map([[{}, 1]])],
    ['a valid Date as a key', new Map([[new Date(NaN), 1]])],
    [
      'two keys are spelt "1"; group by keys of one type',
      new Map([
        [1, 1],
        ['1', 2],
      ]),
    ],
    ['has a cycle; map it', cyclic],
    ['add toArray()', { rows: m.range(0, Infinity) }],
    [
      'add collectAsync(toArray())',
      [
        m.pipe(
          [1],
          m.mapAsync(async n => n),
        ),
      ],
    ],
  ])('refuses with the advice: %s', (advice, value) => {
    expect(() => plain(value)).toThrow(TypeError);
    expect(() => plain(value)).toThrow(advice);
  });

  test('must be called', () => {
    expect(() => m.pipe(new Map(), m.toPlain)).toThrow(
      'toPlain: expected to be called as toPlain()',
    );
  });
});

describe('whenPresent', () => {
  test.each([null, undefined])('does nothing for %p, and builds no operator', async absent => {
    const step = m.whenPresent(absent, least => m.filter(m.gt(least)));
    expect(m.pipe([1, 2], step, m.toArray())).toEqual([1, 2]);
    expect(await m.pipe([1, 2], m.collectAsync(step, m.toArray()))).toEqual([1, 2]);
  });

  test.each([0, '', false])('takes %p for a value', value => {
    expect([...m.whenPresent(value, given => m.map(() => given))([1])]).toEqual([value]);
  });

  test('refuses what is no function, or gives no operator', () => {
    expect(() => m.whenPresent(null, 1)).toThrow('whenPresent: expected a function');
    expect(() => m.whenPresent(1, () => {})).toThrow(
      'whenPresent: expected the function to give an operator',
    );
  });
});

describe('toPlain', () => {
  test.each([Map, Set, Array, Object])('leaves a %p with a toJSON to that', Type => {
    const hidden = Object.defineProperty(
      Type === Map
        ? new Map([['key', 'secret']])
        : Type === Object
          ? { key: 'secret' }
          : Type === Set
            ? new Set(['secret'])
            : ['secret'],
      'toJSON',
      { value: () => 'hidden' },
    );
    expect(JSON.stringify(m.toPlain()(new Map([['a', m.some(hidden)]])))).toBe('{"a":"hidden"}');
  });

  test.each([
    ['arrays', inner => [inner], outer => outer[0]],
    ['Maps', inner => new Map([['a', inner]]), outer => outer.a],
    ['Options in records', inner => ({ a: m.some(m.some(inner)) }), outer => outer.a],
  ])('takes %s 50,000 deep', (_, wrap, unwrap) => {
    let value = new Set([1]);
    for (let i = 0; i < 50_000; i++) value = wrap(value);
    value = m.toPlain()(value);
    for (let i = 0; i < 50_000; i++) value = unwrap(value);
    expect(value).toEqual([1]);
  });

  test('finds a cycle of Options alone, and takes an Option that comes twice', () => {
    const [cycle, twice] = [m.some(0), m.some(1)];
    cycle.value = cycle;
    expect(() => m.toPlain()(cycle)).toThrow('cycle');
    expect(m.toPlain()([twice, twice])).toEqual([1, 1]);
  });
});

describe('toPlain of an instance', () => {
  class Box {
    constructor(public content) {}
  }

  test.each([[new Map([[1, 2]])], [[{ deep: new Set() }]], [new Box(m.some(1))], [m.none]])(
    'refuses one whose fields JSON would spoil (%#)',
    content => {
      expect(() => m.toPlain()({ box: new Box(content) })).toThrow(
        /^toPlain: an instance of Box holds a Map.*select.*toJSON/,
      );
    },
  );

  test('keeps any other, even with a cycle', () => {
    const box = new Box([new Date(0), Buffer.of(1), { toJSON: () => 1, hidden: new Map() }]);
    box.content.push(box);
    expect(m.toPlain()([box])[0]).toBe(box);
  });
});
