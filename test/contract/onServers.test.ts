// The contract and the random programs again, with the back end of the build for servers.
import { generatedBy } from '../src/compile/generated.js';
import { useGenerator } from '../support/generating.js';

useGenerator();
const m = await import('millrace');

test('a plain call generates code here', () => {
  expect(generatedBy(() => m.joining()(m.range(0, 9)))).toHaveLength(1);
});

await import('./contract.test.js');
await import('../operators/perKey.test.js');
await import('../operators/rows.test.js');
await import('../src/againstSql.test.js');
