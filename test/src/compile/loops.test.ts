// Which loops are generated, and when. None of it shows in a result.
import * as m from 'millrace';
import { compile, pipe } from 'millrace/compile';
import { Cache } from '../../../src/compile/cache.js';
import { pipeWith } from '../../../src/compile/pipe.js';
import { throwing } from '../../support/sources.js';
import { eager, generatedBy, isCalledByGeneratedCode, upTo } from './generated.js';

/** The elements that a generated loop, and not the closures, gave to a callback. */
function reachedBy(run) {
  const reached = [];
  run(m.tap(n => isCalledByGeneratedCode() && reached.push(n)));
  return reached;
}

/** The name of the function that has called the caller of this, without its digits. */
const callerOf = () => new Error().stack.split('\n')[3].match(/at (?:Object\.)?([A-Za-z]*)/)[1];

const sources = {
  'an array': upTo,
  'a range': length => m.range(0, length),
  'a Set': length => new Set(upTo(length)),
  'a Map': length => new Map(upTo(length).entries()).keys(),
  'an iterator': length => upTo(length).values(),
};

describe.each(Object.entries(sources))('over %s', (label, sourceOf) => {
  const firstReached = (run, length) =>
    reachedBy(spy => expect(run(sourceOf(length), spy, m.counting())).toBe(length))[0];

  test('compile runs its loop from the first element', () => {
    expect(firstReached((source, ...steps) => compile(...steps)(source), 3)).toBe(0);
  });

  test('a pipe changes over once it is hot, and looks each time it has gone half as far again', () => {
    const run = pipeWith({ short: 4, head: 4, hot: 13 });
    expect([firstReached(run, 20), firstReached(run, 20)]).toEqual([14, 4]);
  });

  test('the elements of all runs count', () => {
    const run = pipeWith({ short: 4, head: 4, hot: 12 });
    expect(upTo(3).map(() => firstReached(run, 5))).toEqual([undefined, undefined, 4]);
  });

  test('a short source is left to the closures', () => {
    const run = pipeWith({ short: 5, head: 1, hot: 0 });
    const first = label === 'an array' ? 1 : 5;
    expect([firstReached(run, 4), firstReached(run, 6)]).toEqual([undefined, first]);
  });
});

test('an array that is just long enough gets its loop', () => {
  const run = pipeWith({ short: 3, head: 1, hot: 0 });
  expect(reachedBy(spy => run(upTo(3), spy, m.counting()))).toEqual([1, 2]);
  expect(generatedBy(() => run(upTo(3), m.counting()))).toHaveLength(1);
});

test.each([
  ['an array', 'generatedIndexed', upTo(3)],
  ['a range', 'generatedArithmetic', m.range(0, 3)],
  ['a Set', 'generatedIterator', new Set(upTo(3))],
  ['a Map', 'generatedIterator', new Map(upTo(3).entries())],
  ['a view', 'generatedAdd', m.flatten()([upTo(3)])],
])('%s is read by %s', (label, name, source) => {
  let caller;
  const spy = m.forEach(() => (caller = new Error().stack.match(/generated[A-Za-z]+/)?.[0]));
  compile(spy)(source);
  expect(caller).toBe(name);
  if (label === 'a view') return;
  caller = undefined;
  eager()(source, spy);
  expect(caller).toBe(name);
});

test('a flow, and a collector alone, get a loop too', () => {
  expect(reachedBy(spy => eager()(upTo(3), m.flow(spy, m.counting())))).toEqual([1, 2]);
  expect(generatedBy(() => eager()([1, 2], m.counting()))).toHaveLength(1);
  expect(generatedBy(() => eager()([1], m.counting()))).toHaveLength(0);
});

test('a compiled collector runs its loop as a downstream, and complains under its own name', () => {
  const reached = reachedBy(spy => m.pipe([1, 2], m.teeing([compile(spy, m.counting())])));
  expect(reached).toEqual([1, 2]);
  expect(() => compile(m.counting())(7)).toThrow('compile: expected an iterable');
  expect(() => compile(7)).toThrow('compile: expected a function');
});

test('where generation is forbidden, compile gives the same, and complains under its own name', () => {
  const forbid = () => {
    throw new EvalError('forbidden');
  };
  let count;
  generatedBy(() => (count = compile(m.counting())), forbid);
  expect(count([1, 2])).toBe(2);
  expect(() => count(7)).toThrow('compile: expected an iterable');
});

test('null is a value for the generating pipe as for the main one', () => {
  expect(() => pipe(null, m.counting())).toThrow('counting: expected an iterable');
});

describe('two pipelines', () => {
  class A {}
  class B {}
  const rows = [
    { a: 1, b: 1 },
    { a: 2, b: 2 },
  ];
  const long = 'x'.repeat(500);
  const loopsFor = (...pipelines) => {
    const run = eager();
    return generatedBy(() => pipelines.forEach(([step]) => run(rows, step, m.counting()))).length;
  };

  test.each([
    ['callbacks', [m.map(row => row.a)], [m.map(row => row.b)]],
    ['properties', [m.filterBy('a', 1)], [m.filterBy('b', 1)]],
    ['classes', [m.exceptTypes(A)], [m.exceptTypes(B)]],
    ['types of literal', [m.filterBy('a', 1)], [m.filterBy('a', '1')]],
    ['booleans', [m.filterBy('a', true)], [m.filterBy('a', false)]],
    ['comparisons', [m.filterBy('a', m.gt(1))], [m.filterBy('a', m.lt(1))]],
    ['places for one callback', [m.filter(String)], [m.map(String)]],
    ['the last character of a key', [m.filterBy(`${long.slice(1)}a`, 1)], [m.filterBy(long, 1)]],
  ])('that differ in %s have a loop each', (_, ...pipelines) => {
    expect(loopsFor(...pipelines)).toBe(2);
  });

  test.each([
    ['literals', [m.filterBy('a', 1)], [m.filterBy('a', 2)]],
    ['bounds', [m.filterBy('a', m.between(1, 2))], [m.filterBy('a', m.between(3, 4))]],
    ['what follows 500 characters', [m.filterBy(`${long}a`, 1)], [m.filterBy(`${long}b`, 1)]],
  ])('that differ only in %s share one', (_, ...pipelines) => {
    expect(loopsFor(...pipelines)).toBe(1);
  });
});

test('a few strings are compared in place, and with nothing else', () => {
  const kept = compile(m.filter(m.isIn(['a', '1'])), m.toArray());
  expect(kept(['a', 'b', 1, '1', ['a'], undefined])).toEqual(['a', '1']);
});

test('a comparison with Dates or bigints is still checked', () => {
  const keptBy = test => compile(m.filter(test), m.toArray());
  expect(keptBy(m.between(1, 2n))([0, 1n, 2, 3])).toEqual([1n, 2]);
  expect(() => keptBy(m.gt(new Date(0)))([5])).toThrow('gt: expected a Date');
});

test('a boolean is compared as itself', () => {
  const values = [true, false, 1, 0];
  const kept = wanted => compile(m.filter(m.equals(wanted)), m.toArray())(values);
  expect(values.map(kept)).toEqual([[true], [false], [1], [0]]);
});

test.each([
  ['gt', m.gt(1), [2]],
  ['gte', m.gte(1), [1, 2]],
  ['lt', m.lt(1), [0]],
  ['lte', m.lte(1), [0, 1]],
  ['between', m.between(1, 1), [1]],
])('%s is decided in the loop', (_, comparison, kept) => {
  expect(reachedBy(spy => compile(m.filter(comparison), spy, m.counting())(upTo(3)))).toEqual(kept);
});

// In Jest's sandbox, even strict code makes a global of a variable that it has not declared.
test('a loop declares all of its variables', () => {
  compile(m.filterBy('length', m.gt(0)), m.counting())(['a']);
  expect(Object.keys(globalThis).filter(name => /^t\d/.test(name))).toEqual([]);
});

test('a very long pipeline gets a loop of bounded size, and the same result', () => {
  const sizeOf = count => {
    let add;
    const steps = upTo(count).map(() => m.map(n => n + 1));
    const [text] = generatedBy(() => (add = compile(...steps, m.toArray())));
    expect(add([0])).toEqual([count]);
    return text.length;
  };
  expect(sizeOf(800)).toBeLessThan(1.1 * sizeOf(200));
});

test('no two loops have the same text, which V8 would take for one function', () => {
  expect(new Set(generatedBy(() => [compile(m.first()), compile(m.first())])).size).toBe(2);
});

test('a comparison with a string gives what it does outside a loop', () => {
  expect(compile(m.filter(m.between('b', 'c')), m.toArray())(['a', 'b', 'd'])).toEqual(['b']);
  expect(() => compile(m.filter(m.gt('1')), m.toArray())([2])).toThrow('gt: expected a string');
});

describe('a pipeline inside a pipeline', () => {
  const isOdd = n => n % 2 === 1;
  const inner = {
    'a map': spy => [spy],
    'a filter and a map': spy => [m.filter(isOdd), spy],
    'two maps': spy => [m.map(n => n + 1), spy],
    'two of each': spy => [m.filter(isOdd), spy, m.filter(m.gt(1)), m.map(n => -n)],
    'a map between filters': spy => [m.filter(m.gt(0)), spy, m.filter(isOdd)],
  };

  describe.each([
    ['an array', upTo(6)],
    ['a typed array', Int8Array.from(upTo(6))],
    ['a range', m.range(5, -1, -1)],
  ])('over %s', (_, ys) => {
    test.each(Object.entries(inner))('runs %s in the loop of flatMap', (_, stepsOf) => {
      const all = [];
      const steps = spy => [m.flatMap(() => m.pipe(ys, ...stepsOf(spy))), m.toArray()];
      const expected = m.pipe([0], ...steps(m.tap(n => all.push(n))));
      const depths = [];
      const spy = m.map(n => (depths.push(callerOf()), n));
      expect(compile(...steps(spy))([0])).toEqual(expected);
      expect(depths).toEqual(all.map(() => 'generatedIndexed'));
    });
  });

  test('of any other steps gives the same', () => {
    for (const steps of [
      [m.take(2)],
      upTo(3).map(() => m.map(n => n + 1)),
      upTo(3).map(() => m.filter(isOdd)),
    ]) {
      const flat = m.flow(
        m.flatMap(() => m.pipe(upTo(6), ...steps)),
        m.toArray(),
      );
      expect(compile(flat)([0, 1])).toEqual(flat([0, 1]));
    }
  });

  test('gets a loop by the number of its own elements, however short the source', () => {
    const run = pipeWith({ short: 10, head: 10, hot: 30 });
    const reached = reachedBy(spy =>
      run(
        [0, 1, 2],
        m.map(n => n),
        m.flatMap(n => m.map(() => n)(upTo(20))),
        spy,
        m.counting(),
      ),
    );
    expect(reached).toEqual([...Array(20).fill(1), ...Array(20).fill(2)]);
  });

  test('counts a range by its length, and an iterator as nothing', () => {
    const firstReached = inner =>
      reachedBy(spy =>
        pipeWith({ short: 10, head: 10, hot: 30 })(
          [0, 1, 2],
          m.flatMap(n => m.map(() => n)(inner())),
          spy,
          m.counting(),
        ),
      )[0];
    expect(firstReached(() => m.range(0, 20))).toBe(1);
    expect(firstReached(() => upTo(20).values())).toBeUndefined();
  });

  test('has a loop for each callback that gives it', () => {
    const run = pipeWith({ short: 5, head: 5, hot: 0 });
    const texts = generatedBy(() => {
      for (const f of [() => upTo(9), () => upTo(8)]) run([0], m.flatMap(f), m.counting());
    });
    expect(texts).toHaveLength(2);
  });

  test.each([null, undefined])('that is %p is refused by name', inner => {
    const flat = compile(
      m.flatMap(() => inner),
      m.toArray(),
    );
    expect(() => flat([0])).toThrow(`flatMap: expected an iterable, got ${inner}`);
  });

  test('zipWith reads a filtered view in the loop', () => {
    const callers = new Set();
    const odd = m.filter(n => (callers.add(callerOf()), isOdd(n)))(upTo(6));
    expect(
      compile(
        m.zipWith(odd, (a, b) => a * b),
        m.toArray(),
      )([1, 10, 100, 7]),
    ).toEqual([1, 30, 500]);
    expect([...callers]).toEqual(['generatedAdd']);
  });
});

describe('a fault in generated code', () => {
  const failing =
    error =>
    (...args) =>
      args.length > 1 ? throwing(error)() : () => {};

  test.each([new SyntaxError('faulty'), new RangeError('stack overflow')])(
    'is thrown, and harms no other pipeline: %s',
    error => {
      const run = eager();
      expect(() => generatedBy(() => run(upTo(9), m.toArray()), failing(error))).toThrow(error);
      expect(reachedBy(spy => run(upTo(3), spy, m.counting()))).toEqual([1, 2]);
    },
  );

  test("is not what a sandbox's own kind of refusal is", () => {
    const run = eager();
    const texts = generatedBy(
      () => upTo(3).forEach(() => expect(run(upTo(9), m.counting())).toBe(9)),
      throwing(new TypeError('no')),
    );
    expect(texts).toHaveLength(2);
  });
});

test('a stack overflow while generating is no ban, even if the stack is still full', () => {
  const run = eager();
  const overflow = new RangeError('stack overflow');
  expect(() => generatedBy(() => run(upTo(9), m.toArray()), throwing(overflow))).toThrow(overflow);
  expect(reachedBy(spy => run(upTo(3), spy, m.counting()))).toEqual([1, 2]);
});

test('the cache starts afresh after 50,000 nodes', () => {
  const cache = new Cache();
  const site = cache.entryOf(['kept']);
  cache.entryOf(upTo(49_999));
  expect(cache.entryOf(['kept'])).toBe(site);
  cache.entryOf(['one more']);
  const fresh = cache.entryOf(['kept']);
  expect(fresh).not.toBe(site);
  expect(cache.entryOf(['kept'])).toBe(fresh);
});
