import { expectTypeOf } from 'expect-type';
import type { Option } from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { pipe } from 'millrace';
import { readLines, readLinesAsync } from 'millrace/node';
import { collectParallel, portable } from 'millrace/parallel';

const report = portable(import.meta.url, (since: Date) =>
  m.flow(
    m.map((line: string) => JSON.parse(line) as { time: number; route: string; ms: number }),
    m.filter(request => request.time >= since.getTime()),
    m.groupingBy('route', m.teeing({ count: m.counting(), tail: m.approxQuantile(0.99, 'ms') })),
  ),
);
type Report = Map<string, { count: number; tail: Option<number> }>;
const since = new Date();

expectTypeOf(pipe(readLines('a'), report(since))).toEqualTypeOf<Report>();
expectTypeOf(pipe(readLines('a'), collectParallel(report(since)))).toEqualTypeOf<Promise<Report>>();
expectTypeOf(
  pipe(readLinesAsync('a'), collectParallel(report(since), { workers: 2 })),
).toEqualTypeOf<Promise<Report>>();
expectTypeOf(pipe([1], collectParallel<number>({ module: '/a.js' }))).toEqualTypeOf<
  Promise<number>
>();

const count = portable(import.meta.url, () => m.counting());
expectTypeOf(pipe([1], collectParallel(count()))).toEqualTypeOf<Promise<number>>();

// @ts-expect-error The report reads lines.
pipe([1], collectParallel(report(since)));
// @ts-expect-error It takes a Date.
report('Monday');
// @ts-expect-error It has to be called.
collectParallel(report);
// @ts-expect-error No thread could find this.
collectParallel(m.counting());
