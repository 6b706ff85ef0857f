// Real value objects as keys. Two of them are never one key if their class tells them apart.
import { DuckDBInstance } from '@duckdb/node-api';
import { GeoPoint, Timestamp } from '@google-cloud/firestore';
import Big from 'big.js';
import { Long, ObjectId, UUID } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { List, Map as ImmutableMap } from 'immutable';
import { DateTime, Duration } from 'luxon';
import * as m from 'millrace';
import moment from 'moment';
import mongoose from 'mongoose';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Temporal } from 'temporal-polyfill';
import { computed, reactive } from 'vue';
import { countsByKey } from './collectors.js';
import { onEveryPath, onThreads } from './paths.js';

const connection = await (await DuckDBInstance.create()).connect();
const fromDuckDB = async (type, ...texts) =>
  (
    await connection.runAndReadAll(`SELECT ${texts.map(text => `'${text}'::${type}`)}`)
  ).getRows()[0];
const uuid = digit => `${digit}0000000-0000-4000-8000-000000000000`;
const NOON = '2026-03-01T12:00Z';

/** For each kind, two objects that are equal, and then others that differ from them and from each other. */
const KINDS = {
  Long: [...[5, 5, 6].map(n => Long.fromNumber(n)), Long.fromNumber(-1), Long.MAX_UNSIGNED_VALUE],
  ObjectId: ['a', 'a', 'b'].map(digit => new ObjectId(digit.repeat(24))),
  UUID: [1, 1, 2].map(digit => new UUID(uuid(digit))),
  Decimal128: ['1.5', '1.5', '2'].map(text => mongoose.Types.Decimal128.fromString(text)),
  Decimal: [
    new Decimal(0),
    new Decimal(0).neg(),
    new Decimal(1),
    new Decimal(NaN),
    new Decimal(NaN),
  ],
  Big: [new Big(0), new Big(0).neg(), new Big('0.1')],
  'Luxon DateTime': [
    ...['utc', 'utc', 'Europe/London', 'Africa/Abidjan'].map(zone =>
      DateTime.fromISO(NOON, { zone }),
    ),
    DateTime.fromISO(NOON, { zone: 'utc', locale: 'de' }),
  ],
  'Luxon Duration': [{ hours: 1 }, { hours: 1 }, { minutes: 60 }].map(units =>
    Duration.fromObject(units),
  ),
  Moment: [moment(NOON), moment(NOON).utcOffset(60), moment(0), moment.invalid(), moment.invalid()],
  'Day.js': [dayjs(NOON), dayjs(NOON), dayjs(0)],
  Temporal: ['', '', '[u-ca=gregory]'].map(calendar =>
    Temporal.PlainDate.from(`2026-03-01${calendar}`),
  ),
  Immutable: [List([1]), List([1]), List(['1']), List([{}]), List([{}]), ImmutableMap({ a: 1 })],
  Firestore: [
    ...[5, 5, 6].map(ms => Timestamp.fromMillis(ms)),
    new GeoPoint(1, 2),
    new GeoPoint(1, 3),
  ],
  URL: ['a', 'a', 'b'].map(path => new URL(path, 'https://example.com')),
  'DuckDB UUID': await fromDuckDB('UUID', uuid(1), uuid(1), uuid(2)),
  'DuckDB DATE': await fromDuckDB('DATE', '2026-03-01', '2026-03-01', '2026-03-02'),
  'DuckDB DECIMAL': await fromDuckDB('DECIMAL(4, 2)', 1.5, 1.5, 2),
};

for (const [kind, keys] of Object.entries(KINDS)) {
  const rows = keys.map(k => ({ k }));
  const sizes = [2, ...keys.slice(2).map(() => 1)];
  const gives = (title, steps, expected) => onEveryPath(`${kind}: ${title}`, rows, steps, expected);
  gives(
    'groups',
    [m.aggregateBy('k', { n: m.counting() }), m.mapping(row => row.n, m.toArray())],
    sizes,
  );
  gives('distinct rows', [m.distinct(), m.counting()], sizes.length);
  gives('matches', [m.innerJoin(rows, 'k', 'k'), m.counting()], 3 + sizes.length);
  gives('members', [m.filterBy('k', m.isIn([keys[0]])), m.counting()], 2);
  onThreads(`${kind}: groups`, rows, countsByKey());
}

test('no two of all these are one key, but for the equal pairs', () => {
  const others = Object.values(KINDS).flatMap(keys => keys.slice(1));
  const method = key => ['equals', 'isEqual', 'isSame', 'eq'].find(name => key[name]);
  for (const group of m
    .pipe(
      others,
      m.groupingBy(key => key),
    )
    .values()) {
    for (const [a, b] of m.combinations(2)(group)) assert.ok(a[method(a)](b) && b[method(b)](a));
  }
});

test('a Vue computed over byIdentity does not subscribe to the fields', () => {
  const state = reactive({ users: [{ address: { city: 'Oslo' } }, { address: { city: 'Oslo' } }] });
  let runs = 0;
  const count = computed(
    () => (runs++, m.pipe(state.users, m.distinctBy(m.byIdentity()), m.counting())),
  );
  assert.equal(count.value, 2);
  state.users[0].address.city = 'Rome';
  assert.deepEqual([count.value, runs], [2, 1]);
});
