// Every collector that takes a downstream, against every kind of downstream, with no annotation.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, tsc } from '../support/project.js';

/** How each takes a downstream `D` of rows, and what it gives if that gives `R`. */
const TAKERS = [
  ['groupingBy(r => r.kind, D)', 'Map<string, R>'],
  ["groupingBy(kindOf, D, { keys: ['a'] })", 'Map<string, R>'],
  ['binningBy(r => r.id, [0], D)', '{ from: number; to: number; result: R }[]'],
  ['partitioningBy(r => r.id > 0, D)', '[R, R]'],
  ['partitioningBy(isPositive, D)', '[R, R]'],
  ['partitioningBy(isRow, D)', '[R, R]'],
  ['filtering(r => r.id > 0, D)', 'R'],
  ['filtering(isPositive, D)', 'R'],
  ["filtering(where('id', gt(0)), D)", 'R'],
  ['filtering(not(r => r.id > 0), D)', 'R'],
  ['filtering(isNonNullish, D)', 'R'],
  ['mapping(r => (r.id ? r : null), filtering(r => r !== null, D))', 'R'],
  ['mapping(r => (r.id ? r : r.kind), filtering(isRow, D))', 'R'],
  ['mapping(r => r, D)', 'R'],
  ['flatMapping(r => [r, r], D)', 'R'],
  ['collectingAndThen(D, result => [result])', 'R[]'],
  ['teeing(D, counting(), (result, count) => ({ result, count }))', '{ result: R; count: number }'],
  ['teeing({ result: D, count: counting() })', '{ result: R; count: number }'],
  ['teeing([D, counting()])', '[R, number]'],
  ['partial(D)', 'PartialState<R>'],
  ['flow(take(1), D)', 'R'],
  ['compile(take(1), D)', 'R'],
  ['collectAsync(D)', 'Promise<R>'],
];

const DOWNSTREAMS = [
  ['toArray()', 'Row[]'],
  ['summing(r => r.id)', 'number'],
  ['summing(idOf)', 'number'],
  ['top(1, r => r.id)', 'Row[]'],
  ['find(r => r.id > 0)', 'Option<Row>'],
  ['toMap(r => r.id, r => r.kind)', 'Map<number, string>'],
  ['reducing(0, (sum, r) => sum + r.id)', 'number'],
  ["flow(filterBy('id', gt(0)), map(r => r.kind), toSet())", 'Set<string>'],
  ['groupingBy(r => r.id, maxBy(r => r.kind))', 'Map<number, Option<Row>>'],
  ['filtering(r => r.id > 0, summing(r => r.id))', 'number'],
  ['mapping(r => r.id, max())', 'Option<number>'],
  ['teeing({ n: counting(), sum: summing(r => r.id) })', '{ n: number; sum: number }'],
  ['collector({ create: () => ({ n: 0 }), add: (s, r) => void (s.n += r.id) })', '{ n: number }'],
  ['rs => [...rs][0].kind', 'string'],
  ['namedTotal', 'number'],
];

const PRELUDE = `
import { expectTypeOf } from 'expect-type';
import type { Option } from 'fp-ts/lib/Option.js';
import {
  binningBy, collectAsync, collectingAndThen, collector, counting, filterBy, filtering, find, flatMapping, flow,
  groupingBy, gt, isNonNullish, map, mapping, max, maxBy, not, partial, type PartialState,
  partitioningBy, pipe, reducing, summing, take, teeing, toArray, toMap, top, toSet, where,
} from 'millrace';
import { compile } from 'millrace/compile';

interface Row { id: number; kind: string }
declare const rows: Row[];
declare const isRow: (value: unknown) => value is Row;
const idOf = (row: { id: number }) => row.id;
const kindOf = (row: { kind: string }) => row.kind;
const isPositive = (row: { id: number }) => row.id > 0;
const namedTotal = summing(idOf);`;

test('each infers the elements of each downstream, and its result', () => {
  const lines = [
    ...PRELUDE.split('\n'),
    ...TAKERS.flatMap(([taker, whole]) =>
      DOWNSTREAMS.map(
        ([downstream, result]) =>
          `{ type R = ${result}; expectTypeOf(pipe(rows, ${taker.replace(/\bD\b/, downstream)})).toEqualTypeOf<${whole}>(); }`,
      ),
    ),
  ];
  const folder = join(root, 'build/downstreams');
  const config = { extends: '../../test/types/tsconfig.json', include: ['*.ts'], exclude: [] };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'all.ts'), lines.join('\n'));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  let output;
  try {
    output = tsc(folder);
  } catch (error) {
    output = error.message;
  }
  const failed = [...output.matchAll(/all\.ts\((\d+),/g)].map(([, line]) => lines[line - 1]);
  expect([...new Set(failed)]).toEqual([]);
  expect(output).toBe('');
});
