import * as m from 'millrace';
import { readLines, readLinesAsync } from 'millrace/node';
import { inspect } from 'node:util';
import { serialize } from 'node:v8';
import { tracked } from '../support/sources.js';
import { asyncSteps, seededSources, syncSteps } from './lazyValues.js';
import { unwrapped } from './vocabulary.js';

const SECRET = 31337;
const input = Object.assign(tracked([SECRET]), { SECRET });

describe.each([
  ...Object.entries({ ...syncSteps, ...asyncSteps }).flatMap(([name, { step }]) => [
    [name, 'an array', step(unwrapped)([{ SECRET }])],
    [name, 'an iterable', step(unwrapped)(input)],
  ]),
  ...Object.entries(seededSources).map(([name, of]) => [name, 'a seed', of(SECRET, unwrapped)]),
  ['readLinesAsync', 'a path', readLinesAsync(`${SECRET}.txt`)],
  ['readLines', 'a path', readLines(`${SECRET}.txt`)],
])('the result of %s of %s', (name, _, value) => {
  test('shows nothing of it when printed, cloned or spread', () => {
    const options = { depth: Infinity, showHidden: true, getters: true, customInspect: false };
    expect(inspect([value, structuredClone(value), { ...value }], options)).not.toContain(
      `${SECRET}`,
    );
    expect(serialize(value)).toEqual(serialize({}));
    expect(Object.keys(value)).toEqual([]);
  });

  test('refuses JSON, and says what to add', () => {
    expect(() => JSON.stringify({ value })).toThrow(TypeError);
    expect(() => JSON.stringify({ value })).toThrow(/add .*toArray\(\)/);
  });

  test('prints its name, and reads nothing', () => {
    expect(inspect(value)).toMatch(new RegExp(`^\\[Lazy \\| ${name}\\b`));
    expect(input.opened).toBe(0);
  });
});

test('a pipeline prints its steps in order, each once', () => {
  const view = m.pipe(
    m.range(0, 9),
    m.flow(m.filterBy(String, '1'), m.flatMap(Array.of)),
    m.cache(),
    m.sort(),
    m.concatWith([1]),
  );
  expect(inspect(view)).toBe('[Lazy | range | filterBy | flatMap | cache | sort | concatWith]');
  expect(
    inspect(m.pipe(m.range(0, 9), m.through(m.take(1), m.reverse()), m.mapAsync(String))),
  ).toBe('[Lazy | range | through | take | reverse | mapAsync]');
});

test('a view can be read through a Proxy, as in the reactive state of Vue', () => {
  const view = new Proxy(m.map(n => -n)([1, 2]), {});
  expect([[...view], m.pipe(view, m.take(1), m.toArray())]).toEqual([[-1, -2], [-1]]);
});
