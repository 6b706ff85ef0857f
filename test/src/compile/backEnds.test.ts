import fc from 'fast-check';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { pipeWith } from '../../../src/compile/pipe.js';
import { effort } from '../../support/effort.js';
import { expectAgreement, sources } from './agreement.js';
import { generatedBy } from './generated.js';
import { programs, smallest } from './programs.js';

// These look in their cache after the first element, and generate a loop there and then.
const eager = { short: 1, head: 1, hot: 0 };
const cached = pipeWith(eager);
const lukewarm = () => pipeWith({ ...eager, hot: 3 });

test.each([
  [
    'the generating pipe',
    (source, steps) => cached(source, ...steps),
    (source, steps) => m.pipe(source, ...steps),
  ],
  [
    'a pipe that warms up in mid-run',
    (source, steps) => lukewarm()(source, ...steps),
    (source, steps) => m.pipe(source, ...steps),
  ],
  // As in `compile`, a plain function in a downstream gets an array.
  [
    'compile',
    (source, steps) => compile(...steps)(source),
    (source, steps) => m.teeing([m.flow(...steps)])(source)[0],
  ],
])('%s gives the results, errors, callbacks and closes of the closures', (_, generated, closures) =>
  expectAgreement(generated, closures),
);

test('every program is generated', () => {
  const isGenerated = program => generatedBy(() => compile(...program(f => f))).length === 1;
  fc.assert(fc.property(programs, isGenerated), {
    examples: smallest.map(each => [each]),
    ...effort(300),
  });
});

test.each(['array', 'range', 'Set', 'iterator'])(
  'a collector alone gets a loop over %s',
  source => {
    for (const step of [m.toArray(), m.counting(), m.teeing([m.toArray()])]) {
      const input = () => sources[source]([1, 2, 3], []);
      let result;
      expect(generatedBy(() => (result = pipeWith(eager)(input(), step)))).toHaveLength(1);
      expect(result).toEqual(step(input()));
    }
  },
);
