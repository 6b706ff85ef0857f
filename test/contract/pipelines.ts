import fc from 'fast-check';
import { pipe as fpPipe } from 'fp-ts/lib/function.js';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { asAsync, loop, loopAsync } from '../support/sources.js';
import { operators } from './operators.js';
import { unwrapped } from './vocabulary.js';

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
export const pipelines = fc.array(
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

/** Each way to take up to `count` values from some steps. */
export const paths = {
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
