// Real objects of ORMs, value libraries and a driver, against the built package.
import { PGlite } from '@electric-sql/pglite';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import * as m from 'millrace';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { countsByKey, distinctKeys, figures } from './collectors.js';
import { onEveryPath, onThreads } from './paths.js';

const { ObjectId, Decimal128 } = mongoose.Types;
const HEX = '65a1b2c3d4e5f60718293a4b';
const db = await PGlite.create();
const query = async sql => (await db.query(sql)).rows;
const column = name => m.mapping(row => row[name], m.toArray());

// Instances.
const MongoSale = mongoose.model('Sale', new mongoose.Schema({ shopId: Number, total: Number }));
const SqlSale = new Sequelize({ dialect: 'postgres' }).define('Sale', {
  shopId: DataTypes.INTEGER,
  total: DataTypes.INTEGER,
});
class PlainSale {
  shopId = 1;
  get total() {
    return 5;
  }
}
const shops = await query("SELECT * FROM (VALUES (1, 'north'), (2, NULL)) AS shops(id, region)");
const joinShops = m.leftJoin(shops, 'shopId', 'id', 'region');
for (const [kind, sale] of Object.entries({
  Mongoose: new MongoSale({ shopId: 1, total: 5 }),
  Sequelize: SqlSale.build({ shopId: 1, total: 5 }),
  'a class with a getter': new PlainSale(),
})) {
  const report = [joinShops, m.filterBy('total', m.gt(0)), m.toArray()];
  onEveryPath(
    `${kind}: a join says to select first`,
    [sale],
    report,
    /leftJoin: .*put select first/,
  );
  onEveryPath(
    `${kind}: select makes rows`,
    [sale],
    [m.select(['shopId', 'total']), ...report],
    [{ shopId: 1, total: 5, region: 'north' }],
  );
  onEveryPath(
    `${kind}: a step that only reads takes it`,
    [sale],
    [m.aggregateBy('shopId', { sum: m.summing('total') })],
    [{ shopId: 1, sum: 5 }],
  );
}

// Keys that compare by what they hold.
const twice = make => [make(), make()];
const fromDriver = async value =>
  (await query(`SELECT ${value} AS k FROM generate_series(1, 2)`)).map(row => row.k);
for (const [kind, keys] of Object.entries({
  Decimals: [new Decimal('10.1'), new Decimal('10.10')],
  ObjectIds: twice(() => new ObjectId(HEX)),
  DateTimes: twice(() => DateTime.fromISO('2026-03-01T00:00Z')),
  Buffers: twice(() => Buffer.from(HEX, 'hex')),
  bytea: await fromDriver("'\\xcafe'::bytea"),
  timestamps: await fromDriver("'2026-03-01'::timestamptz"),
  jsonb: await fromDriver(`'{"city": "Oslo", "at": [1, 2]}'::jsonb`),
})) {
  const rows = keys.map(k => ({ id: 1, k }));
  const gives = (title, steps, expected) =>
    onEveryPath(`equal ${kind}: ${title}`, rows, steps, expected);
  gives('one group', [m.aggregateBy('k', { n: m.counting() }), column('n')], [2]);
  gives('one group of records', [m.groupingBy(({ id, k }) => ({ id, k })), m.counting()], 1);
  gives('one distinct row', [m.distinct(), m.counting()], 1);
  gives('one member of a Set', [m.mapping(row => row.k, m.toSet()), m.counting()], 1);
  gives('a join matches', [m.drop(1), m.innerJoin([rows[0]], 'k', 'k'), m.counting()], 1);
  gives(
    'unchanged',
    [m.drop(1), m.diffBy([rows[0]], 'id', ['k']), diff => [diff.unchanged.length], m.summing()],
    1,
  );
  onThreads(`equal ${kind}: groups`, rows, countsByKey());
  onThreads(`equal ${kind}: distinct`, rows, distinctKeys());
}

// Missing values.
const sales = await query(`
  SELECT * FROM (VALUES (1, 'a', 9, NULL::int), (2, NULL, 8, NULL), (NULL, 'a', 1, NULL)) AS sales("shopId", k, v, bid)`);
const regions = await query(
  "SELECT NULL::text AS name, 'nobody' AS boss UNION SELECT 'north', 'Ann'",
);
onEveryPath(
  'a missed row matches no keyless row',
  sales,
  [joinShops, m.leftJoin(regions, 'region', 'name', 'boss'), column('boss')],
  ['Ann', undefined, undefined],
);
onEveryPath(
  'null and undefined are one group',
  sales,
  [joinShops, m.aggregateBy('region', { n: m.counting() })],
  [
    { region: 'north', n: 1 },
    { region: null, n: 2 },
  ],
);
const FIGURES = { keys: 'a,a', bid: m.none, shop: m.some(1.5) };
onEveryPath('aggregates skip nulls', sales, [figures()], FIGURES);
onThreads('aggregates skip nulls', sales, figures());
onThreads('null and undefined are one group', [{ k: null }, { k: 1 }, {}], countsByKey());
onEveryPath(
  'attach keeps the order in perKey',
  sales,
  [m.perKey('k', m.attach({ r: m.rank(m.desc('v')) })), column('v')],
  [9, 8, 1],
);

// What must not pass in silence.
const [driven] = await query('SELECT 1::numeric AS "shopId", 9007199254740993::int8 AS big');
for (const [kind, shopId] of Object.entries({
  'a numeric': driven.shopId,
  'an int8': driven.big,
  'an ObjectId': new ObjectId(HEX),
})) {
  const rows = [{ shopId: null }, { shopId }];
  onEveryPath(`${kind} is no integer key`, rows, [joinShops, m.counting()], /share no kind of key/);
}
onEveryPath(
  'an ObjectId is no string key',
  [{ k: HEX }],
  [m.innerJoin([{ k: new ObjectId(HEX) }], 'k', 'k'), m.counting()],
  /one has "65a1\w+" and the other ObjectId\("65a1/,
);
for (const price of [driven.shopId, driven.big, new Decimal(1), Decimal128.fromString('1')]) {
  onEveryPath(
    `a sum says how to convert a ${price.constructor.name}`,
    [{ price }],
    [m.summing('price')],
    /column "price".*Number\(/,
  );
}
onEveryPath(
  'a join overwrites no column',
  await query("SELECT 1 AS id, 'saw' AS region"),
  [m.leftJoin(shops, 'id', 'id', 'region'), m.counting()],
  /already has a column named "region"/,
);

await db.close();
