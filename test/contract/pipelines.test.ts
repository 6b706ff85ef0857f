import fc from 'fast-check';
import { effort } from '../support/effort.js';
import { tracked } from '../support/sources.js';
import { paths, pipelines } from './pipelines.js';
import { smallIntegers, unwrapped } from './vocabulary.js';

test('a random pipeline matches its model on every path, and closes its source once', () =>
  fc.assert(
    fc.asyncProperty(
      pipelines,
      fc.array(smallIntegers),
      fc.constantFrom(1, 2, 4, Infinity),
      async (pipeline, numbers, count) => {
        const expected = pipeline.reduce((xs, { model }) => model(xs), numbers).slice(0, count);
        const steps = pipeline.flatMap(({ steps }) => steps(unwrapped));
        for (const [path, run] of Object.entries(paths)) {
          const source = tracked(numbers);
          expect({ path, values: await run(steps, source, count) }).toEqual({
            path,
            values: expected,
          });
          expect({ path, ends: source.ended + source.closed }).toEqual({
            path,
            ends: source.opened,
          });
        }
      },
    ),
    effort(1000),
  ));

test('a random pipeline reads as much, and calls back as often, on every path', () =>
  fc.assert(
    fc.asyncProperty(
      pipelines,
      fc.array(smallIntegers),
      fc.constantFrom(1, 2, 4),
      async (pipeline, numbers, count) => {
        const traces = {};
        for (const [path, run] of Object.entries(paths)) {
          const source = tracked(numbers);
          let calls = 0;
          await run(
            pipeline.flatMap(({ steps }) =>
              steps(
                callback =>
                  (...args) => (calls++, callback(...args)),
              ),
            ),
            source,
            count,
          );
          traces[path] = { calls, pulled: source.pulled };
        }
        expect(traces).toEqual(
          Object.fromEntries(Object.keys(paths).map(path => [path, traces.pushed])),
        );
      },
    ),
    effort(500),
  ));
