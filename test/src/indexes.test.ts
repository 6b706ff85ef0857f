// Every index, and `equals`, against one plain model, on keys that share parts, have cycles, and change.
import fc from 'fast-check';
import * as m from 'millrace';
import { denseIndexFor, newIndex } from '../../src/compile/indexes.js';
import { plainIndex } from '../../src/keys/keyIndex.js';
import { effort } from '../support/effort.js';
import { keysOf, spelt } from '../support/keys.js';

const LEAVES = [0, -0, 1, 0.5, NaN, 2 ** 40, 'a', '["a"]', null, undefined];

/** Records that point at leaves, and at each other directly or through an array. They may form any graph. */
const graphs = fc
  .array(fc.dictionary(fc.constantFrom('a', 'b'), fc.tuple(fc.nat(3), fc.nat(9)), { maxKeys: 2 }), {
    minLength: 1,
    maxLength: 7,
  })
  .map(plans => {
    const nodes = plans.map(() => ({}));
    const valueOf = ([kind, at]) => {
      const node = nodes[at % nodes.length];
      return [LEAVES[at], LEAVES[at % 3], node, [node, 1]][kind];
    };
    plans.forEach((plan, i) =>
      Object.keys(plan).forEach(name => (nodes[i][name] = valueOf(plan[name]))),
    );
    return nodes;
  });

/** Each key is a node, or what a selector gives in a new or a reused array or record. */
const scripts = fc.array(fc.tuple(fc.nat(6), fc.nat(9), fc.boolean()), {
  maxLength: 30,
  size: 'max',
});

function* keysFrom(nodes, script) {
  const [array, record, date] = [[], {}, new Date(0)];
  for (const [form, at, mayEnter] of script) {
    const node = nodes[at % nodes.length];
    const make = [
      () => node,
      () => [node, LEAVES[at % 3]],
      () => [[node]],
      () => LEAVES[at],
      () => Object.assign(array, [LEAVES[at], (date.setTime(at % 2), date)]),
      () => Object.assign(record, { a: LEAVES[at] }),
      () => ({ b: 1, a: node }),
    ][form];
    yield [make(), mayEnter];
  }
}

const isObject = value => typeof value === 'object' && value !== null;

const reachesCycle = (value, path = []) =>
  isObject(value) &&
  (path.includes(value) || Object.values(value).some(part => reachesCycle(part, [...path, value])));

/** Gives the function that spells a key, the same for equal ones and for no others. */
function model(unitesMissing) {
  const identities = [];
  return function spell(key) {
    if (!isObject(key) || key instanceof Date) return spelt(unitesMissing ? (key ?? null) : key);
    if (Array.isArray(key)) return `[${key.map(spell)}]`;
    if (!reachesCycle(key)) {
      return `{${Object.keys(key)
        .sort()
        .map(name => name + spell(key[name]))}}`;
    }
    if (!identities.includes(key)) identities.push(key);
    return `object ${identities.indexOf(key)}`;
  };
}

function expectModel(index, keys, spell) {
  const texts = [];
  for (const [key, mayEnter] of keys) {
    const text = spell(key);
    if (mayEnter && !texts.includes(text)) texts.push(text);
    expect(index.positionOf(key, mayEnter)).toBe(texts.indexOf(text));
  }
}

describe.each([
  ['the plain index', plainIndex],
  ['the index of tuples', newIndex],
  ['the dense index', unites => denseIndexFor(new Map([[0, 0]]), false, unites)],
])('%s', (_, create) => {
  test('numbers keys that share parts, have cycles and change as the model does', () =>
    fc.assert(
      fc.property(graphs, scripts, fc.boolean(), (nodes, script, unites) =>
        expectModel(create(unites), keysFrom(nodes, script), model(unites)),
      ),
      effort(500),
    ));

  test('numbers keys of every kind as the model does', () =>
    fc.assert(
      fc.property(
        fc.array(fc.tuple(keysOf(), fc.boolean()), { maxLength: 40, size: 'max' }),
        keys => expectModel(create(false), keys, spelt),
      ),
      effort(200),
    ));

  test('finds a large part that a look-up missed, once its twin has entered', () => {
    const index = create(false);
    const [key, twin] = [0, 1].map(() => ({ numbers: [...m.range(0, 1000)] }));
    const positions = [false, true, false].map((mayEnter, i) =>
      index.positionOf(i % 2 ? twin : key, mayEnter),
    );
    expect(positions).toEqual([-1, 0, 0]);
  });
});

test('equals and dedupeAdjacent agree with the model on such keys', () =>
  fc.assert(
    fc.property(graphs, scripts, (nodes, script) => {
      const spell = model(false);
      const earlier = [];
      for (const [key] of keysFrom(nodes, script)) {
        earlier.push([m.equals(key), spell(key)]);
        for (const [isEqual, text] of earlier) expect(isEqual(key)).toBe(text === spell(key));
      }
      const runs = m.pipe(keysFrom(nodes, script), m.groupAdjacentBy(0), m.counting());
      const texts = Array.from(keysFrom(nodes, script), ([key]) => spell(key));
      expect(runs).toBe(texts.filter((text, i) => text !== texts[i - 1]).length);
    }),
    effort(300),
  ));

test('integers have an array only while it is about as small as a Map', () => {
  const ids = [...m.range(0, 1000)];
  const isDense = keys => !!denseIndexFor(new Map(keys.map(key => [key, key])), false, false);
  expect([ids, ids.map(id => id * 100), [...ids, 1e6]].map(isDense)).toEqual([true, false, false]);
});
