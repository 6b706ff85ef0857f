import fc from 'fast-check';
import { pipe as fpPipe } from 'fp-ts/lib/function.js';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { effort } from '../support/effort.js';
import { asAsync, loop, loopAsync, tracked } from '../support/sources.js';
import { operators } from './operators.js';
import { smallIntegers, unwrapped } from './vocabulary.js';

const toNumber = value =>
  [...JSON.stringify(value)].reduce((hash, c) => (hash * 3 + c.charCodeAt(0)) % 7, 0);

// Any row can follow any other, once its output has been turned back into numbers.
const rows = Object.entries(operators)
  .filter(([name]) => name !== 'cache')
  .map(([name, { step, model, element }]) => {
    const isNumeric = [[], [1, 2, 3, 4, 5, 6]].every(
      xs => !element && model(xs).every(x => typeof x === 'number'),
    );
    return {
      name,
      steps: f => [
        ...(element ? [m.map(element)] : []),
        step(f),
        ...(isNumeric ? [] : [m.map(f(toNumber))]),
      ],
      model: xs => model(xs.map(element ?? unwrapped)).map(isNumeric ? unwrapped : toNumber),
      [fc.toStringMethod]: () => name,
    };
  });
const row = name => rows.find(candidate => candidate.name === name);
const nothing = { steps: () => [m.take(0)], model: () => [], [fc.toStringMethod]: () => 'take(0)' };
const pipelines = fc.array(
  fc.oneof(
    fc.constantFrom(...rows),
    fc.constantFrom(
      row('map'),
      row('filter'),
      row('take'),
      row('flatMap'),
      row('concatWith'),
      row('chunk'),
      nothing,
    ),
  ),
  { maxLength: 6 },
);

const paths = {
  pushed: (steps, source, count) => m.pipe(source, ...steps, m.take(count), m.toArray()),
  "fp-ts's pipe": (steps, source, count) =>
    fpPipe(source, m.flow(...steps), m.take(count), m.toArray()),
  pulled: (steps, source, count) => loop(m.pipe(source, ...steps), count),
  downstream: (steps, source, count) =>
    m.pipe(source, m.teeing([m.flow(...steps, m.take(count), m.toArray())]))[0],
  compiled: (steps, source, count) => compile(...steps, m.take(count), m.toArray())(source),
  through: (steps, source, count) => loopAsync(m.through(...steps)(asAsync(source)), count),
  collectAsync: (steps, source, count) =>
    m.collectAsync(...steps, m.take(count), m.toArray())(asAsync(source)),
};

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
