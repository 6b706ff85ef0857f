// For the compilers that have no `NoInfer`. Each expected error shows that the types are not `any`.
import {
  filter,
  filterBy,
  gt,
  groupingBy,
  map,
  pipe,
  summing,
  toArray,
  type Collector,
} from 'millrace';
import { compile } from 'millrace/compile';
import { readLines } from 'millrace/node';
import { collectParallel } from 'millrace/parallel';
import { assertCollector } from 'millrace/testing';

interface Flight {
  origin: string;
  delay: number;
}
declare const flights: Flight[];

const total: Collector<Flight, number> = compile(
  filter((flight: Flight) => flight.delay > 0),
  summing((flight: Flight) => flight.delay),
);
export const annotated: Map<string, number> = pipe(
  flights,
  groupingBy((flight: Flight) => flight.origin, total),
);
export const inferred: string[] = pipe(
  flights,
  filterBy('delay', gt(0)),
  map(flight => flight.origin),
  toArray(),
);
export const others = [collectParallel, assertCollector];

// @ts-expect-error -- a line is no flight
pipe(readLines('flights.csv'), total);
// @ts-expect-error -- there is no such column
pipe(flights, summing('dealy'));
// @ts-expect-error -- these are numbers
export const wrong: string[] = pipe([1], toArray());
