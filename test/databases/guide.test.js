// Runs the examples of the guide that need a database, which the other tests of the docs leave out.
import * as millrace from 'millrace';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { openDatabase } from '../../examples/orm-report/database.js';

const guide = readFileSync(new URL('../../docs/guide/real-rows.md', import.meta.url), 'utf8');
const examples = [...guide.matchAll(/^```js\n([^]*?)^(pipe\([^]*?)^\/\/ => (.*)/gm)];
const { Sale, Shop, close } = await openDatabase();
after(close);

test('the guide has an example for a driver and one for an ORM', () => {
  assert.equal(examples.length, 2);
});

for (const [i, [, setUp, pipeline, expected]] of examples.entries()) {
  test(`example ${i + 1} gives what it says`, async () => {
    const scope = { ...millrace, ...(await import('@electric-sql/pglite')), Sale, Shop };
    const body = `${setUp.replace(/^import .*/gm, '')} const result = ${pipeline} return [result, ${expected}];`;
    const run = new (async () => {}).constructor(`{ ${Object.keys(scope)} }`, body);
    assert.deepEqual(...(await run(scope)));
  });
}
