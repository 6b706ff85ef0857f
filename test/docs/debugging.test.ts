import * as m from 'millrace';
import { read } from '../support/project.js';

const twice = view => [...view, ...view];
const append = (all, x) => (all.append('n', x), all);

/** A mistake for each row of the page's table, in its order. */
const mistakes = [
  () => m.toArray()({ id: 1 }),
  () => m.toArray()((async function* () {})()),
  () => m.toArray()(Promise.resolve([])),
  () => m.pipe([1], m.toArray),
  () => m.map('id'),
  () => m.summing('di')([{ id: 1 }]),
  () => m.summing('id')([{ id: '1' }]),
  () => m.summing('id')([null]),
  () => [...m.innerJoin([{ id: 1 }], 'id', 'id')([{ id: '1' }])],
  () => [...m.attach({ n: m.counting() })([new Map()])],
  () => [...m.attach({ n: m.counting() })([{ n: 1 }])],
  () => m.toMap('id')([{ id: 1 }, { id: 1 }]),
  () => [...m.sort()([1, 'a'])],
  () => m.switchingOn('kind', { a: m.counting() })([{ kind: 'b' }]),
  () => twice(m.map(String)([1].values())),
  () => JSON.stringify(m.map(String)([1])),
  () => m.toPlain()(Object.assign(new Error(), { seen: new Set() })),
  () => m.groupingBy(String, m.reducing(new URLSearchParams(), append))([1, 2]),
  () => m.partial(m.flow(m.drop(1), m.toArray())),
];
const texts = [...read('docs/debugging.md').matchAll(/^\| `(.*?)`/gm)].map(([, text]) => text);

test('each row has its mistake', () => {
  expect(texts).toHaveLength(mistakes.length);
});

test.each(texts.map((text, i) => [text, mistakes[i]]))('an error says: %s', (text, mistake) => {
  expect(mistake).toThrow(text);
});
