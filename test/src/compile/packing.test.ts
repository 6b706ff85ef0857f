import * as m from '../../../index.js';
import { MAX_UNPACKED } from '../../../src/compile/packing.js';
import { pipeWith } from '../../../src/compile/pipe.js';
import { eager, upTo } from './generated.js';

const GROUPS = 2 * MAX_UNPACKED;

/** Each group has three rows, two of them together. A sum that lost its compensation would be 0. */
const ROWS = [
  ...upTo(GROUPS).flatMap(id => [1e16, 0.1 * id].map(n => ({ id, kind: `k${id % 3}`, n }))),
  ...upTo(GROUPS).map(id => ({ id, kind: `k${id % 3}`, n: id % 5 ? -1e16 : null })),
];

const FIGURES = {
  rows: m.counting(),
  present: m.counting('n'),
  total: m.summing('n'),
  mean: m.averaging('n'),
  large: m.filtering(row => row.n > 1, m.teeing([m.counting(), m.summing('id')])),
};

const JOBS = {
  aggregateBy: [ROWS, m.aggregateBy(['kind', 'id'], FIGURES)],
  'groupingBy a string': [ROWS, m.groupingBy(row => `${row.id}`, m.summing('n'))],
  'groupingBy an integer': [ROWS, m.groupingBy('id', m.teeing(FIGURES))],
  pivot: [ROWS, m.pivot('id', 'kind', m.averaging('n'))],
  groupJoin: [ROWS, m.groupJoin(ROWS, 'id', 'id', FIGURES), m.toArray()],
  'states that are not all numbers': [ROWS, m.aggregateBy('id', { ...FIGURES, max: m.max('n') })],
  'a result that keeps its state': [
    ROWS,
    m.groupingBy('id', m.partial(m.summing('n'))),
    m.mapValues(state => m.merging(m.summing())([state])),
    m.toArray(),
  ],
  'a partial state': [
    ROWS,
    m.partial(m.groupingBy('id', m.summing('n'))),
    state => [state],
    m.merging(m.groupingBy('id', m.summing('n'))),
  ],
};

describe.each([
  ['in generated code', eager],
  ['before code is generated', () => pipeWith({ short: 1, head: 1, hot: Infinity })],
])('very many groups give the results of the closures, %s', (_, newPipe) => {
  test.each(Object.keys(JOBS))('%s', name => {
    const shown = result => JSON.stringify([...result]);
    const pipe = newPipe();
    const expected = shown(m.pipe(...JOBS[name]));
    expect(shown(pipe(...JOBS[name]))).toBe(expected);
    expect(shown(pipe(...JOBS[name]))).toBe(expected);
  });
});
