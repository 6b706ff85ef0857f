import { compile } from '../../dist/compile.js';
import {
  counting,
  filter,
  flow,
  groupingBy,
  map,
  pipe,
  summing,
  teeing,
  top,
} from '../../dist/server.js';
import { flights, generatedFlights } from '../harness/flights.js';
import * as c from '../peers/callbacks.js';
import * as loop from '../peers/contenders/loop.js';

const cold = run => () => {
  const records = flights(5_000_000);
  return () => run(records);
};
export const coldLoop = cold(loop.sum);
export const coldPipe = cold(xs => pipe(xs, filter(c.isLate), map(c.distanceOf), summing()));
export const coldCompile = cold(xs => compile(filter(c.isLate), map(c.distanceOf), summing())(xs));

export const streamedPipe = () => () =>
  pipe(
    generatedFlights(50e6),
    teeing({
      miles: flow(filter(c.isLate), map(c.distanceOf), summing()),
      worst: top(10, c.delayOf),
    }),
  );

export const streamedLoop = () => () => {
  const result = { miles: 0, worst: [] };
  for (const flight of generatedFlights(50e6)) {
    if (flight.delay > 0) result.miles += flight.distance;
    loop.keepWorst(10, result.worst, flight);
  }
  return result;
};

export const groupedPipe = () => () =>
  pipe(
    generatedFlights(20e6),
    groupingBy(
      c.originOf,
      teeing({ count: counting(), miles: summing(c.distanceOf), worst: top(3, c.delayOf) }),
    ),
  );

export const groupedLoop = () => () => {
  const groups = new Map();
  for (const flight of generatedFlights(20e6)) loop.aggregate(groups, flight);
  return groups;
};
