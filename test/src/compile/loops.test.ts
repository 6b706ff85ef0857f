// Which loops are generated, and when. None of it shows in a result.
import * as m from 'millrace';
import { compile, pipe } from 'millrace/compile';
import { Cache } from '../../../src/compile/cache.js';
import { pipeWith } from '../../../src/compile/pipe.js';
import { eager, generatedBy, isCalledByGeneratedCode, upTo } from './generated.js';

/** The elements that a generated loop, and not the closures, gave to a callback. */
function reachedBy(run) {
  const reached = [];
  run(m.tap(n => isCalledByGeneratedCode() && reached.push(n)));
  return reached;
}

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

test('the sum of an array has a loop of its own already', () => {
  expect(generatedBy(() => eager()(upTo(9), m.summing()))).toEqual([]);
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
    return generatedBy(() =>
      pipelines.forEach(([step, source = rows]) => run(source, step, m.counting())),
    ).length;
  };

  test.each([
    ['callbacks', [m.map(row => row.a)], [m.map(row => row.b)]],
    ['properties', [m.filterBy('a', 1)], [m.filterBy('b', 1)]],
    ['classes', [m.exceptTypes(A)], [m.exceptTypes(B)]],
    ['types of literal', [m.filterBy('a', 1)], [m.filterBy('a', '1')]],
    ['booleans', [m.filterBy('a', true)], [m.filterBy('a', false)]],
    ['comparisons', [m.filterBy('a', m.gt(1))], [m.filterBy('a', m.lt(1))]],
    ['places for one callback', [m.filter(String)], [m.map(String)]],
    ['integers and fractions', [m.map(String), [1, 2]], [m.map(String), [0.5, 2]]],
    ['fractions and strings', [m.map(String), [0.5, 2]], [m.map(String), ['a', 'b']]],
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

describe('the text of a loop', () => {
  const textOf = (...steps) => generatedBy(() => compile(...steps))[0].replace(/\/\*.*?\*\//, '');
  const insideOf = text => text.match(/generatedIndexed[^]*?loop: \{([^]*?)isOver = false/)[1];

  test.each([
    ['gt', m.gt, / > p/],
    ['gte', m.gte, / >= p/],
    ['lt', m.lt, / < p/],
    ['lte', m.lte, / <= p/],
    ['between', bound => m.between(bound, bound), / >= p\d+ && \w+ <= p/],
  ])('spells out %s for a number, and calls it for a string', (_, compare, code) => {
    expect(textOf(m.filter(compare(1)), m.toArray())).toMatch(code);
    expect(textOf(m.filter(compare('a')), m.toArray())).not.toMatch(code);
  });

  test('spells out a boolean', () => {
    expect(textOf(m.filter(m.equals(true)), m.toArray())).toMatch(/value === true/);
  });

  test('looks for branches and groups that are done only where one can be', () => {
    const byParity = downstream => m.groupingBy(n => n % 2, downstream);
    expect(textOf(byParity(m.teeing([m.counting()])))).toMatch(/\.done/);
    expect(textOf(byParity(m.counting()))).not.toMatch(/\.done/);
    expect(textOf(m.teeing([m.counting(), m.first()]))).toMatch(/\.live/);
    expect(textOf(m.teeing([m.counting(), m.toArray()]))).not.toMatch(/\.live/);
  });

  test('finds its states before the loop', () => {
    const text = textOf(m.drop(1), m.teeing([m.counting(), m.summing()]));
    expect(text).toMatch(/\.own[^]*\.next[^]*\.states/);
    expect(insideOf(text)).not.toMatch(/\.own|\.next|\.states/);
  });

  test('adds to a copy of a sum, and writes that back after the loop', () => {
    expect(textOf(m.summing())).toMatch(/isOver = false;\s*\}\s*p\d+\(state, state\d+\)/);
  });

  test('has the same bound for any long pipeline', () => {
    const lengthOf = count => textOf(...upTo(count).map(() => m.map(String)), m.toArray()).length;
    expect(lengthOf(50)).toBeLessThan(lengthOf(100));
    expect(lengthOf(400)).toBe(lengthOf(100));
  });

  test('has one function for what follows a flatMap', () => {
    expect(textOf(m.flatten(), m.toArray()).match(/function generatedAdd/g)).toHaveLength(2);
  });

  test('is never that of another, which V8 would take for the same function', () => {
    expect(new Set(generatedBy(() => [compile(m.first()), compile(m.first())])).size).toBe(2);
  });
});

test('the cache starts afresh after 50,000 nodes', () => {
  const cache = new Cache();
  const site = cache.siteOf(['kept']);
  cache.siteOf(upTo(49_999));
  expect(cache.siteOf(['kept'])).toBe(site);
  cache.siteOf(['one more']);
  const fresh = cache.siteOf(['kept']);
  expect(fresh).not.toBe(site);
  expect(cache.siteOf(['kept'])).toBe(fresh);
});
