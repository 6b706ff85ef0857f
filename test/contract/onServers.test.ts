// The contract and the random programs again, with the back end of the build for servers.
import { generatedBy } from '../src/compile/generated.js';
import { useGenerator } from '../support/generating.js';

const inClosures = useGenerator();
const m = await import('millrace');
const { expectAgreement } = await import('../src/compile/agreement.js');

test('a plain call generates code here', () => {
  expect(generatedBy(() => m.joining()(m.range(0, 9)))).toHaveLength(1);
});

test('so does a loop', () => {
  const totals = m.pipe(
    m.range(0, 9),
    m.scan(0, (total, n) => total + n),
  );
  expect(generatedBy(() => expect([...totals].at(-1)).toBe(36))).toHaveLength(1);
});

test('a random program gives the results, errors, callbacks and closes of the closures', () => {
  const run = (source, steps) => m.pipe(source, ...steps);
  expectAgreement(run, (source, steps) => inClosures(() => run(source, steps)));
});

await import('./contract.test.js');
await import('./pipelines.test.js');
await import('../operators/perKey.test.js');
await import('../operators/rows.test.js');
await import('../src/againstSql.test.js');
await import('../src/table.test.js');
await import('../src/reusedKeys.test.js');
await import('../src/changedKeys.test.js');
await import('../src/byIdentity.test.js');
