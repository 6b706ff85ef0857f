// One contender of the race, with the arguments <contender> <records>.
import { DDSketch } from '@datadog/sketches-js';
import { from, op, rolling } from 'arquero';
import { build } from 'hdr-histogram-js';
import assert from 'node:assert/strict';
import * as m from '../../dist/server.js';
import { flights } from '../harness/flights.js';
import { serve } from '../harness/serve.js';

const records = flights(Number(process.argv[3]));
const SHARES = [0.5, 0.95, 0.99];
const distances = Float64Array.from(records, flight => flight.distance).sort();
const exact = SHARES.map(p => distances[Math.floor(p * (distances.length - 1))]);

/** Sketches differ within their error, so each is held to the exact answer, and not to the others. */
function checked(estimates) {
  estimates.forEach((estimate, i) => assert(Math.abs(estimate / exact[i] - 1) <= 0.01));
  return estimates.length;
}

const forSizes = job => ({ 'rolling 10': () => job(10), 'rolling 1000': () => job(1000) });

const millrace = pipe => ({
  ...forSizes(size =>
    pipe(
      records,
      m.rolling(size, m.teeing({ mean: m.averaging('delay'), peak: m.maxBy('delay') })),
      m.summing(([, { mean, peak }]) => mean.value + peak.value.delay),
    ),
  ),
  sum: () =>
    pipe(
      records,
      m.rolling(100, m.summing('delay')),
      m.summing(([, sum]) => sum),
    ),
  deviation: () =>
    pipe(
      records,
      m.rolling(100, m.deviation('delay')),
      m.drop(1),
      m.summing(([, spread]) => spread.value),
    ),
  quantiles: () => checked(pipe(records, m.approxQuantile(SHARES, 'distance'), m.orElseThrow())),
});

const contenders = {
  pipe: () => millrace(m.pipe),
  arquero() {
    const table = from(records);
    const totalOf = figure =>
      table
        .derive({ figure: rolling(figure, [-99, 0]) })
        .rollup({ total: op.sum('figure') })
        .get('total');
    return {
      ...forSizes(size =>
        table
          .derive({
            mean: rolling(op.mean('delay'), [1 - size, 0]),
            peak: rolling(op.max('delay'), [1 - size, 0]),
          })
          .rollup({ total: d => op.sum(d.mean + d.peak) })
          .get('total'),
      ),
      sum: () => totalOf(op.sum('delay')),
      deviation: () => totalOf(op.stdev('delay')),
    };
  },
  datadog: () => ({
    quantiles() {
      const sketch = new DDSketch({ relativeAccuracy: 0.01 });
      for (const flight of records) sketch.accept(flight.distance);
      return checked(SHARES.map(p => sketch.getValueAtQuantile(p)));
    },
  }),
  hdr: () => ({
    quantiles() {
      const histogram = build({ numberOfSignificantValueDigits: 2 });
      for (const flight of records) histogram.recordValue(flight.distance);
      return checked(SHARES.map(p => histogram.getValueAtPercentile(100 * p)));
    },
  }),
};
serve(contenders[process.argv[2]]());
