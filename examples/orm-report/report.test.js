import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { openDatabase } from './database.js';

const SQL = `
  SELECT rank() OVER (ORDER BY sum(price * quantity) DESC)::int AS place, region, count(*)::int AS sales,
         sum(price * quantity) AS revenue, round(avg(rating), 2) AS rating
  FROM sales LEFT JOIN shops ON shops.id = "shopId"
  GROUP BY region ORDER BY place`;

test('the program prints what the same query gives in SQL', async context => {
  const { sequelize, close } = await openDatabase();
  context.after(close);
  const [expected] = await sequelize.query(SQL);
  const printed = execFileSync(process.execPath, [
    fileURLToPath(new URL('main.js', import.meta.url)),
  ]);
  assert.equal(expected.length, 3);
  assert.deepEqual(JSON.parse(printed), expected);
});
