// One contender of the race, with the arguments <contender> <records>.
import * as d3 from 'd3-array';
import * as m from '../../dist/server.js';
import { flights } from '../harness/flights.js';
import { serve } from '../harness/serve.js';

const [name, size] = process.argv.slice(2);
const records = flights(Number(size));
const sorted = records.map((_, i) => i / 3);
const constant = records.map(() => 0.5);
const originOf = flight => flight.origin;
const delayOf = flight => flight.delay;

const contenders = {
  millrace: {
    grouped: () =>
      m.pipe(records, m.groupingBy(originOf, m.flow(m.median(delayOf), m.orElse(null)))),
    sorted: () => m.pipe(sorted, m.median(), m.orElse(null)),
    constant: () => m.pipe(constant, m.median(), m.orElse(null)),
  },
  d3: {
    grouped: () => d3.rollup(records, group => d3.median(group, delayOf), originOf),
    sorted: () => d3.median(sorted),
    constant: () => d3.median(constant),
  },
};
serve(contenders[name]);
