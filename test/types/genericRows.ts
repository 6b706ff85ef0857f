import { expectTypeOf } from 'expect-type';
import * as m from 'millrace';

declare const users: { id: number; name: string }[];
declare const orders: { userId: number; total: number; shop: string }[];

const withNames = <T extends { userId: number }>(rows: T[]) =>
  m.pipe(
    rows,
    m.leftJoin(users, 'userId', 'id', 'name'),
    m.attach({ place: m.rank('name') }),
    m.filter(row => row.name !== undefined && row.userId > row.place),
    m.sortBy('name', 'userId'),
    m.toArray(),
  );
expectTypeOf(withNames(orders)).toEqualTypeOf<
  { userId: number; total: number; shop: string; name: string | undefined; place: number }[]
>();

const ids = <T extends { userId: number }>(rows: T[]) =>
  m.pipe(
    rows,
    m.select(['userId']),
    m.sortBy('userId'),
    m.select({ id: 'userId', next: row => row.userId + 1 }),
    m.toArray(),
  );
expectTypeOf(ids(orders)).toEqualTypeOf<{ id: number; next: number }[]>();

export const clashing = <T extends { userId: number; name: string }>(rows: T[]) =>
  // @ts-expect-error The constraint shows the clash.
  m.pipe(rows, m.leftJoin(users, 'userId', 'id', 'name'));

const countBy = <T, K extends keyof T>(rows: T[], key: K) =>
  m.pipe(rows, m.aggregateBy(key, { count: m.counting() }), m.sortBy(m.desc('count')), m.toArray());
expectTypeOf(countBy(orders, 'shop')).toEqualTypeOf<{ shop: string; count: number }[]>();

const totalBy = <T extends { total: number }, K extends keyof T>(rows: T[], key: K) =>
  m.pipe(
    rows,
    m.aggregateBy(key, { sum: m.summing('total') }),
    m.filter(row => row.sum > 0),
    m.toArray(),
  );
expectTypeOf(totalBy(orders, 'shop')).toEqualTypeOf<{ shop: string; sum: number }[]>();

// As mysql2 types its rows.
interface Packet {
  constructor: { name: 'RowDataPacket' };
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [column: string]: any;
}
interface Tool extends Packet {
  userId: number;
  name: string;
}
declare const tools: Tool[];
// @ts-expect-error The row has a name.
m.pipe(tools, m.leftJoin(users, 'userId', 'id', 'name'));
const [tool] = m.pipe(tools, m.leftJoin(users, 'userId', 'id', { user: 'name' }), m.toArray());
expectTypeOf([tool.name, tool.user] as const).toEqualTypeOf<
  readonly [string, string | undefined]
>();

declare const tag: unique symbol;
declare const tagged: { n: number; [tag]: 1 }[];
expectTypeOf(m.pipe(tagged, m.attach({ all: m.counting() }), m.toArray())).toEqualTypeOf<
  { n: number; all: number }[]
>();

const active = <T extends { on: boolean; n: number | null }>(xs: T[]) =>
  m.pipe(
    xs,
    m.filterBy('on', true),
    m.filterBy('n', m.isNonNullish),
    m.rejectBy('n', 0),
    m.sortBy('n'),
    m.filter(x => x.on),
    m.toArray(),
  );
expectTypeOf(
  active([{ on: Boolean(), n: Number() || null, id: 'a' }])[0].id,
).toEqualTypeOf<string>();
export const annotated = <T extends { on: boolean }>(xs: T[]): T[] =>
  m.pipe(xs, m.filterBy('on', true), m.take(1), m.toArray());
