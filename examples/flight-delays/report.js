import { averaging, counting, groupingBy, mapping, maxBy, teeing } from 'millrace';
import { compile } from 'millrace/compile';

/** Four figures for each airport, in one pass over the flights. */
export const delaysByOrigin = compile(
  groupingBy(
    flight => flight.origin,
    teeing({
      flights: counting(),
      shareLate: mapping(flight => (flight.delay > 0 ? 1 : 0), averaging()),
      meanDelay: averaging(flight => flight.delay),
      worst: maxBy(flight => flight.delay),
    }),
  ),
);
